// The lines of a claim are segments of their own, and the English of each must fit between its neighbours'.
import { clause, mapNouns, type Phrase, sequence, withArticle, words } from '../../common/tree.ts';
import { type Chunk, isNoun, isPredicate, type NounChunk, nounsOf, type PredicateChunk } from './chunk.ts';
import { asElements, isComprising } from './claim-body.ts';
import { chainOf, finite, hasAnySubject, inForm, joinRuns, runsOf } from './clauses.ts';
import { METHODS } from './grammar-words.ts';
import type { Reader } from './reader.ts';
import type { Translator } from './translator.ts';
import { startOf } from './units.ts';

const ELEMENT = /と[、;]?$/;
const CLOSER = /(?:^|と、?)を、?(さらに|更に)?(備え|具え|具備|有[しす]|含[みむん有])/;
const GOES_ON = /を、?(?:さらに|更に)?(?:備え|具え|具備し|有し|含み|含有し)(?:ており)?、/;
const PREAMBLE = /(?:であって|において)[、;:]?$/;
const HAS_SUBJECT = /(?<!又|また|しく|るい|或い|と)は|が、/;
const TOPIC = /[はが]、$/;

/** The other lines of the sentence that a segment is in. */
function neighboursOf({ input, text }: Reader) {
  const linesOf = (lines: string) => lines.replaceAll(',', '、').split('\n');
  const before = linesOf(input.before.slice(input.before.lastIndexOf('。') + 1)).filter(Boolean);
  const earlier = before.slice(before.findLastIndex((line) => /^[【[].*[】\]]$/.test(line)) + 1);
  const after = /。\s*$/.test(text) ? [] : linesOf(input.after).filter(Boolean);
  const later = after.slice(0, after.findIndex((line) => line.endsWith('。')) + 1);
  // The first line from which no element of the list follows.
  const end = later.findIndex((line) => !ELEMENT.test(line));
  const closer = end < 0 ? null : CLOSER.exec(later[end]);
  return { earlier, later, end, closer, isInList: ELEMENT.test(earlier.at(-1) ?? '') };
}
type Neighbours = ReturnType<typeof neighboursOf>;

const isMethod = (lines: readonly string[]) =>
  lines.some(
    (line) =>
      (line.endsWith('。') || PREAMBLE.test(line)) &&
      METHODS.test(line.replace(/。$/, '').replace(PREAMBLE, '')),
  );
/** A line that is a step of a method, with no one to do it. */
const isStep = (line = '') =>
  /を.*[いきしちみりえけげせてでねべめれ]、$/.test(line) &&
  !HAS_SUBJECT.test(line) &&
  !/に、$|^を/.test(line) &&
  !CLOSER.test(line);
const comprises = (closer: RegExpExecArray, form: string) => (closer[1] ? `further ${form}` : form);

/** Whether an earlier line has already led into the list that this one is in. */
function isOpened({ earlier }: Neighbours): boolean {
  const opener = earlier.findLast((line) => !ELEMENT.test(line)) ?? '';
  return PREAMBLE.test(opener) || TOPIC.test(opener);
}

function asOpener(translator: Translator, root: NounChunk, { later, end, closer }: Neighbours): Phrase {
  const noun = translator.noun(root);
  const leadsList = closer && end > 0;
  if (root.role === 'topic' || root.role === 'subject') {
    if (!leadsList) return sequence(noun, words(''));
    const head = words(
      closer[2].startsWith('有') ? 'have' : closer[2].startsWith('含') ? 'include' : 'comprise',
    );
    return sequence(
      clause('finite', { kind: 'verb', head, adverbs: closer[1] ? [words('further')] : [] }, noun),
      ':',
    );
  }
  translator.reader.drop(root.word);
  const hasSteps = METHODS.test(root.nominal.key) && isStep(later[0]);
  // A list whose lines end in other ways is still a list.
  const hasItems = later.length > 0 && /[^ぁ-ゖ][;、]$/.test(later[0]) && !/[合際時後間中]、$/.test(later[0]);
  const isListed =
    leadsList ??
    (hasSteps || hasItems || (later.length > 0 && CLOSER.test(later[0]) && !/は、/.test(later[0])));
  return sequence(
    withArticle(noun, 'a'),
    ',',
    ...(isListed || (closer && !/は、/.test(later[0]))
      ? [closer ? comprises(closer, 'comprising') : 'comprising', ':']
      : ['wherein']),
  );
}

