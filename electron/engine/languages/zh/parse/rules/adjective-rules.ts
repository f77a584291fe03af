import { type Phrase, sequence, withArticle, words } from '../../../common/tree.ts';
import { comparative, toAdverb } from '../../../en/inflect.ts';
import {
  action,
  changed,
  type ChineseRule,
  firstOf,
  inForm,
  only,
  plain,
  type Predicate,
  predicate,
  type Reading,
  reworded,
  rule,
  verbal,
  wordsOf,
} from '../base/reading.ts';
import { INTRODUCING } from '../base/word-classes.ts';
import { adverb } from './verbs.ts';

const be = (phrase: Phrase, { key, frame = {} }: Reading, more?: Partial<Predicate>) =>
  verbal(predicate(words('be'), key, frame, { complements: [phrase], voice: 'active', ...more }));

const asAdverb = (adjective: string) =>
  adjective.replace(/^better$|[a-z-]+$/, (last) => (/er$/.test(last) ? last : toAdverb(last)));

export const ADJECTIVE_RULES: ChineseRule[] = [
  rule(
    'VP',
    'ADJECTIVE',
    0.7,
    (adjective) =>
      be(wordsOf(adjective).text === 'same' ? reworded(adjective, 'the same') : adjective.phrase, adjective),
    // 进风 is listed as it describes a part, and says nothing of a subject.
    { weigh: ({ key }) => (/^[进出入排][水风气液油料]$/.test(key) ? 3 : 0) },
  ),
  // 平行于轴线
  rule(
    'VP',
    'ADJECTIVE AT X',
    -0.4,
    (adjective, _, other) =>
      be(
        adjective.key.length === 1
          ? sequence(reworded(adjective, comparative(wordsOf(adjective).text)), 'than', other.phrase)
          : sequence(adjective.phrase, adjective.frame?.at ?? adjective.frame?.with ?? 'to', other.phrase),
        adjective,
      ),
    { weigh: (adjective, at) => only(at.key === '于' && adjective.phrase.kind === 'words') },
  ),
  // 比底板厚
  rule(
    'VP',
    'THAN X MORE? ADJECTIVE',
    0,
    (than, other, _, adjective) =>
      be(
        sequence(reworded(adjective, comparative(wordsOf(adjective).text)), than.phrase, other.phrase),
        adjective,
      ),
    {
      weigh: (_, __, ___, adjective) => only(adjective.phrase.kind === 'words'),
    },
  ),
  // 比底板更靠近光源
  rule(
    'VP',
    'THAN X MORE VP',
    -0.5,
    (than, other, _, near) =>
      changed(near, ({ head, complements }) => ({
        head: { ...head, text: head.text === 'be close to' ? 'be closer to' : 'be farther from' },
        complements: [...complements, sequence(than.phrase, other.phrase)],
      })),
    { weigh: (_, __, ___, near) => only(/^be (?:close to|away from)$/.test(firstOf(near).head.text)) },
  ),
  // 结构简单
  rule('VP', 'PROPERTY ADJECTIVE', -0.2, (property, adjective) => {
    const noun =
      property.phrase.kind === 'noun'
        ? {
            ...property.phrase,
            article: wordsOf(adjective).text === 'same' ? ('the' as const) : ('a' as const),
            before: [adjective.phrase],
          }
        : property.phrase;
    const alone = inForm('finite', be(adjective.phrase, adjective), withArticle(property.phrase, 'the'));
    return verbal(
      predicate(
        words('have'),
        property.key,
        { transitive: true },
        { object: noun, alone, attributive: sequence('with', noun) },
      ),
    );
  }),
  // 使用方便
  rule(
    'VP',
    'VERB ADJECTIVE',
    0.4,
    (verb, adjective) => be(sequence(adjective.phrase, action('infinitive', verb)), adjective),
    {
      weigh: (_, adjective) =>
        only(/方便|简单|便捷|简便|容易|困难|便利|安全|灵活|不便|舒适|可靠|快捷/.test(adjective.key)),
    },
  ),
  rule(
    'VP',
    'VERB ADJECTIVE',
    1.3,
    (verb, adjective) => adverb(verb, reworded(adjective, toAdverb(wordsOf(adjective).text))),
    {
      weigh: (verb, adjective) => only(adjective.phrase.kind === 'words' && !INTRODUCING.test(verb.key)),
      doubt: 0.3,
    },
  ),
  // 稳定地
  rule(
    'ADVERB',
    'ADJECTIVE ADVERBIAL_DE?',
    0.6,
    (adjective, de) => ({
      ...plain(reworded(adjective, asAdverb(wordsOf(adjective).text)), adjective.key),
      wasAdjective: de?.key !== '地',
    }),
    {
      weigh: (adjective, de) =>
        only(adjective.phrase.kind === 'words') +
        (de ? (de.key === '地' ? -1.4 : 0.3) : adjective.key.length === 1 ? 2 : 0),
    },
  ),
  rule('ADVERB', 'ADVERB ADVERBIAL_DE', -0.8, undefined, { weigh: (_, de) => (de.key === '地' ? 0 : 0.8) }),
  rule(
    'ADVERBIAL',
    'VPS|ADJECTIVE ADVERBIAL_DE',
    0.8,
    (manner) =>
      plain(
        manner.predicates
          ? sequence('while', inForm('gerund', manner))
          : sequence('in', { kind: 'noun', head: words('manner'), article: 'a', before: [manner.phrase] }),
      ),
    { weigh: (_, de) => only(de.key === '地'), doubt: 0.3 },
  ),
];
