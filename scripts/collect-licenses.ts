// Writes the licences of the Node packages that a desktop build carries.
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { packageFile } from '../electron/workbench/store/package-files.ts';

interface LockedPackage {
  version: string;
  license?: string;
  dev?: boolean;
}

const { packages } = JSON.parse(readFileSync(packageFile('package-lock.json'), 'utf8')) as {
  packages: Record<string, LockedPackage>;
};

const sections = Object.entries(packages)
  .filter(([path, { dev }]) => path && !dev && existsSync(packageFile(path)))
  .map(([path, { version, license = 'see below' }]) => {
    const texts = readdirSync(packageFile(path), { withFileTypes: true })
      .filter((entry) => entry.isFile() && /^(?:licen[sc]e|copying|notice)/i.test(entry.name))
      .map(({ name }) => readFileSync(join(packageFile(path), name), 'utf8').trim());
    return [`## ${path.replace(/.*node_modules\//, '')} ${version} (${license})`, ...texts].join('\n\n');
  });

writeFileSync(
  packageFile('dist', 'NODE-LICENSES.md'),
  `# Licences of Node packages\n\n${sections.join('\n\n')}\n`,
);
