import { createRequire } from 'node:module';
import type { StarterQuery } from '../../../../shared/api/starter.ts';
import type { Action } from '../../../../shared/history.ts';
import { msg, UserError } from '../../../../shared/message.ts';
import { SCRIPTS, type StarterEntry, type StarterPage } from '../../../../shared/vocabulary.ts';
import { english } from '../../../engine/languages/en/index.ts';
import { languages } from '../../../engine/languages/index.ts';
import type { Concept } from '../../../engine/vocabulary/concept.ts';
import { conceptAt, languageOfScript } from '../../../engine/vocabulary/vocabulary.ts';
import { pairsOf } from '../../data/pairs/read-pairs.ts';
import { compiledVocabulary } from '../../data/vocabulary/starter-files.ts';
import { isStarterOn } from '../../data/vocabulary/starter-switch.ts';
import type { Db } from '../../store/db.ts';
import { undoable } from '../../store/history/actions.ts';
import { write } from '../../store/write.ts';
import { DECISION_TABLES, recordVerdicts, toVerdicts } from '../review/decisions.ts';

type Convert = (text: string) => string;
let converter: Convert | undefined;

/** By whole words, which takes larger tables than are worth loading before someone browses. */
function inTraditional(text: string): string {
  const load = () =>
    createRequire(import.meta.url)('opencc-js/cn2t') as { Converter(options: object): Convert };
  return (converter ??= load().Converter({ from: 'cn', to: 'tw' }))(text);
}

const sourcesOf = ({ forms }: Concept) =>
  SCRIPTS.flatMap((script) =>
    forms[script].map(({ text: source }) => ({ lang: languageOfScript(script), source })),
  );

let searchable: { id: number; concept: Concept; words: string }[] | undefined;

/** Each concept with its folded words, a line each. */
const everyConcept = () =>
  (searchable ??= compiledVocabulary().lines.map((_, id) => {
    const concept = conceptAt(compiledVocabulary(), id);
    const words = [...sourcesOf(concept).map(({ source }) => source), ...concept.english, ...concept.noun];
    return { id, concept, words: `\n${words.map((word) => languages.zh.key(word)).join('\n')}\n` };
  }));

const decided = (db: Db, { lang, source }: ReturnType<typeof sourcesOf>[number], status: string) =>
  pairsOf(db, lang, languages[lang].key(source)).flatMap((pair) => (pair.status === status ? pair.key : []));

function entryOf(db: Db, id: number, concept: Concept): StarterEntry {
  const { field, pos, forms, isSameInTaiwan } = concept;
  const [mainland, taiwan, ja] = SCRIPTS.map((script) => forms[script].map(({ text }) => text));
  const rejected = sourcesOf(concept).flatMap((source) => decided(db, source, 'rejected'));
  return {
    id,
    field,
    pos,
    forms: { 'zh-Hans': mainland, 'zh-Hant': isSameInTaiwan ? taiwan.map(inTraditional) : taiwan, ja },
    english: concept.english,
    rejected: concept.english.filter((words) => rejected.includes(english.key(words))),
  };
}

/** The concepts that have the search in any language: first those that have it as a whole word. */
export function listStarter(db: Db, { search, field, offset, limit }: StarterQuery): StarterPage {
  const wanted = languages.zh.key(search.trim());
  const closeness = (words: string) =>
    Number(words.includes(`\n${wanted}`)) + Number(words.includes(`\n${wanted}\n`));
  const found = everyConcept()
    .filter(({ concept, words }) => (!field || concept.field === field) && words.includes(wanted))
    .sort((a, b) => (wanted ? closeness(b.words) - closeness(a.words) : 0));
  return {
    enabled: isStarterOn(db),
    total: found.length,
    entries: found.slice(offset, offset + limit).map(({ id, concept }) => entryOf(db, id, concept)),
  };
}

/** Rejects one English of a concept for all its source words, but for those with which the user has approved it. */
export function rejectStarterEnglish(db: Db, id: number, target: string): Action {
  const concept = everyConcept().at(id)?.concept;
  if (!concept?.english.includes(target))
    throw new UserError(msg('The starter vocabulary has no such word.'));
  const sources = sourcesOf(concept);
  const label = msg('Rejected {source} → {target}', { source: sources[0].source, target });
  return write(db, () => {
    const verdicts = sources
      .filter((source) => !decided(db, source, 'approved').includes(english.key(target)))
      .flatMap((source) => toVerdicts(db, { ...source, target, status: 'rejected' }));
    return undoable(db, { scope: 'terms', label, tables: DECISION_TABLES }, () =>
      recordVerdicts(db, verdicts),
    );
  });
}
