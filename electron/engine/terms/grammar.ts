import type { Role } from '../languages/common/roles.ts';
import { english } from '../languages/en/index.ts';
import { ENGLISH_ROLES, FIXED_PHRASES } from '../languages/en/roles.ts';
import { AROUND_SIGNS } from '../languages/en/signs.ts';
import type { SourceLanguage } from '../languages/index.ts';
import type { TermProfile } from '../languages/common/terms.ts';
import { remember } from '../remember.ts';
import type { Token } from '../text/token.ts';

export type { Role };

/** What the term finders need to know of one side of a pair. */
export interface Grammar extends Pick<TermProfile, 'labels' | 'bareLabels' | 'counters' | 'conjunctions'> {
  roles(tokens: readonly Token[]): Role[];
  /** A token as strings of words are counted: joined, they are equal where the terms are. */
  word: (token: Token) => string;
  /** The stored key of a run of tokens. */
  key(tokens: readonly Token[]): string;
}

/** Token indexes; `to` is exclusive. */
export interface TokenRange {
  from: number;
  to: number;
}

export const isOutsideTerms = (role: Role | undefined) =>
  role === undefined || role === 'introducer' || role === 'break' || role === 'adverbial';

/** A quantity or a sign, but not 3D or 5G. */
const NUMBER = /^(?![23]d$|[2-6]g$)\d/;

function isHyphen(tokens: readonly Token[], i: number): boolean {
  if (i <= 0 || i + 1 >= tokens.length) return false;
  const { key, start, end } = tokens[i];
  if (key !== '-' && key !== '/' && key !== '・') return false;
  const [before, after] = [tokens[i - 1], tokens[i + 1]];
  return (
    before.end === start && end === after.start && before.pos !== 'punctuation' && after.pos !== 'punctuation'
  );
}

function sourceRole({ determiners, terms }: SourceLanguage, { key, lemma, pos }: Token): Role {
  if (pos === 'punctuation') return key === '、' && terms.verbsInTerms ? 'introducer' : 'break';
  if (terms.ordinals.test(key)) return 'ordinal';
  if (determiners.outsideNames.has(key) || terms.introducers.test(key)) return 'introducer';
  // Taiwan's copula is known by its lemma.
  if (pos === 'function' && terms.introducers.test(lemma)) return 'introducer';
  if (terms.adverbials.test(key)) return 'adverbial';
  if (terms.ambiguous.test(key)) return 'ambiguous';
  if (terms.relations.test(key)) return 'relation';
  if (terms.places.test(key)) return 'place';
  if (NUMBER.test(key)) return 'break';
  if (terms.verbsInTerms) return pos === 'verb' || pos === 'adverb' ? 'verb' : 'word';
  // The tagger takes a rare character for a verb (撓 in 可撓性).
  if (pos === 'verb' && /^\p{sc=Han}+$/u.test(key)) return 'verb';
  // A verb's stem can start a compound noun; its plain form ends a clause.
  if (pos === 'verb') return key === lemma || key.length === 1 ? 'introducer' : 'ambiguous';
  return pos === 'function' || pos === 'adverb' ? 'introducer' : 'word';
}

/** Settles what the word after the one at `i` is: a counter, the particle inside a name, or the end of 3次元. */
function placeByNeighbours(
  { terms, particles }: SourceLanguage,
  tokens: readonly Token[],
  roles: Role[],
  i: number,
): void {
  const [word, next, after] = [tokens[i], tokens[i + 1], tokens.at(i + 2)];
  const isNounAfter = after?.pos === 'noun' && roles[i + 2] === 'word';
  const isCount = (word.pos === 'number' || roles[i] === 'introducer') && roles[i] !== 'hyphen';
  if (next.key === particles.possessive && isNounAfter && terms.qualities?.test(word.key))
    roles[i + 1] = 'hyphen';
  else if (!isCount) return;
  else if (word.key.length === 1 && isNounAfter && terms.numbered?.test(next.key))
    roles.fill('word', i, i + 2);
  else if (next.pos === 'affix' && terms.counters.test(next.key)) roles[i + 1] = 'introducer';
  else if (word.pos === 'number' && terms.measures?.test(next.key + (after?.key ?? '')))
    roles.fill('introducer', i + 1, i + 3);
}

/** Whether the word at `i` stands where no verb can, and before a whole name: 有 in 和有菌区, but not in 包括有齿轮. */
function startsName(
  { terms, determiners, particles }: SourceLanguage,
  tokens: readonly Token[],
  roles: readonly Role[],
  i: number,
): boolean {
  if (i === 0 || roles[i + 1] !== 'word' || roles[i + 2] !== 'word') return false;
  const before = tokens[i - 1].key;
  return (
    terms.coordinators.has(before) || determiners.outsideNames.has(before) || before === particles.possessive
  );
}

