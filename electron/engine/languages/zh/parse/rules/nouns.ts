// What the rules do to noun phrases.
import { followedBy, mapNouns, type Noun, type Phrase, sequence, withArticle } from '../../../common/tree.ts';
import { type Reading, wordsOf } from '../base/reading.ts';
import { DATA, DRAWING, PROPERTY, RELATION, SUBJECT_MATTER } from '../base/word-classes.ts';

export const edit = (
  reading: Reading,
  change: (noun: Noun) => Partial<Noun>,
  more?: Partial<Reading>,
): Reading => ({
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

export const isNoun = ({ phrase }: Reading) => phrase.kind === 'noun';

export const determine = (determiner: Reading, noun: Reading): Reading => ({
  ...noun,
  determined: true,
  phrase: editFirst(noun.phrase, ({ plural }) => ({
    determiner: wordsOf(determiner),
    plural:
      determiner.plural || (plural && !/^(?:a|each|one|another|any)$|one$/.test(wordsOf(determiner).text)),
  })),
});

/** "of the rod", "for a lamp", "at the bottom", "thereof" */
function asOwner(owner: Reading, head: Reading, isPurpose: boolean): Phrase {
  if (owner.key === '其' && owner.phrase.kind === 'noun' && owner.phrase.head.kind === 'words')
    return { ...owner.phrase.head, text: 'thereof' };
  if (/^(?:技术)?领域$/.test(head.key)) {
    const isAbstract = owner.isAction || /[学术化能]$/.test(owner.key);
    return sequence('of', edit(owner, () => ({ article: 'none', plural: !isAbstract })).phrase);
  }
  if (/^(?:数量|个数|数目)$/.test(head.key))
    return sequence('of', edit(owner, () => ({ plural: true })).phrase);
  if (RELATION.test(head.key) && owner.items?.length === 2) return sequence('between', owner.phrase);
  // 壳体底部的传感器 is at the bottom, not a part of it.
  const isPlaced = owner.preposition && !head.preposition && !PROPERTY.test(head.key) && head.signed;
  if (isPlaced) return sequence(owner.preposition, owner.phrase);
  if (/比[值例]?$/.test(head.key) && owner.phrase.kind === 'list' && owner.items?.length === 2)
    return sequence('of', { ...owner.phrase, joiner: { ...owner.phrase.joiner, text: 'to' } });
  const placeWord = owner.preposition?.from && { ...owner.preposition, text: '' };
  return sequence(isPurpose && !/(?:应用|用途)$/.test(head.key) ? 'for' : 'of', placeWord, owner.phrase);
}

export function own(owner: Reading, head: Reading): Reading {
  const isPurpose =
    SUBJECT_MATTER.test(head.key) && !head.signed && !owner.determined && !owner.signed && !owner.known;
  const of = asOwner(owner, head, isPurpose);
  // "the ends of the rod and the tube"
  const isEach =
    owner.items &&
    owner.joiner &&
    wordsOf(owner.joiner).text === 'and' &&
    /(?:端|端部|直径|长度|宽度|厚度|高度|轴线)$/.test(head.key);
  if ((isEach && !head.key.includes('一')) || (head.key === '步骤' && /方法$/.test(owner.key)))
    head = edit(head, () => ({ plural: true }));
  const phrase =
    head.signed || isPurpose ? head.phrase : withArticle(head.phrase, DRAWING.test(head.key) ? 'a' : 'the');
  // The owner comes before a relative clause: "the end of the rod close to the base".
  const owned =
    phrase.kind === 'noun' ? { ...phrase, after: [of, ...(phrase.after ?? [])] } : sequence(phrase, of);
  return { ...head, items: undefined, phrase: owned, owned: true, ownerKey: owner.key };
}

export const describe = (noun: Reading, after: Phrase): Reading => ({
  ...noun,
  items: undefined,
  phrase: followedBy(noun.phrase, after),
  modified: true,
});

export const qualify = (noun: Reading, before: Phrase): Reading => ({
  ...noun,
  phrase: editFirst(noun.phrase, (first) => ({ before: [before, ...(first.before ?? [])] })),
});

export const definite = (noun: Reading): Reading => ({ ...noun, phrase: withArticle(noun.phrase, 'the') });

/** Whether a list names things of one kind, which are likely to share an owner or a clause: 源极和漏极, 温度和湿度. */
export const isOfOneKind = ({ items }: Reading) =>
  items!.every(({ owned, determined, modified }) => !(owned || determined || modified)) &&
  (items!.every(({ key }) => PROPERTY.test(key) || DATA.test(key)) ||
    items!.every(({ key }) => key.at(-1) === items![0].key.at(-1) && key.length === items![0].key.length));

export const isOpenList = ({ joiner }: Reading) => joiner?.key === '、';
export const closeList = (reading: Reading): Reading => ({ ...reading, items: undefined, joiner: undefined });

/** A place where English needs a noun: 与壳体内部 is "with the inside of the housing". Any other phrase stays as it is. */
export function asNoun({ phrase, preposition }: Reading): Phrase {
  if (!preposition?.from) return phrase;
  const { text } = preposition;
  const isIdle = /^(?:in|on|at|between)$/.test(text);
  // 与底座之间 names one of two things, not several.
  const noun =
    text === 'between'
      ? mapNouns(phrase, (each) => ({
          ...each,
          plural: each.plural && each.determiner?.text !== 'the' && each.determiner !== undefined,
        }))
      : phrase;
  return sequence(
    {
      ...preposition,
      text: isIdle
        ? ''
        : /side$/.test(text)
          ? `the ${text} of`
          : text === 'around'
            ? 'the periphery of'
            : text,
    },
    noun,
  );
}
