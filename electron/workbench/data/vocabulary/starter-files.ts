import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import type { SourceLang } from '../../../../shared/text.ts';
import { FIELDS } from '../../../../shared/vocabulary.ts';
import { type CompiledVocabulary, compileVocabulary } from '../../../engine/vocabulary/compile.ts';
import { readSentences } from '../../../engine/vocabulary/read.ts';
import { openVocabulary, type Vocabulary } from '../../../engine/vocabulary/vocabulary.ts';
import { packageFile } from '../../store/package-files.ts';

const COMPILED_FILE = packageFile('dist', 'starter', 'vocabulary.json');

const textOf = (name: string) => readFileSync(packageFile('resources', 'starter', `${name}.tsv`), 'utf8');
const compile = () => compileVocabulary(Object.fromEntries(FIELDS.map((field) => [field, textOf(field)])));

export const starterSentences = () => readSentences('sentences.tsv', textOf('sentences'));

/** For the build. */
export function writeCompiledVocabulary(): void {
  mkdirSync(dirname(COMPILED_FILE), { recursive: true });
  writeFileSync(COMPILED_FILE, JSON.stringify(compile()));
}

let compiled: CompiledVocabulary | undefined;
const opened: Partial<Record<SourceLang, Vocabulary>> = {};

/** Read at its first use. Sources that have not been built compile it then. */
export const compiledVocabulary = () =>
  (compiled ??= existsSync(COMPILED_FILE)
    ? (JSON.parse(readFileSync(COMPILED_FILE, 'utf8')) as CompiledVocabulary)
    : compile());

/** The vocabulary as it ships, whatever the user has rejected or switched off. */
export const starterVocabulary = (lang: SourceLang) =>
  (opened[lang] ??= openVocabulary(compiledVocabulary(), lang));
