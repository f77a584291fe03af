import { domainFit } from '../../../../shared/domains.ts';
import type { TermUsage } from '../../../../shared/lexicon.ts';
import type { TermOption } from '../../../../shared/terms.ts';
import type { TermKnowledge } from '../../../engine/drafting/constituent-options.ts';
import { english } from '../../../engine/languages/en/index.ts';
import { isSingularOf } from '../../../engine/languages/en/number.ts';
import { languages } from '../../../engine/languages/index.ts';
import { notHalfImported } from '../imports/import-rows.ts';
import { isMostlyTraditional } from '../../../engine/text/scripts.ts';
import { englishOf } from '../../../engine/vocabulary/english-of.ts';
import { mainlandKey, misleadsInTaiwan } from '../../../engine/vocabulary/taiwan.ts';
import type { Setting, Vocabulary } from '../../../engine/vocabulary/vocabulary.ts';
import { vocabularyOf } from '../vocabulary/starter-switch.ts';
import { FIRST_DECIDED_KEY, FIRST_PAIR_KEY } from '../pairs/fragments.ts';
import { type OfferedPair, pairsOf } from '../pairs/read-pairs.ts';
import { type Db, sql } from '../../store/db.ts';
import { bundledGlosses } from './bundled-dictionary.ts';
import { CHOSEN_RANK, IS_ON, withChoices } from './dictionaries.ts';
import { OWN_DICTIONARY_ID } from './entries.ts';
import { isOfOtherField } from './other-fields.ts';
import { FIRST_SETTLED_KEY } from './settled-names.ts';
import { domainsOfDocument, settingOf, type TermContext } from './term-context.ts';

export type { TermContext, TermKnowledge };

interface GlossaryRow {
  target: string;
  key: string;
  usage: TermUsage;
  dictionary: string;
  dictionaryId: number;
  general: number;
  /** Null unless the document or its client ranks the dictionaries. */
  documentRank: number | null;
  domains: string;
}

/** A mined sentence counts this many times more for each level of IPC that it shares with the document. */
const WEIGHT_OF_A_LEVEL = 3;
/** About three patents that agree. */
const WELL_ATTESTED = 2.5;
/** The share of a term's uses that makes one English the memory's habit. */
const HABIT = 0.75;

const OTHER_REGIONS = { 'zh-Hant': 'CN', 'zh-Hans': 'TW', ja: undefined };

/** Most words are in no glossary, and this tells so in a tenth of the time that the join takes. */
const isListed = (db: Db, { lang }: TermContext, sourceKey: string) =>
  sql(db, 'SELECT 1 FROM terms WHERE lang = ? AND key = ?').pluck().get(lang, sourceKey) !== undefined;

const glossaryTermsOf = (db: Db, { lang, documentId }: TermContext, sourceKey: string, { script }: Setting) =>
  sql<GlossaryRow>(
    db,
    `SELECT t.text AS target, t.key, t.usage, d.name AS dictionary, d.id AS dictionaryId, d.general,
       ${CHOSEN_RANK} AS documentRank,
       (SELECT json_group_array(domain) FROM entry_domains WHERE entry_id = e.id) AS domains
     FROM terms s CROSS JOIN entries e ON e.id = s.entry_id CROSS JOIN dictionaries d ON d.id = e.dictionary_id
     ${withChoices('@documentId')}
     CROSS JOIN terms t INDEXED BY terms_by_entry ON t.entry_id = s.entry_id
     WHERE s.lang = ? AND s.key = ? AND t.lang = 'en' AND ${IS_ON} AND ${notHalfImported('e')}
     ORDER BY t.usage <> 'preferred', s.region IS @otherRegion, d.rank, d.id, s.usage <> 'preferred', t.id`,
  ).all({ documentId, otherRegion: script && OTHER_REGIONS[script] }, lang, sourceKey);

/** Where the entries have both "mice" and "mouse", the singular is offered. */
const inSingular = (rows: GlossaryRow[]) =>
  rows.map((row) => {
    const isSingular = ({ key, usage, general, target }: GlossaryRow) =>
      key === row.key &&
      usage !== 'forbidden' &&
      general <= row.general &&
      target !== row.target &&
      isSingularOf(target, row.target);
    return { ...row, target: rows.find(isSingular)?.target ?? row.target };
  });

const sentencesByDomain = (pair: OfferedPair) =>
  Object.entries(JSON.parse(pair.domains) as Record<string, number>);

/** Undefined where either side names no domain. */
const fitOf = (domains: string[], wanted: string[]) =>
  domains.length > 0 && wanted.length > 0 ? domainFit(domains, wanted) : undefined;

