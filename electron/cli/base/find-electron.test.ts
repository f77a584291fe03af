import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { testFolder } from '../../workbench/testing.ts';
import { findElectron } from './find-electron.ts';

/** A package whose installer fails the first time, and contacts nobody. */
function inventedPackage() {
  const installed = testFolder();
  writeFileSync(join(installed, 'tries'), '');
  writeFileSync(
    join(installed, 'install.js'),
    `const fs = require('fs');
     process.chdir(__dirname);
     fs.appendFileSync('tries', '.');
     if (fs.readFileSync('tries').length === 1) process.exit(1);
     fs.mkdirSync('dist');
     fs.writeFileSync('dist/electron', '');
     fs.writeFileSync('path.txt', 'electron');`,
  );
  return { installed, failureNote: join(installed, 'cache', 'failed') };
}

it('tries a failed download again only when asked, and a finished one never', () => {
  const places = inventedPackage();
  const tries = () => readFileSync(join(places.installed, 'tries')).length;
  expect([findElectron(false, places), findElectron(false, places), tries()]).toEqual([
    undefined,
    undefined,
    1,
  ]);
  const binary = join(places.installed, 'dist', 'electron');
  expect([findElectron(true, places), findElectron(true, places), tries()]).toEqual([binary, binary, 2]);
});
