import type { TermOption } from '../../../../shared/terms.ts';
import type { SourceLang } from '../../../../shared/text.ts';
import { english } from '../../../engine/languages/en/index.ts';
import { languages } from '../../../engine/languages/index.ts';
import { remember } from '../../../engine/remember.ts';
import { mainlandKey } from '../../../engine/vocabulary/taiwan.ts';
import { type Setting, type Vocabulary, vocabularyFor } from '../../../engine/vocabulary/vocabulary.ts';
import { vocabularyOf } from '../vocabulary/starter-switch.ts';
import type { Db } from '../../store/db.ts';
import { cachedUntilChanged } from '../../store/revisions.ts';
import { bundledDictionary, bundledGlosses } from './bundled-dictionary.ts';
import { lookUpInDocument } from './document-terms.ts';
import { listedForms } from './listed-forms.ts';
import { firstKeyWith, lookUpTerm, type Reach, type TermContext, type TermKnowledge } from './look-up.ts';
import { settingOf } from './term-context.ts';

/** What the dictionaries that are switched on, and the decisions, say of a source term. Nothing mined is in it. */
export interface VettedTerm {
  approved: string[];
  /** From the workspace's dictionaries, general ones too. */
  listed: string[];
  /** As English keys. */
  barred: ReadonlySet<string>;
}

/** The one way in for whatever finds terms in a text: the aligners, mining and the suggestions. Keys are folded. */
export interface Lexicon {
  /** Whether some key worth a look-up starts so. Only a look-up tells whether it has any English. */
  startsKey: (prefix: string) => boolean;
  has: (key: string) => boolean;
  /** The keys worth a look-up that folded `text` has at `start`, shortest first. */
  keysAt: (text: string, start: number) => string[];
  lookUp: (key: string) => TermKnowledge;
  vetted: (key: string) => VettedTerm | undefined;
  setting: Setting;
  /** The starter vocabulary in this setting, less what was rejected. Empty while it is switched off. */
  vocabulary: Vocabulary;
  /** The bundled dictionary's, whatever was rejected. */
  glosses: (key: string) => readonly string[];
}

const LONGEST_KEY = 500;
const UNKNOWN: TermKnowledge = { options: [], barred: new Set() };
const isVetted = ({ origin, dictionary }: TermOption) => origin === 'approved' || dictionary !== undefined;

function vettedOf({ options, barred }: TermKnowledge): VettedTerm | null {
  const vetted = options.filter(isVetted);
  if (vetted.length + barred.size === 0) return null;
  const targets = (approved: boolean) =>
    vetted.filter(({ origin }) => (origin === 'approved') === approved).map(({ target }) => target);
  return { approved: targets(true), listed: targets(false), barred };
}

/** Gives the first key that starts with a prefix, or ''. Texts of any script and field share its answers. */
const keptProbe = cachedUntilChanged(['any write'], (db, context: TermContext, reach: Reach) => {
  const isEmpty = !firstKeyWith(db, context, reach, '');
  // Most strings are settled by a shorter one, without a query.
  const probe: (prefix: string) => string = remember((prefix) => {
    const shorter = prefix.slice(0, prefix.codePointAt(prefix.length - 2)! > 0xffff ? -2 : -1);
    if (shorter) {
      const first = probe(shorter);
      if (!first || first.startsWith(prefix)) return first;
    }
    return firstKeyWith(db, context, reach, prefix);
  }, 300_000);
  return (prefix: string) => (isEmpty || prefix.length > LONGEST_KEY ? '' : probe(prefix));
});

/** A few index probes a term, at any size. It keeps its answers: open one for each task, or use `sharedLexicons`. */
export function openLexicon(db: Db, context: TermContext, reach: Reach = 'vetted'): Lexicon {
  const language = languages[context.lang];
  const firstWith = keptProbe(db, { lang: context.lang, documentId: context.documentId }, reach);
  const has = (key: string) => key !== '' && firstWith(key) === key;
  const setting = settingOf(db, context);
  const starter = vocabularyOf(db, context.lang);
  const vetted = remember((key) => vettedOf(lookUpTerm(db, context, key, setting)));
  const isKnown = (key: string) =>
    has(key) ||
    starter.has(key) ||
    bundledDictionary().has(language.chineseKey(key)) ||
    (setting.script === 'zh-Hant' && has(mainlandKey(starter, key) ?? ''));
  // Composing asks about every stretch of a term, and most are no word at all.
  const listedAs = listedForms(language, has, starter.has);
  const lookUp = remember((key) =>
    isKnown(listedAs(key)) ? lookUpInDocument(db, context, listedAs(key), setting) : UNKNOWN,
  );
  const vocabulary = vocabularyFor(
    starter,
    setting,
    (key, words) => has(key) && lookUp(key).barred.has(english.key(words)),
  );
  const inStarter = listedForms(language, () => false, starter.has);

  return {
    startsKey: (prefix) => firstWith(prefix) !== '',
    has,
    keysAt(text, start) {
      const keys: string[] = [];
      let [prefix, next] = ['', ''];
      for (const character of text.slice(start, start + LONGEST_KEY)) {
        prefix += character;
        if (!next.startsWith(prefix)) next = firstWith(prefix);
        if (!next) break;
        if (next === prefix) keys.push(prefix);
      }
      return keys;
    },
    lookUp,
    setting,
    vocabulary: { ...vocabulary, senses: (key, other) => vocabulary.senses(inStarter(key), other) },
    vetted: (key) => (has(key) && vetted(key)) || undefined,
    glosses: (key) => bundledGlosses(context.lang, key),
  };
}

/** What `adapt` makes of each language's vetted terms, outside any document, kept until the lexicon changes. */
export const sharedLexicons = <T>(adapt: (lexicon: Lexicon, lang: SourceLang) => T) =>
  cachedUntilChanged(['lexicon'], (db) => {
    const adapted: Partial<Record<SourceLang, T>> = {};
    return (lang: SourceLang) => (adapted[lang] ??= adapt(openLexicon(db, { lang }), lang));
  });
