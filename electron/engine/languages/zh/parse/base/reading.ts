import type { Rule } from '../../../common/chart.ts';
import type { Frame } from '../../../common/parsing.ts';
import { clause, type Form, list, type Phrase, sequence, type Words, words } from '../../../common/tree.ts';
import { INTRODUCING, MAKING } from './word-classes.ts';

/** A verb with what it has gathered. Its voice is settled only once it is known whether it has a subject. */
export interface Predicate {
  head: Words;
  key: string;
  frame: Frame;
  object?: Phrase;
  /** Its goal or partner, which stand next to the object. */
  complements: Phrase[];
  adjuncts: Phrase[];
  adverbs: Phrase[];
  negation?: Words;
  modal?: Words;
  voice?: 'active' | 'passive';
  /** Whether 了 follows it, which it seldom does in a relative clause. */
  isDone?: boolean;
  /** Whether 与 has given it a partner. */
  hasPartner?: boolean;
  /** The owner of that partner. */
  partnersOwner?: string;
  /** 设有, 安装有: the object is what the subject has on it. */
  holds?: boolean;
  /** Its English after a noun, where that is no participle: "for cutting". */
  attributive?: Phrase;
  /** Its English where it has no subject: "the structure is simple". */
  alone?: Phrase;
}

/** What the chart holds for a stretch of text. */
export interface Reading {
  phrase: Phrase;
  /** The folded word, or the head of the phrase. */
  key: string;
  frame?: Frame;
  plural?: boolean;
  /** Of a noun phrase: whether it ends in a sign, and has a determiner, a modifier with 的, or an owner. */
  signed?: boolean;
  determined?: boolean;
  modified?: boolean;
  owned?: boolean;
  /** Whether the name ends in a verb, and so may name an action. */
  isAction?: boolean;
  /** Whether the reader has met the name. */
  known?: boolean;
  /** Whether it opens with a number, or with a noun that is not its head. */
  counted?: boolean;
  opensWithNoun?: boolean;
  /** Of a list. */
  items?: Reading[];
  joiner?: Reading;
  joiners?: Reading[];
  /** Of a noun phrase with an owner: the owner's head. */
  ownerKey?: string;
  /** Of an OUTCOME: its clause, without "so that". */
  plainly?: Phrase;
  /** Of a place, or of a noun that names one: "on" for 表面. */
  preposition?: Words;
  /** Of a place that needs no preposition: "thereon". */
  isAdverb?: boolean;
  /** Of an adverb: whether it is an adjective with no 地. */
  wasAdjective?: boolean;
  /** Of a noun phrase: whether it is a step of a method. */
  isStep?: boolean;
  /** Of 用于 with a phrase: whether the next chunk holds its verb. */
  awaitsVerb?: boolean;
  /** Of a SUB. */
  isClause?: boolean;
  predicates?: Predicate[];
  /** Of a clause: the head of its subject. */
  subjectKey?: string;
}

export type ChineseRule = Rule<Reading>;

export const rule = (
  makes: string,
  pattern: string,
  cost: number,
  build: ChineseRule['build'] = (only) => only,
  more: Pick<ChineseRule, 'weigh' | 'doubt'> = {},
): ChineseRule => ({ makes, pattern, cost, build, ...more });

/** For `weigh`. */
export const only = (isAllowed: unknown) => (isAllowed ? 0 : Infinity);

export const plain = (phrase: Phrase, key = ''): Reading => ({ phrase, key });

/** The English of a single word. */
export const wordsOf = ({ phrase }: Reading): Words => (phrase.kind === 'words' ? phrase : words(''));

/** The same source word, in other English. */
export const reworded = (word: Reading, text: string): Words => ({ ...wordsOf(word), text });

export const predicate = (head: Words, key: string, frame: Frame, more?: Partial<Predicate>): Predicate => ({
  head,
  key,
  frame,
  complements: [],
  adjuncts: [],
  adverbs: [],
  ...more,
});

export const verbal = (...predicates: Predicate[]): Reading => ({
  phrase: words(''),
  key: predicates[0].key,
  predicates,
});

export const firstOf = ({ predicates }: Reading) => predicates![0];
export const lastOf = ({ predicates }: Reading) => predicates![predicates!.length - 1];

/** The verb phrase with its first verb changed. Its short forms no longer say all, unless they are given anew. */
export const changed = (reading: Reading, change: (verb: Predicate) => Partial<Predicate>): Reading => ({
  ...reading,
  predicates: reading.predicates!.map((verb, i) =>
    i === 0 ? { ...verb, attributive: undefined, alone: undefined, ...change(verb) } : verb,
  ),
});

/** The verb phrase with something added at its very end. */
export const trailed = (reading: Reading, adjunct: Phrase): Reading => ({
  ...reading,
  predicates: reading.predicates!.map((verb, i, all) =>
    i < all.length - 1
      ? verb
      : {
          ...verb,
          adjuncts: [...verb.adjuncts, adjunct],
          attributive: verb.attributive && sequence(verb.attributive, adjunct),
          alone: verb.alone && sequence(verb.alone, adjunct),
        },
  ),
});

