import { indefiniteArticle } from '../../../shared/articles.ts';
import { openSlot } from '../../../shared/markup.ts';
import { type Name, possibleNames } from '../matching/names.ts';
import { isPlural, toPlural } from '../languages/en/number.ts';
import type { Translate } from '../matching/rewrite.ts';
import type { TokenRange } from '../terms/grammar.ts';
import type { SourceLanguage } from '../languages/index.ts';
import type { Determiner } from '../languages/common/determiners.ts';
import type { Token } from '../text/token.ts';

/** What a name gets where the source has no determiner. */
export type Article = 'the' | 'a' | 'none';

export interface Wording {
  translate: Translate;
  /** Whether the reader has met this name, with its sign, before the token `at`. */
  isKnown: (name: string, at: number) => boolean;
}

export interface Phrase {
  text: string;
  plural: boolean;
}

/** Tokens that can fill a term slot. */
export interface Filler extends TokenRange {
  /** How far-fetched the reading is; 0 for a plain name. */
  cost: number;
  word(wording: Wording, article: Article): Phrase;
}

const LONGEST_WORD_GROUP = 4;
const LONGEST_LIST = 12;
/** Before a possessive particle, these make a modifier rather than an owner. */
const QUALITIES = new Set(['verb', 'adjective', 'adverb']);
/** The cost of a name that the term finders would not choose. */
export const UNLIKELY = 2;
/** Set by judgement. */
const COSTS = { possessive: 0.8, region: 0.5, listItem: 0.2 };

export const isNumber = (token: Token | undefined) => /^[a-z]{0,2}\d/.test(token?.key ?? '');
export function keyOf(tokens: readonly Token[], from: number, to: number): string {
  let key = '';
  for (let at = from; at < to; at++) key += tokens[at].key;
  return key;
}
export const plainText = (tokens: readonly Token[]) =>
  tokens.map(({ text, start }, i) => (i > 0 && tokens[i - 1].end < start ? ` ${text}` : text)).join('');

/** The entries of `words` that end at the token `to`, longest first. */
export function wordsBefore<Value>(words: ReadonlyMap<string, Value>, tokens: readonly Token[], to: number) {
  const found: { from: number; value: Value }[] = [];
  for (let from = to - 1, key = ''; from >= Math.max(0, to - LONGEST_WORD_GROUP); from--) {
    const value = words.get((key = tokens[from].key + key));
    if (value !== undefined) found.unshift({ from, value });
  }
  return found;
}

const signText = (tokens: readonly Token[], { signs }: Name) =>
  signs
    ? ` ${plainText(tokens.slice(signs.from, signs.to))
        .normalize('NFKC')
        .replace(/ ?[,、] ?/g, ', ')}`
    : '';

function mention(tokens: readonly Token[], name: Name, from: number, determiner?: Determiner): Filler {
  const to = name.signs?.to ?? name.to;
  return {
    from,
    to,
    cost: name.likely ? 0 : UNLIKELY,
    word({ translate, isKnown }, article) {
      const source = plainText(tokens.slice(name.from, name.to));
      const isSeveral = determiner?.plural === true || (name.signs?.signs.length ?? 0) > 1;
      const known = translate(source);
      const term = known === undefined ? openSlot(source) : isSeveral ? toPlural(known) : known;
      const plural = isSeveral || isPlural(term);
      let before =
        determiner?.english ??
        (article === 'a' && isKnown(plainText(tokens.slice(name.from, to)), from) ? 'the' : article);
      if (before === 'a') before = plural ? 'none' : indefiniteArticle(term);
      return { text: `${before === 'none' ? '' : `${before} `}${term}${signText(tokens, name)}`, plural };
    },
  };
}

const mentions = ({ determiners }: SourceLanguage, tokens: readonly Token[], names: readonly Name[]) =>
  names.flatMap((name) => [
    mention(tokens, name, name.from),
    ...wordsBefore(determiners.english, tokens, name.from).map(({ from, value }) =>
      mention(tokens, name, from, value),
    ),
  ]);

/** 図2 is a term with its sign to the paper. */
export const figureRanges = ({ matching }: SourceLanguage, tokens: readonly Token[]): TokenRange[] =>
  tokens.flatMap(({ key }, from) =>
    matching.figureWords.includes(key) && isNumber(tokens[from + 1]) ? [{ from, to: from + 2 }] : [],
  );

