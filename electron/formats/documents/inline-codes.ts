import { closingTag, loneTag, openingTag, TAG } from '../../../shared/markup.ts';

/** What an inline tag stands for. */
export interface Code {
  /** The same for a code of the source and its copy in a target that the file already has. */
  key?: string;
  /** It must keep its order among such codes, as the two ends of a range must. */
  ordered?: boolean;
  /** The file is only valid while it stays inside the same structural codes. */
  structural?: boolean;
}

/** A code with children is a pair of tags around them; one without stands alone. */
export type Inline<C> = string | { code: C; children?: Inline<C>[] };

const TOKENS = new RegExp(`(${TAG.source})`);
export const numberOf = (tag: string) => Number(/\d+/.exec(tag)![0]);
const isOpening = (tag: string) => tag.endsWith('⟩');
const isClosing = (tag: string) => tag.startsWith('⟨');

export const tagsIn = (text: string): string[] => text.match(TAG) ?? [];

const LEAD = new RegExp(`^(?:\\s|${TAG.source})*`);
/** The tags and spaces before the first word. */
export const leadOf = (text: string) => LEAD.exec(text)![0];

/** The brackets of our tags become codes where a file has them as text, so that they cannot be taken for tags. */
export const withBracketsAsCodes = <C>(text: string, codeOf: (bracket: string) => C): Inline<C>[] =>
  text
    .split(/([⟦⟧])/)
    .map((part, i) => (i % 2 ? { code: codeOf(part) } : part))
    .filter(Boolean);

/** Keeps each allowed tag once, and a pair only if it opens, closes and crosses no other. */
function withSoundTags(english: string, allowed: readonly string[]): string {
  const unused = new Set(allowed);
  const tokens = english.split(TOKENS).map((token, i) => (i % 2 === 0 || unused.delete(token) ? token : ''));
  const open: number[] = [];
  const drop = (places: number[]) => places.forEach((at) => (tokens[at] = ''));
  for (let at = 1; at < tokens.length; at += 2) {
    if (isOpening(tokens[at])) open.push(at);
    if (!isClosing(tokens[at])) continue;
    const depth = open.findIndex((start) => numberOf(tokens[start]) === numberOf(tokens[at]));
    drop(depth < 0 ? [at] : open.splice(depth).slice(1));
  }
  drop(open);
  // Taking a tag out may bring together characters that look like another.
  const sound = tokens.join('');
  return sound === english ? sound : withSoundTags(sound, allowed);
}

/** What is missing goes to the start if it opens the source, and otherwise to the end. */
function withMissingTags(english: string, source: string): string {
  const present = new Set(tagsIn(english));
  const missing = (text: string) =>
    tagsIn(text)
      .filter((tag) => !present.has(tag))
      .join('');
  const lead = leadOf(source);
  return missing(lead) + english + missing(source.slice(lead.length));
}

/** The codes of one paragraph, numbered in the order they are met. */
export class CodeTable<C extends Code> {
  readonly #entries: { code: C; isPair: boolean; isInTarget: boolean }[] = [];

  /** A source's text with tags for its codes. */
  tagSource(inlines: readonly Inline<C>[]): string {
    return this.#tag(inlines, (code, isPair) => this.#entries.push({ code, isPair, isInTarget: false }));
  }

  /** A code takes the number of its like in the source, and is from then on written back as the target had it. */
  tagTarget(inlines: readonly Inline<C>[]): string {
    return this.#tag(inlines, (code, isPair) => {
      const like = this.#entries.findIndex(
        (entry) => !entry.isInTarget && entry.code.key === code.key && entry.isPair === isPair,
      );
      const at = like < 0 ? this.#entries.length : like;
      this.#entries[at] = { code, isPair, isInTarget: true };
      return at + 1;
    });
  }

  /**
   * English with its tags as codes again. Whatever was typed, each code of the source is there once and well nested.
   * The tags of `former`, a target that the file had, are allowed but not required.
   */
  restore(english: string, source: string, former = ''): { inlines: Inline<C>[]; isMended: boolean } {
    let mended = withMissingTags(withSoundTags(english, tagsIn(source + former)), source);
    if (this.#structure(mended, source) !== this.#structure(source, source))
      mended = withMissingTags(withSoundTags(english, []), source);
    return { inlines: this.#parse(mended), isMended: mended !== english };
  }

  #tag(inlines: readonly Inline<C>[], numberFor: (code: C, isPair: boolean) => number): string {
    const tagged = inlines.map((inline) => {
      if (typeof inline === 'string') return inline;
      const number = numberFor(inline.code, inline.children !== undefined);
      return inline.children
        ? openingTag(number) + this.#tag(inline.children, numberFor) + closingTag(number)
        : loneTag(number);
    });
    return tagged.join('');
  }

  codeOf(tag: string): C {
    return this.#entries[numberOf(tag) - 1].code;
  }

  /** The order of the source's ordered codes, and what each structural code is inside. */
  #structure(text: string, source: string): string {
    const tags = tagsIn(text).filter((tag) => source.includes(tag));
    const around: string[] = [];
    const nesting = tags
      .filter((tag) => this.codeOf(tag).structural)
      .map((tag) => {
        if (isClosing(tag)) around.pop();
        const place = around.join('') + tag;
        if (isOpening(tag)) around.push(tag);
        return place;
      });
    return [tags.filter((tag) => this.codeOf(tag).ordered), nesting.sort()].join('|');
  }

  #parse(text: string): Inline<C>[] {
    const open: Inline<C>[][] = [[]];
    text.split(TOKENS).forEach((token, i) => {
      const siblings = open.at(-1)!;
      if (i % 2 === 0) siblings.push(...(token ? [token] : []));
      else if (isClosing(token)) open.pop();
      else {
        const children = isOpening(token) ? [] : undefined;
        siblings.push({ code: this.codeOf(token), children });
        if (children) open.push(children);
      }
    });
    return open[0];
  }
}