/** Elements that go on in the next line, or that go on from the last. */
function asItems(translator: Translator, noun: NounChunk, isLast: boolean): Phrase {
  const phrase = asElements(translator.noun(noun));
  if (phrase.kind !== 'list') return phrase;
  const hasOwn = nounsOf(noun, 'conjunct').some(({ particle }) => particle === 'と');
  if (!hasOwn) return { ...phrase, semicolons: false };
  return isLast ? phrase : { ...phrase, joiner: { ...phrase.joiner, text: '' } };
}

function asElement(translator: Translator, root: NounChunk, neighbours: Neighbours): Phrase {
  const { later, end, closer, isInList } = neighbours;
  translator.reader.drop(root.word);
  const startsBare = (line = '') => /^と?、?を/.test(line);
  const isLast = startsBare(later[0]);
  const isNextLast = end === 0 ? !/と、.*(?<!こ)と、?を/.test(later[0]) : end === 1 && startsBare(later[1]);
  // The name comes last, and the translator will put it before this.
  const opens = !isInList && !isOpened(neighbours) && closer !== null && GOES_ON.test(later[end]);
  return sequence(
    opens && sequence(comprises(closer, 'comprising'), ':'),
    asItems(translator, root, isLast),
    isLast ? ',' : ';',
    isNextLast && !isLast && 'and',
  );
}

/** The elements that the verb of a list has in its own line, where the verb itself has been said before them. */
function closedList(
  translator: Translator,
  verb: PredicateChunk,
  neighbours: Neighbours,
): Phrase | undefined {
  const object = nounsOf(verb, 'object').at(0);
  const isSaid = isOpened(neighbours) || (neighbours.isInList && verb.link === 'and');
  const isAlone = verb.dependents.every(
    (each) => each === object || (each.kind === 'adverb' && each.word.text === 'further'),
  );
  const isListed =
    neighbours.isInList || (PREAMBLE.test(neighbours.earlier.at(-1) ?? '') && object?.closesList);
  if (!object || !isComprising(verb) || !isSaid || !isAlone || !isListed) return undefined;
  translator.reader.hush({ start: object.end, end: verb.end });
  return object.nominal.type === 'above' ? words('') : asItems(translator, object, true);
}

/** What a line says that may start by closing a list: "a lid, wherein the lid is red". */
function afterList(translator: Translator, last: PredicateChunk, neighbours: Neighbours): Phrase | undefined {
  const [first, second] = chainOf(last) as (PredicateChunk | undefined)[];
  const items = closedList(translator, first!, neighbours);
  if (!items) return undefined;
  const isOfPart = TOPIC.test(neighbours.earlier.findLast((line) => !ELEMENT.test(line)) ?? '');
  const goesOn = isOfPart ? 'and' : 'wherein';
  if (!second) return first!.link === 'and' ? sequence(items, ',', goesOn) : items;
  second.dependents = second.dependents.filter((each) => each !== first);
  return sequence(items, ',', goesOn, finite(translator, last));
}

