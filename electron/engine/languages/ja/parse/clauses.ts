import {
  clause,
  type Form,
  list,
  type Phrase,
  sequence,
  type Verb,
  withArticle,
  type Words,
  words,
} from '../../common/tree.ts';
import { inflect } from '../../en/inflect.ts';
import {
  type Chunk,
  isNoun,
  isPredicate,
  type Nominal,
  type NounChunk,
  nounsOf,
  type PredicateChunk,
} from './chunk.ts';
import { ACTIVITIES, FACTS, HAVING, TELLING } from './grammar-words.ts';
import type { Translator } from './noun-phrases.ts';
import { adjectiveOf, adverbOf, headWords, isJoined, type Statement, statementOf } from './verb-phrases.ts';

/** The predicates that are joined to one, in order, with itself last. */
export const chainOf = (last: PredicateChunk): PredicateChunk[] => [
  ...last.dependents.filter(isJoined).flatMap(chainOf),
  last,
];

const ownSubject = (predicate: PredicateChunk) => nounsOf(predicate, 'topic', 'subject').at(0);
const hasAnySubject = (last: PredicateChunk) => chainOf(last).some(ownSubject);

/** Predicates with one subject, or with none. */
export interface Run extends Pick<Statement, 'front' | 'subject'> {
  verbs: Phrase[];
  predicates: PredicateChunk[];
}

export function runsOf(translator: Translator, last: PredicateChunk, hasOuterSubject: boolean): Run[] {
  const runs: Run[] = [];
  const chain = chainOf(last);
  let [isKnown, lent] = [hasOuterSubject, [] as Chunk[]];
  chain.forEach((predicate, i) => {
    const next = chain.at(i + 1);
    // In 熱を回収して利用する, both verbs have the object.
    const lends =
      next?.dependents.length === 1 &&
      !predicate.comma &&
      !next.passive &&
      next.sense?.frame.transitive &&
      !next.nominal
        ? nounsOf(predicate, 'object')
        : [];
    const shares = lends.length > 0 && isKnown;
    const dependents = predicate.dependents.filter((each) => !shares || !lends.includes(each as NounChunk));
    const own = {
      ...predicate,
      dependents,
      past:
        last.past &&
        (!last.head || (last.link === 'adverbial' && isPredicate(last.head) && last.head.past)) &&
        predicate.type === 'verb',
    };
    // In 液を塗布し、乾燥させる, the same thing is treated again.
    const lacksObject =
      !isKnown &&
      i > 0 &&
      !ownSubject(predicate) &&
      predicate.type === 'verb' &&
      !!predicate.sense?.frame.transitive &&
      !predicate.nominal &&
      nounsOf(predicate, 'object').length === 0;
    const voice = { hasOuterSubject: isKnown || lacksObject, lacksObject, lent, lends: shares };
    const { front, subject, verb } = statementOf(translator, own, voice);
    lent = shares ? lends : [];
    isKnown ||= ownSubject(predicate) !== undefined;
    const run = runs.at(-1);
    if (!run || subject) runs.push({ front, subject, verbs: [verb], predicates: [predicate] });
    else {
      run.verbs.push(front.length > 0 ? sequence(...front, verb) : verb);
      run.predicates.push(predicate);
    }
  });
  return runs;
}

/** Sets a conjunction before the last, and before any other that it does not stand for. */
function joined(translator: Translator, phrases: Phrase[], joiners: Words[], withComma: boolean): Phrase {
  if (phrases.length === 1) return phrases[0];
  const isUniform = joiners.every(({ text }) => text === joiners[0].text);
  if (isUniform && (!withComma || phrases.length > 2) && /^(?:and|or)/.test(joiners[0].text)) {
    joiners.slice(0, -1).forEach((joiner) => translator.reader.drop(joiner));
    return list(phrases, joiners.at(-1));
  }
  return sequence(phrases[0], ...joiners.flatMap((joiner, i) => [',', joiner, phrases[i + 1]]));
}

export const verbsOf = (translator: Translator, { verbs, predicates }: Run) =>
  joined(
    translator,
    verbs,
    predicates.slice(0, -1).map(({ word }) => word),
    false,
  );