interface Vetted {
  key: string;
  option: Omit<TermOption, 'frequency'>;
  fit: number | undefined;
}

/** Approved pairs (newest first, bulk decisions last), then entries: by the document's own ranking, by domain, by the common ranking. */
function rankVetted(
  approved: OfferedPair[],
  entries: (GlossaryRow & Pick<Vetted, 'fit'>)[],
  wanted: string[],
) {
  const domainsOf = (pair: OfferedPair) => [
    ...sentencesByDomain(pair).map(([domain]) => domain),
    ...entries
      .filter(({ key }) => key === pair.key)
      .flatMap(({ domains }) => JSON.parse(domains) as string[]),
  ];
  const rank = ({ documentRank }: GlossaryRow) => documentRank ?? Number.MAX_SAFE_INTEGER;
  const isSecondChoice = (pair: OfferedPair) =>
    entries.find(({ key }) => key === pair.key)?.usage === 'admitted';
  const vetted: Vetted[] = [
    ...approved
      .toSorted((a, b) => Number(isSecondChoice(a)) - Number(isSecondChoice(b)))
      .map((pair) => ({
        key: pair.key,
        option: { target: pair.target, origin: 'approved' as const },
        fit: fitOf(domainsOf(pair), wanted),
      })),
    ...entries
      .toSorted((a, b) => rank(a) - rank(b) || (b.fit ?? 0.5) - (a.fit ?? 0.5))
      .map(({ key, target, dictionary, fit }) => ({
        key,
        option: { target, origin: 'glossary' as const, dictionary },
        fit,
      })),
  ];
  const bestFit = Math.max(0, ...vetted.map(({ fit }) => fit ?? 0));
  // Within a class, the lexicographer's ranking and the latest decision know better than the subclass.
  const isForeign = ({ fit }: Vetted) => fit !== undefined && fit < Math.min(bestFit, 2);
  return vetted.sort((a, b) => Number(isForeign(a)) - Number(isForeign(b)));
}

function rankLearned(candidates: OfferedPair[], wanted: string[]): OfferedPair[] {
  const weightHere = (pair: OfferedPair) => {
    const counts = wanted.length > 0 ? sentencesByDomain(pair) : [];
    const gain = counts.reduce(
      (sum, [domain, count]) => sum + count * (WEIGHT_OF_A_LEVEL ** domainFit([domain], wanted) - 1),
      0,
    );
    return pair.weight * (1 + gain / pair.frequency);
  };
  return candidates
    .map((pair) => ({ ...pair, weight: weightHere(pair) }))
    .sort((a, b) => b.weight - a.weight);
}

/** `vetted`: the dictionaries and the decisions. `all`: also what was mined, and what the document has settled. */
export type Reach = 'vetted' | 'all';

const FIRST_TERM_KEY = 'SELECT min(key) AS key FROM terms WHERE lang = @lang AND key >= @prefix';
const FIRST_KEYS: Record<Reach, string> = {
  vetted: `SELECT min(key) FROM (${FIRST_TERM_KEY} UNION ALL ${FIRST_DECIDED_KEY})`,
  all: `SELECT min(key) FROM (${FIRST_TERM_KEY} UNION ALL ${FIRST_PAIR_KEY} UNION ALL ${FIRST_SETTLED_KEY})`,
};

/**
 * The first key that starts with `prefix` and is worth a look-up, or ''. It may be that of a dictionary which is
 * switched off: to step over those could take a scan. A new source of terms gives its keys here, and its English
 * in `lookUpTerm`.
 */
export function firstKeyWith(
  db: Db,
  { lang, documentId }: TermContext,
  reach: Reach,
  prefix: string,
): string {
  const key = sql<string | null>(db, FIRST_KEYS[reach]).pluck().get({ lang, documentId, prefix });
  return key?.startsWith(prefix) ? key : '';
}

/**
 * The mined pairs that hold for a term. In a Taiwanese text those of the mainland's word for it count too, and those
 * of the same characters do not, where the mainland means something else by them.
 */
function minedFor(db: Db, vocabulary: Vocabulary, { script }: Setting, key: string, own: OfferedPair[]) {
  if (script !== 'zh-Hant') return own;
  const kept = own.filter(
    (pair) => isMostlyTraditional(pair.source) || !misleadsInTaiwan(vocabulary, key, pair.key),
  );
  const mainland = mainlandKey(vocabulary, key);
  if (!mainland) return kept;
  const borrowed = pairsOf(db, 'zh', mainland).filter(
    ({ status, frequency }) => status !== 'rejected' && frequency > 0,
  );
  // What the memory says of Taiwan's own word comes first.
  const ceiling = Math.min(...kept.map(({ weight }) => weight));
  return [...kept, ...borrowed.map((pair) => ({ ...pair, weight: Math.min(pair.weight, ceiling) }))];
}

