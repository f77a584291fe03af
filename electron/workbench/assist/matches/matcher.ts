import type { TemplateMethod } from '../../../../shared/templates.ts';
import type { Translate } from '../../../engine/matching/rewrite.ts';
import type { TemplateStore } from '../../../engine/templates/fit.ts';
import { hasCjk } from '../../../engine/text/scripts.ts';
import { languages } from '../../../engine/languages/index.ts';
import type { Term } from '../../../engine/languages/en/realise.ts';
import { describeTerm, wordByWord } from '../../../engine/translation/terms.ts';
import { signFinder, withSignFirst } from '../terms/sign-names.ts';
import { sourceKeys } from '../../data/documents/segments.ts';
import { openSuggester } from '../terms/suggest.ts';
import type { TermContext } from '../../data/lexicon/look-up.ts';
import { getSettings } from '../../store/settings.ts';
import type { Db } from '../../store/db.ts';
import { cachedUntilChanged } from '../../store/revisions.ts';
import { openTemplateStore } from '../../models/templates/template-store.ts';
import { narrow } from '../../../engine/text/narrow.ts';

export interface MatchQuery {
  source: string;
  /** The segment before it: '' at the start of a document. */
  previousSource?: string;
}

/** Each stands in for the workspace's setting. */
export interface MatchOptions {
  threshold?: number;
  method?: TemplateMethod;
  /** The segments of a text that is no document. */
  sources?: readonly string[];
}

/** What matching looks things up in. It keeps its answers, so it serves one request or one document. */
export interface Matcher extends TermContext {
  db: Db;
  threshold: number;
  translate: Translate;
  /** The English that the Terms panel offers first for a name. */
  term(source: string, signs?: readonly string[]): Term | undefined;
  templates: TemplateStore;
  /** The keys of the text's segments, in order. */
  documentKeys(): readonly string[];
}

const keptTemplates = cachedUntilChanged(['any write'], openTemplateStore);

export function openMatcher(db: Db, context: TermContext, options: MatchOptions = {}): Matcher {
  const { lang, documentId, setting } = context;
  const suggester = openSuggester(db, context);
  const partsWithSign = documentId && signFinder(db, documentId, suggester.language);
  function term(source: string, signs: readonly string[] = []): Term | undefined {
    if (!hasCjk(source)) return { english: narrow(source), guessed: false, mass: false };
    const named = { source, signs, options: suggester.suggest(source) };
    const options = partsWithSign ? withSignFirst(partsWithSign, suggester, named) : named.options;
    return options.length > 0
      ? describeTerm(suggester, source, options[0], options.at(1))
      : wordByWord(suggester, source);
  }
  let keys = options.sources?.map((source) => languages[lang].key(source));
  return {
    documentKeys: () => (keys ??= documentId ? sourceKeys(db, documentId) : []),
    db,
    lang,
    documentId,
    setting,
    term,
    threshold: options.threshold ?? getSettings(db).matchThreshold,
    templates: keptTemplates(db, lang, options.method),
    translate: (source) => term(source)?.english,
  };
}
