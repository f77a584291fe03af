// N is a name with its sign, NB a noun phrase without an owner, NP any one noun phrase, and X an NP or a list.
import {
  clause,
  followedBy,
  list,
  mapNouns,
  type Noun,
  type Phrase,
  sequence,
  withArticle,
  words,
} from '../../common/tree.ts';
import { comparative } from '../../en/inflect.ts';
import { EXPLAINED, INTRODUCING, NUMBERED, SUBJECT_MATTER } from './grammar-words.ts';
import {
  action,
  changed,
  type ChineseRule,
  doneBy,
  firstOf,
  inForm,
  lacksObject,
  only,
  plain,
  type Predicate,
  type Reading,
  reworded,
  rule,
  verbal,
  wordsOf,
} from './reading.ts';

const NEARNESS = /^(?:靠近|远离|背离|邻近|接近|朝向|面向|背向|面对|背对|相对|相反|位于|伸出|伸入|连接|对应)$/;

const edit = (reading: Reading, change: (noun: Noun) => Partial<Noun>, more?: Partial<Reading>): Reading => ({
  ...reading,
  phrase: mapNouns(reading.phrase, (noun) => ({ ...noun, ...change(noun) })),
  ...more,
});

/** Changes a noun, or the first of a list. */
function editFirst(phrase: Phrase, change: (noun: Noun) => Partial<Noun>): Phrase {
  if (phrase.kind === 'list')
    return { ...phrase, items: phrase.items.with(0, editFirst(phrase.items[0], change)) };
  return phrase.kind === 'noun' ? { ...phrase, ...change(phrase) } : phrase;
}

const isNoun = ({ phrase }: Reading) => phrase.kind === 'noun';

const determine = (determiner: Reading, noun: Reading): Reading => ({
  ...noun,
  determined: true,
  phrase: editFirst(noun.phrase, ({ plural }) => ({
    determiner: wordsOf(determiner),
    plural: plural || determiner.plural,
  })),
});

const isDefinite = (determiner: Reading) => /^(?:the|each)/.test(wordsOf(determiner).text);

function own(owner: Reading, head: Reading): Reading {
  const isPurpose = SUBJECT_MATTER.test(head.key) && !head.signed && !owner.determined && !owner.signed && !owner.known;
  if (/^(?:技术)?领域$/.test(head.key)) owner = edit(owner, () => ({ article: 'none', plural: true }));
  const of = sequence(isPurpose && !/(?:应用|用途)$/.test(head.key) ? 'for' : 'of', owner.phrase);
  const phrase = head.signed || isPurpose ? head.phrase : withArticle(head.phrase, 'the');
  // The owner comes before a relative clause: "the end of the rod close to the base".
  const owned =
    phrase.kind === 'noun' ? { ...phrase, after: [of, ...(phrase.after ?? [])] } : sequence(phrase, of);
  return { ...head, items: undefined, phrase: owned, owned: true };
}

const describe = (noun: Reading, after: Phrase): Reading => ({
  ...noun,
  items: undefined,
  phrase: followedBy(noun.phrase, after),
  modified: true,
});

const qualify = (noun: Reading, before: Phrase): Reading => ({
  ...noun,
  phrase: editFirst(noun.phrase, (first) => ({ before: [before, ...(first.before ?? [])] })),
});

const definite = (noun: Reading): Reading => ({ ...noun, phrase: withArticle(noun.phrase, 'the') });

const isAction = ({ attributive, holds, modal, negation, key, head }: Predicate) =>
  !(
    attributive ||
    holds ||
    modal ||
    negation ||
    INTRODUCING.test(key) ||
    /^(?:be|have|use|contain)\b/.test(head.text)
  );

const isBare = (verb: Predicate | undefined) => verb && !(verb.object ?? verb.negation ?? verb.modal) && verb.complements.length + verb.adverbs.length === 0;

