import { randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import type { SourceLang } from '../../../../shared/text.ts';
import { FIELDS } from '../../../../shared/vocabulary.ts';
import { type CompiledVocabulary, compileVocabulary } from '../../../engine/vocabulary/compile.ts';
import { readSentences } from '../../../engine/vocabulary/read.ts';
import { openVocabulary, type Vocabulary } from '../../../engine/vocabulary/vocabulary.ts';
import { packageFile } from '../../store/package-files.ts';

/** A file that the build makes. Sources that have not been built make it at its first use. */
export function builtFile(name: string, compile: () => string | Uint8Array) {
  const path = packageFile('dist', 'starter', name);
  function build(): void {
    const unfinished = `${path}.${randomUUID()}`;
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(unfinished, compile());
    renameSync(unfinished, path);
  }
  function bytes(): Buffer {
    if (!existsSync(path)) build();
    return readFileSync(path);
  }
  return { build, bytes, read: () => bytes().toString() };
}

const textOf = (name: string) => readFileSync(packageFile('resources', 'starter', `${name}.tsv`), 'utf8');
const compile = () => compileVocabulary(Object.fromEntries(FIELDS.map((field) => [field, textOf(field)])));

export const starterSentences = () => readSentences('sentences.tsv', textOf('sentences'));

export const STARTER_VOCABULARY = builtFile('vocabulary.json', () => JSON.stringify(compile()));

let compiled: CompiledVocabulary | undefined;
const opened: Partial<Record<SourceLang, Vocabulary>> = {};

export const compiledVocabulary = () =>
  (compiled ??= JSON.parse(STARTER_VOCABULARY.read()) as CompiledVocabulary);

/** The vocabulary as it ships, whatever the user has rejected or switched off. */
export const starterVocabulary = (lang: SourceLang) =>
  (opened[lang] ??= openVocabulary(compiledVocabulary(), lang));