function createSourceGrammar(language: SourceLanguage): Grammar {
  const { afterOrdinal } = language.particles;
  const readingsOf = remember((): (Pick<Token, 'pos' | 'lemma'> & { role: Role })[] => []);
  function roleOf(token: Token): Role {
    const readings = readingsOf(token.key);
    for (const { pos, lemma, role } of readings) if (pos === token.pos && lemma === token.lemma) return role;
    const role = sourceRole(language, token);
    readings.push({ pos: token.pos, lemma: token.lemma, role });
    return role;
  }
  return {
    ...language.terms,
    word: ({ key }) => key,
    roles(tokens) {
      const roles = tokens.map((token, i) => (isHyphen(tokens, i) ? 'hyphen' : roleOf(token)));
      for (let i = 0; i + 1 < tokens.length; i++) {
        const isVerb = tokens[i].pos === 'verb' && tokens[i].key.length > 1;
        if (isVerb && roles[i] !== 'verb' && language.terms.nounEndings.test(tokens[i + 1].key))
          roles[i] = 'verb';
        if (
          roles[i] === 'introducer' &&
          language.terms.prefixes?.test(tokens[i].key) &&
          startsName(language, tokens, roles, i)
        )
          roles[i] = 'word';
        if (!language.terms.verbsInTerms) placeByNeighbours(language, tokens, roles, i);
        // 第1の電極: the digit and the particle belong to the ordinal.
        if (roles[i] !== 'ordinal') continue;
        const digit = tokens[i].key.length === 1 && tokens[i + 1].pos === 'number';
        if (digit || tokens[i + 1].key === afterOrdinal) roles[++i] = 'hyphen';
        if (digit && afterOrdinal && tokens[i + 1]?.key === afterOrdinal) roles[++i] = 'hyphen';
      }
      return roles;
    },
    key(tokens) {
      let key = '';
      tokens.forEach((token, i) => {
        const spaced = i > 0 && tokens[i - 1].end < token.start && /[a-z0-9]$/.test(key);
        key += spaced && /^[a-z0-9]/.test(token.key) ? ` ${token.key}` : token.key;
      });
      return key;
    },
  };
}

const sourceGrammars = new Map<SourceLanguage, Grammar>();

export function sourceGrammar(language: SourceLanguage): Grammar {
  let grammar = sourceGrammars.get(language);
  if (!grammar) sourceGrammars.set(language, (grammar = createSourceGrammar(language)));
  return grammar;
}

const aboutEnglish = remember((key) => ({
  role: ENGLISH_ROLES.get(key) ?? (english.isStopWord(key) || NUMBER.test(key) ? 'break' : undefined),
  fixedBefore: FIXED_PHRASES.get(key),
}));

function englishRole(tokens: readonly Token[], i: number): Role {
  const { key, pos } = tokens[i];
  if (pos === 'punctuation') return isHyphen(tokens, i) ? 'hyphen' : 'break';
  if (isHyphen(tokens, i - 1) || isHyphen(tokens, i + 1)) return 'word';
  const { role, fixedBefore } = aboutEnglish(key);
  if (fixedBefore?.test(tokens[i + 1]?.key ?? '')) return 'word';
  if (role) return role;
  if (pos !== 'verb') return pos === 'adverb' ? 'verb' : 'word';
  // The tagger takes "a housing" and "the first support" for verbs.
  const before = i > 0 ? ENGLISH_ROLES.get(tokens[i - 1].key) : undefined;
  if ((before === 'introducer' || before === 'ordinal') && !key.endsWith('ed')) return 'word';
  return /[^s]s$/.test(key) ? 'relation' : 'verb';
}

const countedWord = remember((key) => (key === '-' ? '' : `${english.singular(key)} `));

export const englishGrammar: Grammar = {
  ...AROUND_SIGNS,
  word: ({ key }) => countedWord(key),
  roles: (tokens) => tokens.map((_, i) => englishRole(tokens, i)),
  key(tokens) {
    let key = '';
    for (let i = 0; i < tokens.length; i++) {
      let word = tokens[i].key;
      if (word === '-') continue;
      while (i + 1 < tokens.length && tokens[i].end >= tokens[i + 1].start && tokens[i + 1].key !== '-')
        word += tokens[++i].key;
      key = key ? `${key} ${english.singular(word)}` : english.singular(word);
    }
    return key;
  },
};