/** 设置在底座上的 + noun. */
function relative(verbs: Reading, noun: Reading): Reading {
  const verb = firstOf(verbs);
  if (
    EXPLAINED.test(noun.key) &&
    (verb.alone || /^be\b/.test(verb.head.text) || verb.negation || (isAction(verb) && verb.object))
  ) {
    // "the advantages of a simple structure and being easy to use"
    const merits = verbs.predicates!.map(
      (each) => (each.alone && each.object) || action('gerund', verbal(each)),
    );
    return describe(
      definite(noun),
      sequence('of', merits.length > 1 ? list(merits, verbs.joiner && wordsOf(verbs.joiner)) : merits[0]),
    );
  }
  if (isAction(verb) && verb.object && SUBJECT_MATTER.test(noun.key))
    return describe(noun, sequence('for', action('gerund', verbs)));
  const isShort =
    verbs.predicates!.length === 1 && !verb.object && !verb.modal && !verb.negation && !verb.attributive && /^(?:\S+ly )?\S+$/.test(verb.head.text);
 if (isShort && verb.complements.length + verb.adjuncts.length === 0)
    return qualify(noun, inForm('participle', verbs));
  if (
    verb.modal?.text === 'can' &&
    !verb.negation &&
    !verb.attributive &&
    !lacksObject(verb) &&
    !verb.voice
  ) {
    const able = action(
      'gerund',
      changed(verbs, () => ({ modal: undefined })),
    );
    return describe(noun, sequence({ ...verb.modal, text: 'capable of' }, able));
  }
  return describe(noun, inForm('participle', verbs));
}

function weighRelative(verbs: Reading, noun: Reading): number {
  const verb = firstOf(verbs);
  if (EXPLAINED.test(noun.key)) return 0;
  if (verb.key === '包括' && verb.object?.kind === 'list') return 1.5;
  // 检测电机的温度 is more likely an action than a thing, unless the noun is a part.
  const isPlainAction =
    verb.object && !verb.attributive && !verb.holds && verb.adjuncts.length + verb.complements.length === 0;
  return (
    (isPlainAction && !noun.signed && !noun.determined ? 0.6 : 0) +
    (noun.preposition && !NEARNESS.test(verb.key) ? 1 : 0)
  );
}

/** Whether one relative clause describes a whole list: 依次 and 分别 say so, and a long list speaks against it. */
function weighSharing(verbs: Reading, { items, joiner }: Reading): number {
  const isDistributive = firstOf(verbs).adverbs.some((word) => word.kind === 'words' && /^(?:sequential|respective)ly$/.test(word.text));
  return isDistributive ? -1.2 : (joiner!.key === '、' ? 0.8 : 0) + 0.3 * (items!.length - 2);
}

/** How unlike two neighbours in a list are. */
function unlikeness(a: Reading, b: Reading): number {
  const differ = (feature: keyof Reading) => Number(Boolean(a[feature]) !== Boolean(b[feature]));
  const alike = a.key.at(-1) === b.key.at(-1) ? 0.5 : a.key[0] === b.key[0] ? 0.2 : 0;
  return (
    0.5 * differ('signed') +
    0.3 * differ('determined') +
    0.5 * differ('owned') +
    (a.modified && !b.modified ? 0.3 : 0) +
    differ('preposition') -
    alike
  );
}

function join(left: Reading, joiner: Reading, item: Reading): Reading {
  const items = [...(left.items ?? [left]), item];
  // "a method and device"
  const isShort = ({ key, determined, modified, owned, signed }: Reading, i: number) =>
    i > 0 &&
    key.length === 2 &&
    SUBJECT_MATTER.test(key) &&
    SUBJECT_MATTER.test(items[0].key) &&
    !(determined || modified || owned || signed);
  const isSaid = items[0].phrase.kind === 'noun' && items[0].phrase.determiner?.text === 'the';
  const phrases = items.map((each, i) =>
    isShort(each, i)
      ? withArticle(each.phrase, 'none')
      : isSaid
        ? withArticle(each.phrase, 'the')
        : each.phrase,
  );
  // A comma after 或 leaves the list a choice.
  const kept = joiner.key === '、' && left.joiner ? left.joiner : joiner;
  return {
    ...item,
    preposition: items.every((each) => each.preposition) ? item.preposition : undefined,
    determined: items[0].determined,
    items,
    joiner: kept,
    phrase: list(phrases, wordsOf(kept)),
  };
}

