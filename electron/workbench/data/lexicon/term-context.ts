import { splitDomains } from '../../../../shared/domains.ts';
import type { SourceLang } from '../../../../shared/text.ts';
import { SCRIPTS } from '../../../../shared/vocabulary.ts';
import { languages } from '../../../engine/languages/index.ts';
import { remember } from '../../../engine/remember.ts';
import { scriptOf } from '../../../engine/text/scripts.ts';
import { piecesOf } from '../../../engine/text/spot-terms.ts';
import { fieldsOfDomains, fieldsOfText } from '../../../engine/vocabulary/fields.ts';
import type { Setting } from '../../../engine/vocabulary/vocabulary.ts';
import type { Db } from '../../store/db.ts';
import { cachedUntilChanged } from '../../store/revisions.ts';
import { documentDomain, documentScript } from '../documents/facts.ts';
import { sourcesMatching } from '../documents/segments.ts';
import { starterVocabulary } from '../vocabulary/starter-files.ts';

/** Where a term is being translated; the document brings its domain, its script and its choice of dictionaries. */
export interface TermContext {
  lang: SourceLang;
  documentId?: number;
  /** Stands in for a document. */
  setting?: Setting;
}

const SEGMENTS_READ = 80;
const CHARACTERS_READ = 4000;

export const fieldsIn = (lang: SourceLang, text: string, fewest?: number) =>
  fieldsOfText(starterVocabulary(lang), piecesOf(languages[lang], text.slice(0, CHARACTERS_READ)), fewest);

/** Outside a document, the text itself is all that tells its script and field. */
export function aboutText(context: TermContext, text: string): TermContext {
  const { lang, documentId, setting } = context;
  if (documentId !== undefined || setting) return context;
  return {
    lang,
    setting: { script: lang === 'ja' ? lang : scriptOf(text), fields: fieldsIn(lang, text, 1) },
  };
}

export const domainsOfDocument = (db: Db, documentId: number | undefined) =>
  documentId === undefined ? [] : splitDomains(documentDomain(db, documentId));

/** A document's subject does not change with its edits. */
const guessedFields = cachedUntilChanged([], (db, lang: SourceLang) =>
  remember((id) => fieldsIn(lang, sourcesMatching(db, Number(id), '*', SEGMENTS_READ).join('\n'))),
);

/** The script and fields that choose between senses. A document with no IPC code is known by its words. */
export function settingOf(db: Db, { lang, documentId, setting }: TermContext): Setting {
  if (documentId === undefined) return setting ?? {};
  const named = fieldsOfDomains(domainsOfDocument(db, documentId));
  const script = documentScript(db, documentId);
  return {
    script: SCRIPTS.find((each) => each === script),
    fields: named.length > 0 ? named : guessedFields(db, lang)(String(documentId)),
  };
}