export function joinRuns(translator: Translator, runs: Run[], form: Form): Phrase {
  const phrases = runs.map((run, i) =>
    sequence(
      ...run.front,
      clause(
        run.subject && i > 0 && !runs[0].subject ? 'finite' : form,
        verbsOf(translator, run),
        run.subject,
      ),
    ),
  );
  return joined(
    translator,
    phrases,
    runs.slice(0, -1).map(({ predicates }) => predicates.at(-1)!.word),
    true,
  );
}

export const finite = (translator: Translator, last: PredicateChunk, hasOuterSubject = false) =>
  joinRuns(translator, runsOf(translator, last, hasOuterSubject), 'finite');

const inForm = (translator: Translator, last: PredicateChunk, form: Form) =>
  joinRuns(translator, runsOf(translator, last, true), form);

/** A clause that says when, why or how. */
export function adverbial(translator: Translator, predicate: PredicateChunk): Phrase {
  const { word, link, type, head, dependents } = predicate;
  const hasSubject = hasAnySubject(predicate);
  const said = (text: string, form: Form) =>
    sequence(
      { ...word, text },
      form === 'finite' ? finite(translator, predicate) : inForm(translator, predicate, form),
    );
  const frame = isPredicate(head) ? head.sense?.frame : undefined;
  if (link === 'manner' && type === 'adjective' && dependents.length === 0 && !predicate.negation)
    return adverbOf(translator.reader, predicate);
  if (link === 'manner')
    return predicate.modal
      ? sequence('so as to be able', inForm(translator, predicate, 'infinitive'))
      : said('so as', 'infinitive');
  // Without a verb of saying or thinking, と is a condition.
  if (link === 'complement' && word.text === 'that' && !frame?.clause) return said('when', 'finite');
  if (link === 'complement' || link === 'and') return said(word.text, 'finite');
  if (link === 'clause' || link === 'plain' || link === 'purpose')
    return said(
      link === 'clause' ? word.text : 'where',
      hasSubject || word.text !== 'when' ? 'finite' : predicate.passive ? 'participle' : 'finite',
    );
  if (
    word.text === 'so' &&
    TELLING.test(predicate.key) &&
    !hasSubject &&
    nounsOf(predicate, 'object').length === 0
  )
    return sequence(
      { ...word, text: 'as' },
      inForm(translator, { ...predicate, passive: true }, 'participle'),
    );
  if (word.text === 'so') {
    const isDesign =
      isPredicate(head) && (/^(?:構成|設計|適合|設定|する)$/.test(head.key) || frame?.infinitive);
    return hasSubject ? said('such that', 'finite') : said(isDesign ? '' : 'so as', 'infinitive');
  }
  if (word.text === 'in order')
    return hasSubject ? said('so that', 'finite') : said('in order', 'infinitive');
  // In a procedure nobody acts, and what is treated first is the subject throughout.
  const isProcedure =
    /after|before/.test(word.text) &&
    isPredicate(head) &&
    !head.head &&
    !hasAnySubject(head) &&
    nounsOf(predicate, 'object').length > 0;
  return hasSubject || isProcedure
    ? said(
        word.text.replace(/^by$|^in response to$/, 'when'),
        /^(?:without|instead of)$/.test(word.text) ? 'gerund' : 'finite',
      )
    : said(word.text, 'gerund');
}

/** A clause before こと. */
export function fact(translator: Translator, predicate: PredicateChunk, noun: Chunk): Phrase {
  const role = isNoun(noun) ? noun.role : 'subject';
  const frame = isPredicate(noun.head) ? noun.head.sense?.frame : undefined;
  if (!hasAnySubject(predicate))
    return inForm(translator, predicate, role === 'subject' || role === 'topic' ? 'infinitive' : 'gerund');
  if (frame?.fromGerund && role === 'object') {
    const runs = runsOf(translator, predicate, false);
    if (runs.length === 1)
      return sequence(
        ...runs[0].front,
        runs[0].subject,
        'from',
        clause('gerund', verbsOf(translator, runs[0])),
      );
    return sequence('a situation in which', joinRuns(translator, runs, 'finite'));
  }
  return sequence(role === 'oblique' ? 'the fact that' : 'that', finite(translator, predicate));
}