const isOpenList = ({ joiner }: Reading) => joiner?.key === '、';
const closeList = (reading: Reading): Reading => ({ ...reading, items: undefined, joiner: undefined });

const amountOf = (amount: Reading, noun: Reading): Reading => ({
  ...noun,
  phrase: sequence(amount.phrase, 'of', withArticle(noun.phrase, 'none')),
  key: '份',
});

const hasUnit = ({ key }: Reading) => !/^[\d.]+$/.test(key);

const quantities: ChineseRule[] = [
  rule('QUANTITY', 'QUANTITY UNIT', -0.8, (amount, unit) => {
    const isOne = amount.key === '1';
    return plain(
      sequence(
        amount.phrase,
        isOne ? reworded(unit, wordsOf(unit).text.replace(/(?<=[a-z]{3})s\b(?!s)/, '')) : unit.phrase,
      ),
      amount.key + unit.key,
    );
  }),
  rule('QUANTITY', 'QUANTITY TO QUANTITY', -1, (low, to, high) =>
    plain(sequence(low.phrase, to.phrase, high.phrase), low.key + to.key + high.key),
  ),
  rule('QUANTITY', 'ABOUT QUANTITY', 0, (about, amount) =>
    plain(sequence(about.phrase, amount.phrase), amount.key),
  ),
  rule('QUANTITY', 'QUANTITY OR_MORE', -0.5, (amount, more) =>
    plain(sequence(amount.phrase, more.phrase), amount.key),
  ),
  rule('NP', 'QUANTITY|FORMULA', 0.5),
  rule('NB', 'QUANTITY CLASSIFIER DE? NB', -0.5, (amount, _, __, noun) =>
    edit(qualify(noun, amount.phrase), () => ({ article: 'none', plural: amount.key !== '1' }), {
      counted: true,
    }),
  ),
  rule(
    'NB',
    'QUANTITY DE? NB',
    0.3,
    (amount, _, noun) =>
      /[份%gl克升]$/.test(amount.key) && !/[度量率比]$/.test(noun.key)
        ? amountOf(amount, noun)
        : describe(noun, sequence('of', amount.phrase)),
    { weigh: (amount) => (hasUnit(amount) ? 0 : 3) },
  ),
  rule(
    'NB',
    'N QUANTITY',
    0.5,
    (noun, amount) =>
      /[度量率比值力径间]$/.test(noun.key)
        ? describe(noun, sequence('of', amount.phrase))
        : amountOf(amount, noun),
    {
      weigh: (_, amount) => only(hasUnit(amount)),
    },
  ),
];