/** All that the workspace knows of one source term. */
export function lookUpTerm(
  db: Db,
  context: TermContext,
  source: string,
  setting = settingOf(db, context),
): TermKnowledge {
  const language = languages[context.lang];
  const sourceKey = language.key(source);
  const pairs = pairsOf(db, context.lang, sourceKey);
  const rows = isListed(db, context, sourceKey)
    ? inSingular(glossaryTermsOf(db, context, sourceKey, setting))
    : [];
  const wanted = pairs.length + rows.length > 1 ? domainsOfDocument(db, context.documentId) : [];
  const glossary = rows.map((row) => ({ ...row, fit: fitOf(JSON.parse(row.domains) as string[], wanted) }));
  const { approved = [], rejected = [], candidate = [] } = Object.groupBy(pairs, ({ status }) => status);
  const allowed = glossary.filter(({ usage }) => usage !== 'forbidden');
  const { general = [], chosen = [] } = Object.groupBy(allowed, (row) =>
    row.general ? 'general' : 'chosen',
  );
  const vocabulary = vocabularyOf(db, context.lang);
  const learned = rankLearned(minedFor(db, vocabulary, setting, sourceKey, candidate), wanted);

  const barred = new Set(rejected.map(({ key }) => key));
  for (const { key, usage, fit = Infinity } of glossary) {
    if (usage !== 'forbidden' || approved.some((pair) => pair.key === key)) continue;
    // What one domain forbids, the document's own may allow.
    if (!allowed.some((other) => other.key === key && (other.fit ?? 0) > fit)) barred.add(key);
  }

  const options = new Map<string, TermOption>();
  const offer = (key: string, option: Vetted['option']) => {
    if (barred.has(key) || options.has(key)) return;
    const frequency = [...pairs, ...learned].find((pair) => pair.key === key)?.frequency ?? 0;
    options.set(key, { ...option, frequency });
  };
  const isWellAttested = learned.length > 0 && learned[0].weight >= WELL_ATTESTED;
  const isHabit =
    isWellAttested && learned[0].weight >= HABIT * learned.reduce((sum, { weight }) => sum + weight, 0);
  const isForeign = ({ dictionaryId, documentRank, domains, fit }: (typeof chosen)[number]) =>
    dictionaryId !== OWN_DICTIONARY_ID &&
    documentRank === null &&
    (fit ?? 0) < 2 &&
    isOfOtherField(
      db,
      context.lang,
      { dictionaryId, domains: JSON.parse(domains) as string[] },
      setting.fields,
    );
  const foreign = chosen.filter(isForeign);
  const givesWay = (row: (typeof chosen)[number]) => row.key !== learned[0].key && foreign.includes(row);
  const leading = isWellAttested && approved.length === 0 ? chosen.filter((row) => !givesWay(row)) : chosen;
  for (const { key, option } of rankVetted(approved, leading, wanted)) offer(key, option);
  if (leading.length < chosen.length) {
    offer(learned[0].key, { target: learned[0].target, origin: 'learned' });
    for (const { key, option } of rankVetted([], chosen, wanted)) offer(key, option);
  }
  for (const { key, target } of learned) offer(key, { target, origin: 'learned' });
  const starter = englishOf(vocabulary.senses(sourceKey, setting), 'alone');
  for (const [target] of starter) offer(english.key(target), { target, origin: 'starter' });
  for (const { key, option } of rankVetted([], general, wanted))
    offer(key, { ...option, origin: 'dictionary' });
  // The bundled dictionary is Chinese: for Japanese it is a last resort, and misleads about a kanji alone.
  const isBorrowed =
    language.drafting.borrowsFrom !== undefined &&
    (starter.length + general.length > 0 || sourceKey.length === 1);
  for (const target of isBorrowed ? [] : bundledGlosses(context.lang, sourceKey)) {
    offer(english.key(target), { target, origin: 'dictionary' });
  }
  const isOnlyForeign = ({ key }: GlossaryRow) =>
    chosen.every((row) => row.key !== key || foreign.includes(row));
  return {
    options: [...options.values()],
    barred,
    mined: learned.filter(({ key }) => !barred.has(key)),
    foreign: foreign.filter(isOnlyForeign).map(({ target }) => target),
    isHabit,
  };
}