/** A clause whose subject is not the noun that it describes. */
function withOwnSubject(translator: Translator, predicate: PredicateChunk): Phrase {
  const { type, sense, passive, dependents } = predicate;
  const isAlone = chainOf(predicate).length === 1;
  const isActive =
    type === 'verb' && !passive && sense?.frame.transitive && !sense.frame.intransitive && !predicate.nominal;
  if (
    isAlone &&
    isActive &&
    nounsOf(predicate, 'object').length === 0 &&
    !dependents.some((each) => isPredicate(each) && each.link === 'complement')
  ) {
    const { front, verb } = statementOf(translator, predicate, { hasOuterSubject: true, lacksObject: true });
    const isHad = HAVING.test(predicate.key) && verb.kind === 'verb';
    return sequence(
      ...front,
      clause('participle', isHad ? { ...verb, head: { ...verb.head, text: 'possess' } } : verb),
    );
  }
  const runs = runsOf(translator, predicate, true);
  if (runs.every(({ subject }) => !subject)) return joinRuns(translator, runs, 'participle');
  translator.reader.doubts += 0.3;
  const hasGoal = nounsOf(predicate, 'oblique').some(({ particle }) => particle === 'に');
  const preposition = (type === 'verb' && !hasGoal && sense?.frame.at) || 'in';
  return runs[0].subject
    ? sequence(`${preposition} which`, joinRuns(translator, runs, 'finite'))
    : joinRuns(translator, runs, 'relative');
}

/** One word that English sets before the noun: "a large hole", "the selected mode". */
function asAttribute({ reader, noun }: Translator, predicate: PredicateChunk): Phrase | undefined {
  const { type, dependents, negation, modal, twins, adverbs, sense, passive, past, link } = predicate;
  if (type === 'copula' && !negation && dependents.length === 0 && reader.text[predicate.end - 1] === 'な')
    return withArticle(noun(predicate), 'none');
  const isAble = modal?.text === 'can' && /^[a-z]+$/.test(sense?.english ?? '');
  if (
    negation ||
    (modal && !isAble) ||
    twins.length + adverbs.length > 0 ||
    link !== 'plain' ||
    predicate.nominal
  )
    return undefined;
  if (dependents.some(({ kind }) => kind !== 'adverb') || (dependents.length > 0 && type !== 'adjective'))
    return undefined;
  const head = type === 'adjective' ? adjectiveOf(reader, predicate) : headWords(reader, predicate);
  if (head.open && modal) return undefined;
  if (head.open || type === 'adjective') return sequence(...dependents.map((each) => each.word), head);
  if (isAble)
    return sequence(
      { ...modal, text: '' },
      {
        ...head,
        text: `${inflect(head.text, 'ing')
          .slice(0, -3)
          .replace(/(?<![aeiou])y$/, 'i')
          .replace(/[cg]$/, '$&e')}able`,
      },
    );
  const isDone = passive || (past && sense!.frame.transitive) || sense!.frame.state;
  if (
    head.text.includes(' ') ||
    (!isDone &&
      sense!.frame.transitive &&
      !sense!.frame.intransitive &&
      !/^(?:adjoin|face|oppose)$/.test(head.text))
  )
    return undefined;
  return { ...head, text: inflect(head.text, isDone || past ? 'past participle' : 'ing') };
}