const names: ChineseRule[] = [
  rule('N', 'NAME', 0),
  rule('N', 'NAME|REGION SIGN', -0.5, (name, signs) =>
    edit(name, () => ({ signs: wordsOf(signs), article: NUMBERED.test(name.key) ? 'none' : undefined }), {
      signed: true,
      preposition: undefined,
    }),
  ),
  rule('N', 'NAME NUMBER', -0.3, (name, signs) =>
    edit(
      name,
      () => ({
        signs: wordsOf(signs),
        plural: signs.key.includes('、'),
        article: NUMBERED.test(name.key) ? 'none' : undefined,
      }),
      { signed: true },
    ),
  ),
  rule('N', 'N ASIDE', 0, (noun, aside) => ({ ...noun, phrase: followedBy(noun.phrase, aside.phrase) })),
  rule('N', 'N ASIDE NAME', 0.5, (first, aside, name) =>
    qualify(name, sequence(withArticle(first.phrase, 'none'), aside.phrase)),
  ),
  rule('NB', 'N', 0),
  rule('NB', 'REGION', 0.1),
  rule('REGION', 'BOTH NAME', -1.6, (both, side) => ({ ...edit(qualify(side, both.phrase), () => ({ plural: true, article: 'the' })), preposition: words(side.key === '侧' ? 'on' : 'at') }), { weigh: (_, side) => only(/^[侧端面]$/.test(side.key)) }),
  rule('NB', 'FIXED', 0, (fixed) => ({ ...fixed, determined: true })),
  rule('NB', 'DETERMINER NB', 0, determine, {
    weigh: (determiner, noun) =>
      only(isNoun(noun) && !(noun.phrase as Noun).determiner) +
      (noun.modified ? (isDefinite(determiner) || noun.opensWithNoun ? 0.6 : -0.2) : 0),
  }),
  // 所述两个, 每个所述: the article says nothing more.
  rule(
    'DETERMINER',
    'DETERMINER DETERMINER',
    0.2,
    (first, second) => {
      const [a, b] = [wordsOf(first), wordsOf(second)];
      const text =
        a.text === 'the'
          ? `the ${b.text.replace(/^an? ?/, '')}`.trim()
          : /^(?:each|a)$/.test(a.text) && b.text === 'the'
            ? a.text
            : `${a.text.replace(/ of$/, '').replace(/^a$/, 'one')} of ${b.text}`;
      return {
        key: first.key,
        plural: first.plural || second.plural || text.endsWith('of the'),
        phrase: words(text, { start: a.from!.start, end: b.from!.end }),
      };
    },
    {
      weigh: (first, second) =>
        only((wordsOf(first).text === 'the') !== wordsOf(second).text.startsWith('the')),
    },
  ),
  rule('NB', 'ITS NB', 0.3, determine, {
    weigh: (_, noun) => only(isNoun(noun) && !(noun.phrase as Noun).determiner),
  }),
  rule('NP', 'ITS REGION', 0, (its, region) => describe(region, reworded(its, 'thereof'))),
  rule('NP', 'PRONOUN', 1.2, (pronoun) => ({
    ...pronoun,
    phrase: { kind: 'noun', head: wordsOf(pronoun), article: 'none' },
  })),
  rule('NP', 'NB', 0),
  rule('X', 'NP', 0),
  rule('X', 'LIST', 0, undefined, { weigh: (items) => (isOpenList(items) ? 0.5 : 0) }),
  rule(
    'X',
    'KIND X',
    -0.8,
    (kind, noun) => ({ ...noun, determined: true, phrase: sequence(reworded(kind, ''), noun.phrase) }),
    { weigh: (_, noun) => only(noun.phrase.kind === 'sequence') },
  ),
  rule('NP', 'KIND NP', -0.8, determine, {
    weigh: (_, noun) => only(isNoun(noun) && !(noun.phrase as Noun).determiner),
  }),
  // 一种清洁牙齿的牙刷 tells what the thing is for.
  rule(
    'NP',
    'KIND VP DE NB',
    -1,
    (kind, verbs, _, noun) => determine(kind, describe(noun, sequence('for', action('gerund', verbs)))),
    {
      weigh: (_, verbs, __, noun) =>
        only(
          isAction(firstOf(verbs)) &&
            firstOf(verbs).object &&
            !firstOf(verbs).frame.state &&
            isNoun(noun) &&
            !noun.determined,
        ),
    },
  ),
  rule('NP', 'CLAIMS NP', 0, (claims, noun) => describe(definite(noun), claims.phrase)),
];