/** The last line names what an earlier one has named, and English goes on from "wherein". */
function asLastLine(translator: Translator, root: NounChunk, neighbours: Neighbours): Phrase | undefined {
  const [body, ...others] = root.dependents;
  const { reader } = translator;
  const claim = neighbours.earlier.join('\n');
  if (!isPredicate(body) || neighbours.earlier.length === 0) return undefined;
  const span = { start: others.length > 0 ? startOf(others[0]) : root.start, end: root.end };
  const isNamed = ['であって', 'において'].some((word) => claim.includes(root.nominal.key + word));
  const name = (article: 'a' | 'the') =>
    mapNouns(translator.noun({ ...root, dependents: others, head: root }), (noun) => ({ ...noun, article }));
  const ending = (phrase: Phrase) => {
    if (!isNamed || !claim.includes(reader.keyOf(span))) {
      reader.doubt('line');
      return sequence(phrase, ',', name(isNamed || others.length > 0 ? 'the' : 'a'));
    }
    reader.hush(span);
    return phrase;
  };
  const isBare = chainOf(body).length === 1 && nounsOf(body, 'object').at(0)?.nominal.type === 'above';
  const listed = isBare ? undefined : afterList(translator, body, neighbours);
  if (listed) return ending(listed);
  if (isBare) return undefined;
  if (isStep(neighbours.earlier.at(-1)) && METHODS.test(root.nominal.key) && !hasAnySubject(body))
    return ending(inForm(translator, body, 'gerund'));
  const followsTopic = neighbours.earlier.some((line) => TOPIC.test(line));
  if (!isNamed && !followsTopic && !hasAnySubject(body)) return undefined;
  const runs = runsOf(translator, body, true);
  if (runs[0].subject || followsTopic) return ending(joinRuns(translator, runs, 'finite'));
  runs[0].subject = name('the');
  return joinRuns(translator, runs, 'finite');
}

function asPredicateLine(
  translator: Translator,
  root: PredicateChunk,
  neighbours: Neighbours,
): Phrase | undefined {
  const { earlier, later } = neighbours;
  const isBare = chainOf(root).length === 1 && nounsOf(root, 'object').at(0)?.nominal.type === 'above';
  if (isBare && root.link !== 'and') return inForm(translator, root, 'gerund');
  const listed = afterList(translator, root, neighbours);
  if (listed) return listed;
  if (
    later.length === 0 ||
    (root.link !== 'and' && root.link !== 'plain') ||
    chainOf(root)[0].dependents.some((each) => isNoun(each) && /topic|subject/.test(each.role))
  )
    return undefined;
  const joiner = root.word.text !== 'and' && sequence(',', root.word);
  if (earlier.some((line) => TOPIC.test(line) || /は、/.test(line)))
    return sequence(finite(translator, root, true), joiner);
  if (!translator.isClaim) return undefined;
  if (isComprising(chainOf(root)[0])) {
    const body = translator.claimBody(root);
    return sequence(body, root.link === 'and' && sequence(',', 'wherein'));
  }
  if (!isMethod([...earlier, ...later])) return sequence(inForm(translator, root, 'participle'), joiner);
  const isNextLast =
    root.link === 'and' && isStep(translator.reader.text) && !isStep(later[0]) && !/は、/.test(later[0]);
  return sequence(
    inForm(translator, root, 'gerund'),
    joiner || (root.link === 'and' && sequence(';', isNextLast && 'and')),
  );
}

/** The English of a line that is part of a longer sentence, where it differs from that of a whole one. */
export function asLineOfClaim(translator: Translator, root: Chunk): Phrase | undefined {
  const neighbours = neighboursOf(translator.reader);
  if (isPredicate(root)) return asPredicateLine(translator, root, neighbours);
  if (!isNoun(root)) return undefined;
  const isPreamble =
    root.role === 'preamble' ||
    (root.particle === 'において' && translator.isClaim && isNamedAgain(root, neighbours));
  if (isPreamble && neighbours.earlier.length > 0) translator.reader.doubt('line');
  if (isPreamble || root.role === 'topic' || root.role === 'subject')
    return asOpener(translator, root, neighbours);
  if (root.role === 'oblique' && translator.isClaim) translator.reader.doubt('line');
  if (root.particle === 'と') return asElement(translator, root, neighbours);
  return root.role === 'bare' && translator.reader.text.trimEnd().endsWith('。')
    ? asLastLine(translator, root, neighbours)
    : undefined;
}

const isNamedAgain = ({ nominal }: NounChunk, { later }: Neighbours) =>
  later.length === 0 || later.at(-1)!.endsWith(`${nominal.key.slice(-2)}。`);
