import type { Span } from '../../../../shared/text.ts';
import type { Token } from '../../text/token.ts';

/** For a language whose words inflect, or have several spellings. Keys are folded. */
export interface WordForms {
  /** Other ways to write the same word. */
  spellings(key: string): string[];
  /** What a dictionary may list an inflected word under, likeliest first. Most are no words. */
  dictionaryForms(key: string): string[];
  /** Each verb of a text with its endings, and the key of its dictionary form. */
  verbsIn(tokens: readonly Token[]): (Span & { key: string })[];
}