const modifiers: ChineseRule[] = [
  rule(
    'ADJECTIVE',
    'MORE ADJECTIVE',
    -0.3,
    (_, adjective) => ({ ...adjective, phrase: reworded(adjective, comparative(wordsOf(adjective).text)) }),
    {
      weigh: (_, adjective) => only(adjective.phrase.kind === 'words'),
    },
  ),
  rule('ADJECTIVE', 'VERY ADJECTIVE', 0, (very, adjective) => ({
    ...adjective,
    phrase: sequence(very.phrase, adjective.phrase),
  })),
  rule(
    'ADJECTIVE',
    'ADJECTIVE AND|VERB_AND? ADJECTIVE',
    0.3,
    (a, and, b) =>
      plain(
        list(
          [
            ...(a.phrase.kind === 'list' && and?.key === '、' && a.phrase.joiner.text === 'and'
              ? a.phrase.items
              : [a.phrase]),
            b.phrase,
          ],
          and && wordsOf(and),
        ),
        b.key,
      ),
    {
      weigh: (a, and, b) => (and ? 0 : a.key.length > 1 && b.key.length > 1 ? 0.6 : 3),
    },
  ),
  rule('NB', 'ADJECTIVE DE NB', 0, (adjective, _, noun) => qualify(noun, adjective.phrase), {
    weigh: (_, __, noun) => only(isNoun(noun)),
  }),
  rule('NP', 'ADJECTIVE DE LIST', 0.3, (adjective, _, nouns) => closeList(qualify(nouns, adjective.phrase))),
  // 纵向的导孔: a noun that tells a kind, not an owner.
  rule('NB', 'NAME DE NB', 0.2, (kind, _, noun) => qualify(noun, withArticle(kind.phrase, 'none')), {
    weigh: (kind, _, noun) =>
      only(
        /[向形状式型色]$/.test(kind.key) &&
          kind.key.length < 5 &&
          !/模型|方向|方式|模式/.test(kind.key) &&
          isNoun(noun),
      ),
  }),
  rule('NP', 'X ITS NB', 0.3, (owner, respective, noun) => own(owner, qualify(noun, respective.phrase)), {
    weigh: (_, its) => only(its.key === '各自的'),
  }),
  rule('NB', 'ADJECTIVE NB', 1.2, (adjective, noun) => qualify(noun, adjective.phrase), {
    weigh: (_, noun) => only(isNoun(noun)),
  }),
  rule(
    'NB',
    'VERB TIME DE NB',
    0,
    (verb, _, __, noun) =>
      qualify(
        definite(noun),
        sequence(
          reworded(_, ''),
          inForm(
            'participle',
            changed(verb, () => ({ voice: 'passive' })),
          ),
        ),
      ),
    {
      weigh: (_, time, __, noun) => only(time.key.endsWith('后') && isNoun(noun)),
    },
  ),
  rule('NB', 'PENDING VERB DE? NB', -0.3, (pending, verb, _, noun) =>
    describe(
      noun,
      sequence(
        pending.phrase,
        inForm(
          'infinitive',
          changed(verb, () => ({ voice: 'passive' })),
        ),
      ),
    ),
  ),
  rule('NB', 'VPS DE NB', 0.6, (verbs, _, noun) => relative(verbs, noun), {
    weigh: (verbs, _, noun) => weighRelative(verbs, noun) + only(isNoun(noun)),
  }),
  rule('NP', 'VPS DE LIST', 0.7, (verbs, _, nouns) => relative(verbs, nouns), {
    weigh: (verbs, _, nouns) =>
      weighRelative(verbs, nouns) +
      (nouns.items!.some(({ modified }) => modified) ? 2 : 0) +
      weighSharing(verbs, nouns),
  }),
  // 传感器检测的信号
  rule(
    'NB',
    'X SUO? VP DE NB',
    1.3,
    (agent, _, verbs, __, noun) =>
      describe(
        definite(noun),
        inForm(
          'participle',
          verbs.key === '对应'
            ? changed(verbs, () => ({ object: agent.phrase }))
            : doneBy(verbs, agent, /^制|组成|构成/.test(verbs.key)),
        ),
      ),
    {
      weigh: (_, suo, verbs, __, noun) =>
        only(lacksObject(firstOf(verbs))) +
        (/[性度率]$/.test(noun.key) || EXPLAINED.test(noun.key) ? 2.5 : 0) +
        (suo ? -1.5 : 0) +
        (firstOf(verbs).frame.state ? 1 : 0),
      doubt: 0.2,
    },
  ),
  // 设备运行的可靠性
  rule(
    'NP',
    'X VERB DE NB',
    1,
    (agent, verb, _, noun) => own(plain(sequence(agent.phrase, 'in', action('gerund', verb))), noun),
    {
      weigh: (_, __, ___, noun) => only(/[性度率]$/.test(noun.key)),
      doubt: 0.3,
    },
  ),
  rule(
    'NB',
    'S DE NB',
    1,
    (statement, _, noun) =>
      describe(
        definite(noun),
        sequence(
          EXPLAINED.test(noun.key) && !/[间率本]$/.test(noun.key) ? 'that' : 'where',
          statement.phrase,
        ),
      ),
    {
      weigh: (statement, _, noun) => (EXPLAINED.test(noun.key) ? (isBare(statement.predicates?.[0]) ? 1.5 : 0) : /(?:位置|区域|方向|部位|处)$/.test(noun.key) ? 0.8 : 3),
      doubt: 0.5,
    },
  ),
  rule('NB', 'AT? PLACE DE NB', 0.2, (at, place, _, noun) => ({
    ...describe(noun.signed ? noun : definite(noun), sequence(place.preposition, place.phrase)),
    opensWithNoun: !at,
  })),
  rule('NB', 'PP|SUB DE NB', 0.9, (phrase, _, noun) => describe(noun, phrase.phrase), {
    // These read better as verbs: "based on", "using".
    weigh: (phrase) => (/^(?:基于|作为|采用|利用|使用)$/.test(phrase.key) ? 1.2 : 0),
  }),
  rule(
    'NP',
    'TOWARD X DE NB|LIST',
    0,
    (_, object, __, noun) =>
      describe(
        definite(noun),
        sequence(
          /(?:影响|作用|依赖|效果)$/.test(noun.key)
            ? 'on'
            : /(?:需求|要求)$/.test(noun.key)
              ? 'for'
              : /(?:损伤|伤害|损害|污染)$/.test(noun.key)
                ? 'to'
                : 'of',
          object.phrase,
        ),
      ),
    {
      weigh: (_, __, ___, noun) =>
        noun.isAction || EXPLAINED.test(noun.key) || /性$/.test(noun.key) ? 0 : 2,
    },
  ),
  rule('NP', 'X DE NB', 0.5, (owner, _, head) => own(owner, head), {
    weigh: (owner, _, head) =>
      (owner.items ? 0.3 : 0) + (head.modified ? 0.5 : 0) + (owner.isAction && !owner.signed && owner.key.length > 3 && !EXPLAINED.test(head.key) && !SUBJECT_MATTER.test(head.key) ? 0.9 : 0) + (owner.key === '份' || owner.counted ? 3 : 0),
  }),
  rule('NP', 'X DE LIST', 0.9, (owner, _, heads) => own(owner, heads), {
    weigh: (_, __, heads) =>
      heads.items!.some(({ owned, determined, modified, known }, i) => owned || determined || modified || (i > 0 && known)) ? 2 : 0,
  }),
  rule('NP', 'X REGION', 0, own, { weigh: (owner) => (owner.items ? 0.4 : 0) }),
  rule('NP', 'NP N', 1.2, own, {
    weigh: (owner) => (owner.signed || owner.key.startsWith('本') ? 0 : owner.determined ? 2 : 3),
    doubt: 0.2,
  }),
  rule(
    'NP',
    'PLACE N|REGION',
    1.6,
    (place, noun) => describe(definite(noun), sequence(place.preposition, place.phrase)),
    { doubt: 0.3 },
  ),
  // 杆靠近底座的一端
  rule('NP', 'NP|PLACE DE? VP DE? REGION|NB', -0.2,
    (owner, _, verbs, __, region) => own(owner, describe(region, inForm('participle', verbs))),
    {
      weigh: (_, __, verbs, de, region) => only(NEARNESS.test(verbs.key) && region.preposition && isNoun(region)) + (de ? 0 : /^(?:位于|连接|对应|伸.)$/.test(verbs.key) ? 4 : 0.3),
    },
  ),
  // 化合物在制备药物中的应用
  rule('NP', 'X AT VPS|X PLACE_WORD DE NB', -1, (thing, _, field, place, __, use) => own({ ...thing, known: true }, describe(edit(use, () => ({ article: 'the' })), sequence(reworded(place, 'in'), field.predicates ? action('gerund', field) : field.phrase))), {
    weigh: (_, __, field, ___, ____, use) => only(/^(?:应用|用途)$/.test(use.key)) + (field.predicates ? -1 : 0),
  }),
  rule('NP', 'X COMBINED', -0.5, (all, result) =>
    plain(
      { kind: 'noun', head: wordsOf(result), article: 'the', after: [words('of'), all.phrase] },
      result.key,
    ),
  ),
  rule('NB', 'X WHERE DE? NB', 0, (thing, where, _, place) =>
    describe(
      definite(place),
      sequence(
        'where',
        clause('finite', { kind: 'verb', head: words('be'), after: [where.phrase] }, thing.phrase),
      ),
    ),
  ),
  rule(
    'NP',
    'X AMONG SOME',
    -0.3,
    (all, _, some) =>
      plain(
        { kind: 'noun', head: wordsOf(some), article: 'none', after: [words('of'), all.phrase] },
        some.key,
      ),
    {
      weigh: (all, _, some) => (all.items || some.key.endsWith('部分') ? -0.5 : 0),
    },
  ),
  rule('NP', 'X ETC NB', 0, (examples, etc, noun) =>
    describe(
      edit(noun, () => ({ plural: true })),
      sequence(reworded(etc, 'such as'), examples.phrase),
    ),
  ),
  rule('X', 'X ETC', 0.3, (examples, etc) => ({
    ...closeList(examples),
    phrase: sequence(examples.phrase, ',', etc.phrase),
  })),
  rule('NP', 'SUCH_AS X DE NB', 0, (such, examples, _, noun) =>
    describe(noun, sequence(such.phrase, examples.phrase)),
  ),
  rule('NP', 'NP SUCH_AS X', 1, (noun, such, examples) =>
    describe(noun, sequence(such.phrase, examples.phrase)),
  ),
  rule(
    'NB',
    'AS_IN? X SHOWN DE NB',
    0,
    (_, figure, shown, __, noun) => describe(noun, sequence(shown.phrase, figure.phrase)),
    {
      weigh: (as, _, shown) => only(as || shown.key === '所示'),
    },
  ),
];

const lists: ChineseRule[] = [
  rule('LIST', 'NP AND NP', 0, (left, and, item) => join(closeList(left), and, item), {
    weigh: (left, and, item) => unlikeness(left, item) + (and.key === '与' ? 0.3 : 0),
  }),
  rule(
    'LIST',
    'LIST AND NP',
    -0.1,
    (left, and, item) =>
      isOpenList(left) || wordsOf(left.joiner!).text === wordsOf(and).text
        ? join(left, and, item)
        : join(closeList(left), and, item),
    {
      weigh: (left, and, item) =>
        unlikeness(left.items!.at(-1)!, item) + (isOpenList(left) || and.key === '以及' ? 0 : 0.6),
    },
  ),
  rule('LIST', 'X AND_ITS NB|LIST', -0.3, (left, and, item) => {
    const its = followedBy(
      withArticle(item.phrase, 'a'),
      words(/(?:方法|工艺)$/.test(item.key) ? 'therefor' : 'thereof'),
    );
    return join(left.joiner?.key === '、' ? left : closeList(left), and, {
      ...item,
      modified: true,
      phrase: its,
    });
  }),
];

export const NOUN_RULES = [...names, ...quantities, ...modifiers, ...lists];
