import type { Span } from '../../../shared/text.ts';
import { englishGrammar, type Grammar, sourceGrammar } from '../terms/grammar.ts';
import { findPartNames } from '../terms/part-names.ts';
import { english } from '../languages/en/index.ts';
import { languages, type SourceLanguage } from '../languages/index.ts';
import type { Token } from '../text/token.ts';
import { remember } from '../remember.ts';

/** A part's name at one of its signs. The span is that of the name. */
export interface PartMention extends Span {
  sign: string;
  name: string;
  key: string;
  /** Whether the name is for several signs at once: "electrodes (10, 12)". */
  shared: boolean;
}

/** A whole patent is read again after every pause in the typing, so what was read is kept. */
const TEXTS_KEPT = 20_000;

const reader = (grammar: Grammar, tokenize: (text: string) => Token[]) =>
  remember(
    (text): PartMention[] =>
      findPartNames(grammar, /[\d０-９]/.test(text) ? tokenize(text) : []).flatMap(
        ({ name: { start, end }, key, group }) =>
          group.signs.map(({ sign }) => ({
            start,
            end,
            sign,
            name: text.slice(start, end),
            key,
            shared: group.signs.length > 1,
          })),
      ),
    TEXTS_KEPT,
  );

export const englishParts = reader(englishGrammar, (text) => english.tokenize(text));

const sourceReaders = new Map(
  Object.values(languages).map((language) => [
    language,
    reader(sourceGrammar(language), (text) => language.tokenize(text)),
  ]),
);
export const sourceParts = (language: SourceLanguage, text: string) => sourceReaders.get(language)!(text);