const figures = (language: SourceLanguage, tokens: readonly Token[]) =>
  figureRanges(language, tokens).map((range): Filler => ({
    ...range,
    cost: 0,
    word: () => ({ text: `FIG. ${tokens[range.from + 1].text.normalize('NFKC')}`, plural: false }),
  }));

/** Of the fillers with the same tokens, the likeliest. */
const cheapest = (fillers: readonly Filler[]) =>
  Array.from(Map.groupBy(fillers, ({ from, to }) => `${from} ${to}`).values(), (same) =>
    same.reduce((a, b) => (b.cost < a.cost ? b : a)),
  );

/** "the end of the rod" */
function possessives(
  { particles }: SourceLanguage,
  tokens: readonly Token[],
  simple: readonly Filler[],
): Filler[] {
  const likely = simple.filter(({ cost }) => cost === 0);
  const startingAt = Map.groupBy(likely, ({ from }) => from);
  return likely
    .filter(({ to }) => tokens[to]?.key === particles.possessive && !QUALITIES.has(tokens[to - 1].pos))
    .flatMap((whole) =>
      (startingAt.get(whole.to + 1) ?? []).map((part): Filler => ({
        from: whole.from,
        to: part.to,
        cost: COSTS.possessive,
        word(wording, article) {
          const head = part.word(wording, article === 'none' ? article : 'the');
          return { ...head, text: `${head.text} of ${whole.word(wording, 'the').text}` };
        },
      })),
    );
}

/** "one end of the rod" */
function regions(
  { matching, particles }: SourceLanguage,
  tokens: readonly Token[],
  simple: readonly Filler[],
): Filler[] {
  return simple.flatMap((whole) => {
    const from = tokens[whole.to]?.key === particles.possessive ? whole.to + 1 : whole.to;
    return [from + 1, from + 2].flatMap((to): Filler[] => {
      const region = to <= tokens.length && matching.regions.get(keyOf(tokens, from, to));
      if (!region) return [];
      const word = (wording: Wording) => ({
        text: `${region} of ${whole.word(wording, 'the').text}`,
        plural: isPlural(region),
      });
      return [{ from: whole.from, to, cost: whole.cost + COSTS.region, word }];
    });
  });
}

function list(items: readonly Filler[], joiner: string): Filler {
  return {
    from: items[0].from,
    to: items.at(-1)!.to,
    cost: items.reduce((sum, { cost }) => sum + cost + COSTS.listItem, 0),
    word(wording, article) {
      const texts = items.map((item) => item.word(wording, article).text);
      const last = texts.pop()!;
      return {
        text: `${texts.join(', ')}${texts.length > 1 ? ',' : ''} ${joiner} ${last}`,
        plural: joiner === 'and',
      };
    },
  };
}

function lists({ matching }: SourceLanguage, tokens: readonly Token[], items: readonly Filler[]): Filler[] {
  const found: Filler[] = [];
  // The cheapest run of items from each start, by where it ends.
  const runsTo = new Map<number, Map<number, { run: Filler[]; cost: number }>>();
  function keep(run: Filler[], cost: number) {
    const runs = runsTo.get(run.at(-1)!.to) ?? new Map<number, { run: Filler[]; cost: number }>();
    if (cost < (runs.get(run[0].from)?.cost ?? Infinity)) runs.set(run[0].from, { run, cost });
    runsTo.set(run.at(-1)!.to, runs);
  }
  for (const item of items.toSorted((a, b) => a.from - b.from)) {
    keep([item], item.cost);
    for (const { from, value: joiner } of wordsBefore(matching.listJoiners, tokens, item.from)) {
      for (const { run, cost } of runsTo.get(from)?.values() ?? []) {
        if (run.length === LONGEST_LIST) continue;
        keep([...run, item], cost + item.cost);
        found.push(list([...run, item], joiner));
      }
    }
  }
  return found;
}

/** All that could fill a term slot, by the token that it starts at: names, "A of B", and lists of those. */
export function findFillers(language: SourceLanguage, tokens: readonly Token[]): Map<number, Filler[]> {
  const simple = cheapest([
    ...mentions(language, tokens, possibleNames(language, tokens)),
    ...figures(language, tokens),
  ]);
  const items = [...simple, ...possessives(language, tokens, simple), ...regions(language, tokens, simple)];
  return Map.groupBy(cheapest([...items, ...lists(language, tokens, items)]), ({ from }) => from);
}