export const lacksObject = ({ object, frame, voice }: Predicate) =>
  !object && !voice && frame.transitive === true;

/** 接收信号并发送给终端 sends what was received. */
export const withObjectOf = (before: Predicate | undefined, verbs: Reading): Reading => {
  const verb = firstOf(verbs);
  const passesOn =
    before?.object &&
    !before.holds &&
    !before.frame.state &&
    !before.voice &&
    !INTRODUCING.test(before.key) &&
    !/^be\b/.test(before.head.text);
  return passesOn &&
    lacksObject(verb) &&
    /^(?:send|transmit|forward|output|transfer|convey|deliver|upload|report|feed back|store)$/.test(
      verb.head.text,
    )
    ? changed(verbs, () => ({ object: words('it') }))
    : verbs;
};

/** 电机连接齿轮 tells a state: "the motor is connected to the gear". */
const JOINING = /(?:^|ly )(?:connect|couple|hinge)$/;

/** `acts` says that whoever is meant does the action, as in the steps of a method. */
export function verbOf(verb: Predicate, acts = false): Phrase {
  const { head, frame, object, negation, modal, adverbs, holds } = verb;
  // 用于安装在车上: what is mounted is the subject.
  const isPlaced = frame.state && verb.complements.length > 0 && !verb.hasPartner;
  const undergoes = lacksObject(verb) && (!acts || isPlaced) && (!frame.intransitive || frame.state);
  const isState = !object && !frame.transitive && frame.state;
  const isJoined = object && !acts && JOINING.test(head.text) && !verb.hasPartner;
  const passive =
    !/^be\b/.test(head.text) &&
    (holds || isJoined || verb.voice === 'passive' || (!verb.voice && (undergoes || isState)));
  const preposition = holds || isJoined ? (frame.with ?? 'with') : frame.obj;
  const after = [...(object ? [sequence(preposition, object)] : []), ...verb.complements, ...verb.adjuncts];
  return { kind: 'verb', head, passive, negation, modal, adverbs, after };
}

/** The verbs of a verb phrase, in one form. */
export function inForm(form: Form, reading: Reading, subject?: Phrase, acts = false): Phrase {
  const verbs = reading.predicates!;
  const joiner = reading.joiner && wordsOf(reading.joiner);
  const [{ modal, negation }] = verbs;
  // "can slide and turn", "does not slide or turn"
  const sharesHelper = form === 'finite' && (modal || (negation && joiner?.text === 'or'));
  const items = verbs.map((verb, i) => {
    if (form === 'participle' && verb.attributive) return verb.attributive;
    // "disposed in the tube and capable of sliding"
    if (form === 'participle' && i > 0 && verb.modal?.text === 'can' && !verb.negation)
      return sequence(
        { ...verb.modal, text: 'capable of' },
        clause('gerund', verbOf({ ...verb, modal: undefined }, acts)),
      );
    const isGoverned = i > 0 && sharesHelper && !verb.modal && !verb.negation;
    return isGoverned ? clause('bare', verbOf(verb, acts)) : verbOf(verb, acts);
  });
  return clause(form, items.length > 1 ? list(items, joiner) : items[0], subject);
}

/** "for cutting the sheet", "to cut the sheet" */
export const action = (form: Form, reading: Reading) => inForm(form, reading, undefined, true);

/** A clause whose subject the source leaves unsaid: "the efficiency is improved". */
export function withoutSubject(reading: Reading): Phrase | undefined {
  const clauses = reading.predicates!.map((verb) => {
    if (verb.alone) return verb.alone;
    if (verb.key === '存在' && verb.object)
      return clause('finite', verbOf({ ...verb, head: { ...verb.head, text: 'be' } }), words('there'));
    if (
      !verb.object ||
      verb.voice === 'passive' ||
      verb.frame.obj ||
      /^(?:be|have|comprise|contain|make it|cause|enable)\b/.test(verb.head.text)
    )
      return undefined;
    return clause(
      'finite',
      verbOf({ ...verb, object: undefined, holds: false, voice: 'passive' }),
      verb.object,
    );
  });
  if (!clauses.every((each) => each !== undefined)) return undefined;
  return clauses.length > 1 ? list(clauses, reading.joiner && wordsOf(reading.joiner)) : clauses[0];
}

/** "driven by the motor", or "made of steel" where the agent may be what something is made from. */
export function doneBy(verbs: Reading, agent: Reading | undefined, mayBeMaterial: boolean): Reading {
  const making = mayBeMaterial && MAKING.get(verbs.key);
  if (verbs.key === '受到' && agent)
    return doneBy(
      { ...changed(verbs, ({ head }) => ({ head: { ...head, text: 'experience' } })), key: '' },
      agent,
      false,
    );
  if (making && agent)
    return changed(verbs, ({ head }) => ({ head: { ...head, text: making }, object: agent.phrase }));
  return changed(verbs, ({ object, complements }) => ({
    voice: object ? undefined : 'passive',
    complements: agent ? [...complements, sequence('by', agent.phrase)] : complements,
  }));
}