export function relative(translator: Translator, predicate: PredicateChunk, noun: Nominal) {
  const attribute = asAttribute(translator, predicate);
  if (attribute) return { phrase: attribute, standsBefore: true };
  if (predicate.link === 'purpose' && predicate.word.text !== 'for')
    return {
      phrase: adverbial(translator, {
        ...predicate,
        link: predicate.word.text === 'until' ? 'clause' : 'adverbial',
      }),
    };
  const chain = chainOf(predicate);
  const isActive = chain.some(({ type, passive, key }) => type === 'verb' && !passive && !HAVING.test(key));
  const said = (text: string, form: Form, last = predicate) => ({
    phrase: sequence({ ...predicate.word, text }, inForm(translator, last, form)),
  });
  if (hasAnySubject(predicate)) {
    const isStated = FACTS.test(noun.key) || predicate.link === 'purpose';
    return {
      phrase: isStated
        ? sequence(
            { ...predicate.word, text: predicate.link === 'purpose' ? 'so that' : 'that' },
            finite(translator, predicate),
          )
        : sequence({ ...predicate.word, text: '' }, withOwnSubject(translator, predicate)),
    };
  }
  if (predicate.link === 'purpose') return said('for', 'gerund');
  if (isActive && !predicate.past && (ACTIVITIES.test(noun.key) || FACTS.test(noun.key)))
    return said('of', 'gerund');
  if (isActive && noun.key.endsWith('手段') && !predicate.modal) return said('for', 'gerund');
  if (
    predicate.modal?.text === 'can' &&
    !predicate.negation &&
    chain.every(({ modal }) => modal === predicate.modal || !modal) &&
    nounsOf(predicate, 'object').length > 0
  ) {
    translator.reader.drop(predicate.modal);
    return said('capable of', 'gerund', { ...predicate, modal: undefined });
  }
  const isState = chain.every(
    ({ sense, past, dependents, key }) =>
      past ||
      key === 'なる' ||
      sense?.frame.transitive === false ||
      (sense?.frame.state && !dependents.some((each) => isNoun(each) && each.role === 'object')),
  );
  return said('', isActive && !isState ? 'relative' : 'participle');
}

/** "comprising: …, wherein …" */
export function claimBody(translator: Translator, last: PredicateChunk): Phrase {
  const parts: (Phrase | string)[] = [];
  let wherein: Run[] = [];
  const flush = () => {
    if (wherein.length > 0) parts.push(',', 'wherein', joinRuns(translator, wherein, 'finite'));
    wherein = [];
  };
  const runs = runsOf(translator, last, true);
  for (const run of runs) {
    const [first] = run.predicates;
    const isComprising =
      HAVING.test(first.key) &&
      !first.passive &&
      !first.negation &&
      !first.modal &&
      (!run.subject || restatesSubject(first));
    if (run.subject && !isComprising) {
      wherein.push(run);
      continue;
    }
    const previous = runs[runs.indexOf(run) - 1]?.predicates.at(-1);
    if (previous?.word.text === 'and') translator.reader.drop(previous.word);
    flush();
    if (isComprising) run.verbs[0] = comprising(run.verbs[0] as Verb, first);
    parts.push(
      ...(run.subject ||
      !isComprising ||
      nounsOf(last.head!, 'preamble').length + last.head!.dependents.length > 1
        ? [',']
        : []),
      ...run.front,
      clause('gerund', verbsOf(translator, run), run.subject),
    );
    if (run.predicates.at(-1)!.word.text === 'and') translator.reader.drop(run.predicates.at(-1)!.word);
  }
  flush();
  return sequence(...parts);
}

/** Xであって、前記Xは…を備える */
function restatesSubject(predicate: PredicateChunk): boolean {
  let claimed: Chunk | undefined = predicate;
  while (isPredicate(claimed)) claimed = claimed.head;
  return isNoun(claimed) && claimed.nominal.key === ownSubject(predicate)?.nominal.key;
}

function comprising(verb: Verb, predicate: PredicateChunk): Verb {
  const [object, ...rest] = verb.after ?? [];
  const isList = nounsOf(predicate, 'object').some((noun) =>
    nounsOf(noun, 'conjunct').some(({ particle, comma }) => particle === 'と' && comma),
  );
  const head =
    predicate.key === '有する' &&
    !isList &&
    !/工程|ステップ/.test(nounsOf(predicate, 'object')[0]?.nominal.key ?? '')
      ? verb.head
      : { ...verb.head, text: 'comprise' };
  return object
    ? { ...verb, head, after: [...(isList ? [words(':')] : []), withArticle(object, 'a'), ...rest] }
    : verb;
}
