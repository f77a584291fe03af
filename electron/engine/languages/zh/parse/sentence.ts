// Ties the chunks of a sentence together: Chinese sets clauses side by side where English must say how they relate.
import { clause, type Phrase, sequence, withArticle, type Words, words } from '../../common/tree.ts';
import {
  action,
  firstOf,
  inForm,
  lacksObject,
  lastOf,
  type Reading,
  trailed,
  verbOf,
  withObjectOf,
  withoutSubject,
  wordsOf,
} from './base/reading.ts';
import {
  ANNOUNCING,
  EFFECTS,
  INTRODUCING,
  PRESENTING,
  SUBJECT_MATTER,
  YIELDING,
} from './base/word-classes.ts';
import type { Chunk } from './chunks.ts';
import { isBareName, withoutArticles } from './labels.ts';
import { AWAITS_COMMANDS, isStepLabel, type Opening, type PlacedChunk } from './expectation.ts';

/**
 * What verbs without a subject would continue: nothing, the noun that the sentence is about, a clause, a method's steps,
 * or a run of purposes or effects.
 */
type Thread = 'none' | 'topic' | 'clause' | 'steps' | 'commands' | 'gerunds' | 'passives';

const FRONTED = new Set(['PP', 'SUB', 'ADVERBIAL']);
const SET_OFF =
  /^(?:at the|in |however|that is|(?:more )?specifically|further|finally|first|next|otherwise|preferably|optionally|obviously|accordingly|here|at this|for example)/;
const NOT_ONLY = /不[仅但]/;
const STEPS_FOLLOW = /方法|步骤|工艺|过程|制程/;

/** "Provided is a lamp" */
function announce(verbs: Reading): Phrase {
  const verb = firstOf(verbs);
  const isPlural = verb.object!.kind === 'list';
  const participle = clause(
    'participle',
    verbOf({ ...verb, object: undefined, voice: 'passive', complements: [], adjuncts: [] }),
  );
  return sequence(
    participle,
    isPlural ? 'are' : 'is',
    withArticle(verb.object!, 'a'),
    ...verb.complements,
    ...verb.adjuncts,
  );
}

/** 一种: what the patent is for. */
const isNewSubject = ({ phrase }: Reading) => {
  const first = phrase.kind === 'list' ? phrase.items[0] : phrase;
  return first.kind !== 'noun' || first.determiner?.text === 'a';
};

const isEffect = ({ predicates }: Reading) =>
  predicates !== undefined &&
  EFFECTS.test(predicates[0].key) &&
  predicates[0].head.text !== 'be' &&
  !(predicates[0].object?.kind === 'words' && !predicates[0].object.text);

const isAble = (reading: Reading) =>
  reading.predicates !== undefined && firstOf(reading).modal?.text === 'can' && !firstOf(reading).negation;

export class Sentence {
  readonly #chunks: readonly PlacedChunk[];
  readonly #opening: Opening;
  #thread: Thread;
  #last?: Chunk;
  /** Whether a clause would be the first to explain what has only been named. */
  #isOnlyNamed = false;
  #namesMethod = false;
  #listsPurposes = false;
  #isAfterColon = false;
  /** Whether the subject is the invention, so that the merits that follow are its own. */
  #isPraised = false;
  #isAndToCome = false;
  #isAboutLastNoun = false;
  /** Whether a "can" still governs the verbs that follow. */
  #isAble = false;
  #therebys = 0;
  doubts = 0;

  constructor(chunks: readonly PlacedChunk[], opening: Opening) {
    this.#chunks = chunks;
    this.#opening = opening;
    this.#thread = opening === 'step' ? 'steps' : opening === 'command' ? 'commands' : 'none';
  }

  join(): Phrase {
    const parts: (Phrase | string | undefined)[] = [];
    let connectives: Words[] = [];
    let fronts: Chunk[] = [];
    this.#chunks.forEach((chunk, i) => {
      const isLast = i === this.#chunks.length - 1;
      const { mark } = chunk;
      parts.push(chunk.label);
      if (isStepLabel(chunk.label)) this.#thread = 'steps';
      if (i === 0 && this.#opening === 'fresh' && chunk.connective?.text === 'thereby')
        chunk = { ...chunk, connective: { ...chunk.connective, text: 'in this way' } };
      if (chunk.connective?.text === 'in addition' && this.#chunks[i - 1]?.text.includes('既'))
        chunk = { ...chunk, connective: { ...chunk.connective, text: 'and' } };
      const isAfterNotOnly = NOT_ONLY.test(this.#chunks[i - 1]?.text ?? '');
      const isSecondHalf = chunk.connective?.text === 'and' && isAfterNotOnly;
      if (chunk.connective)
        connectives.push(isSecondHalf ? { ...chunk.connective, text: 'but' } : chunk.connective);
      else if (/^[也还]/.test(chunk.text) && isAfterNotOnly) connectives.push(words('but'));
      if (STEPS_FOLLOW.test(chunk.text)) this.#namesMethod = true;
      if (FRONTED.has(chunk.kind) && !isLast && !chunk.sign && mark === ',') return void fronts.push(chunk);
      if (chunk.kind === 'EMPTY' && !isLast && mark === ',') return;
      const next = this.#chunks.slice(i + 1).find(({ kind }) => !FRONTED.has(kind) && kind !== 'EMPTY');
      this.#isAndToCome = next?.connective?.text === 'and';
      parts.push(this.#tie(chunk, connectives, fronts, mark === ',' ? next : undefined));
      parts.push(chunk.sign);
      // A definite noun and its verbs are one clause, whatever comma parts them.
      const isSubject =
        this.#thread === 'clause' &&
        chunk.kind === 'X' &&
        next?.kind === 'VPS' &&
        (this.#last === undefined || chunk.reading.isStep);
      if (!isSubject && !(chunk.leadsIn && mark === ',')) parts.push(mark);
      if (chunk.leadsIn || (mark === ':' && this.#namesMethod))
        this.#thread = AWAITS_COMMANDS.test(chunk.text) ? 'commands' : 'steps';
      [connectives, fronts] = [[], []];
      this.#last = chunk;
      if (mark === ':') this.#isOnlyNamed = false;
      this.#isAfterColon = chunk.leadsIn || mark === ':';
    });
    return sequence(...parts);
  }

  /** Asking counts as saying it. */
  #hasSaidThereby = () => this.#therebys++ > 0;

  #tie(chunk: PlacedChunk, connectives: Words[], fronts: Chunk[], next: Chunk | undefined): Phrase {
    const { kind, reading } = chunk;
    const said = connectives.map(({ text }) => text).join(' ');
    // "determining the value according to the signal"
    const trailing =
      kind === 'VPS' && !chunk.leadsIn && this.#thread !== 'none'
        ? fronts.filter((each) => each.kind === 'PP')
        : [];
    const front = fronts
      .filter((each) => !trailing.includes(each))
      .flatMap((each) => [each.reading.phrase, !wordsOf(each.reading).text.endsWith(' that') && ',']);
    const lead = (word?: string | false, reword = (text: string) => text) =>
      sequence(
        !said && word,
        ...connectives.flatMap((each) => [
          { ...each, text: reword(each.text) },
          SET_OFF.test(each.text) && ',',
        ]),
        ...front,
      );
    const follows = this.#last !== undefined && !this.#isAfterColon && this.#last.kind !== 'EMPTY';

    this.#isAboutLastNoun = chunk.isAboutLastNoun === true;
    if (chunk.isAboutLastNoun) this.#thread = 'topic';
    if (kind === 'VPS')
      return this.#verbs(
        trailing.reduce((verbs, each) => trailed(verbs, each.reading.phrase), reading),
        said,
        lead,
        follows,
        next,
        front.length > 0,
      );
    if (kind === 'S') {
      // "acquiring an image, wherein the image has a mark"
      const explainsStep = follows && this.#thread === 'steps' && this.#last!.kind === 'VPS';
      const word =
        this.#isOnlyNamed || explainsStep
          ? 'wherein'
          : follows && next?.kind !== 'S' && !this.#isAndToCome && this.#thread !== 'none' && 'and';
      this.#isPraised =
        SUBJECT_MATTER.test(reading.subjectKey ?? '') ||
        /^(?:[本此]|该[^(]*$)/.test(chunk.text) ||
        reading.predicates?.some(({ alone }) => alone) === true;
      this.#listsPurposes = reading.predicates?.at(-1)?.key === '用于';
      this.#isAble = isAble(reading);
      // What follows 本发明提供一种灯 is about the lamp.
      const presents = reading.predicates !== undefined && PRESENTING.test(lastOf(reading).key);
      [this.#thread, this.#isOnlyNamed] = [
        presents ? 'topic' : reading.isStep ? 'steps' : 'clause',
        presents,
      ];
      return sequence(
        lead(word, (text) =>
          text === 'thereby' ? 'so that' : text === 'then' && follows ? 'and then' : text,
        ),
        reading.phrase,
      );
    }
    // 通过转动，使得阀门打开 has no other clause.
    if (reading.plainly && !this.#last && fronts.length > 0) {
      this.#thread = 'clause';
      return sequence(lead(), reading.plainly);
    }
    if (kind === 'OUTCOME') this.#thread = 'gerunds';
    if (kind !== 'X') return sequence(lead(), reading.phrase);
    const phrase = isBareName(this.#chunks, chunk, this.#opening)
      ? withoutArticles(reading.phrase)
      : reading.phrase;
    const isSubject =
      !this.#last &&
      this.#opening === 'fresh' &&
      next?.kind === 'VPS' &&
      !isNewSubject(reading) &&
      (reading.determined || !INTRODUCING.test(next.reading.key)) &&
      !reading.signed;
    if (isSubject || (reading.isStep && next?.kind === 'VPS')) {
      this.#thread = 'clause';
      return sequence(lead(), clause('finite', sequence(), phrase));
    }
    const isListed =
      this.#last?.kind === 'X'
        ? this.#chunks[0] !== this.#last
        : /^包[括含]/.test(this.#last?.reading.key ?? '');
    const endsList =
      follows &&
      isListed &&
      !(reading.items && reading.joiner?.key !== '、') &&
      next?.kind !== 'X' &&
      (this.#opening === 'fresh' || this.#last!.kind !== 'X');
    if (follows && !['topic', 'steps'].includes(this.#thread) && !INTRODUCING.test(this.#last!.reading.key))
      this.doubts += 0.7;
    [this.#thread, this.#isOnlyNamed] = ['topic', true];
    return sequence(lead(endsList && 'and'), this.#last?.leadsIn ? withArticle(phrase, 'a') : phrase);
  }

  #verbs(
    verbs: Reading,
    said: string,
    lead: (word?: string | false, reword?: (text: string) => string) => Phrase,
    follows: boolean,
    next: Chunk | undefined,
    hasFront: boolean,
  ): Phrase {
    const verb = firstOf(verbs);
    const previous = this.#last?.reading;
    const wasAble = this.#isAble;
    this.#isAble = isAble(verbs) || (wasAble && isEffect(verbs));
    const continues = follows && (this.#last!.kind === 'VPS' || this.#last!.kind === 'S');
    const and = continues && next?.kind !== 'VPS' && !this.#isAndToCome && 'and';
    const then = (text: string) => (text === 'then' && follows ? 'and then' : text);
    const go = (thread: Thread, ...parts: Phrase[]) => ((this.#thread = thread), sequence(...parts));
    const thread = this.#thread;
    if (previous?.awaitsVerb) return go(thread, lead(), action('gerund', verbs));
    // "is used for reading the data, checking it, and storing it"
    const isPurpose =
      this.#listsPurposes &&
      verb.key !== '用于' &&
      verb.object &&
      !verb.holds &&
      !verb.modal &&
      !INTRODUCING.test(verb.key) &&
      !isEffect(verbs);
    this.#listsPurposes = lastOf(verbs).key === '用于' || Boolean(isPurpose);
    if (isPurpose && said !== 'thereby') return go(thread, lead(and, then), action('gerund', verbs));

    if (
      ANNOUNCING.test(verb.key) &&
      verb.object &&
      verbs.predicates!.length === 1 &&
      thread === 'none' &&
      !verb.negation &&
      !verb.modal
    ) {
      this.#isOnlyNamed = true;
      return go('topic', lead(), announce(verbs));
    }
    if (said.startsWith('characterized'))
      return go(
        'topic',
        lead(false, (text) => text.replace('in that', 'by')),
        inForm('gerund', verbs),
      );
    if (said === 'thereby' && !verb.alone)
      return go(
        'gerunds',
        lead(false, (text) => (this.#hasSaidThereby() ? 'and' : text)),
        action('gerund', withoutAbility(verbs)),
      );
    if (verb.alone && (thread !== 'clause' || !this.#isPraised)) {
      const alone = withoutSubject(verbs);
      if (alone)
        return go(
          'passives',
          lead(and, (text) => (text === 'thereby' ? 'so that' : text)),
          alone,
        );
    }
    if (thread === 'topic') {
      if (verb.modal && verb.key !== '用于' && !hasFront)
        return go(
          'clause',
          lead(
            this.#last?.kind === 'VPS' && !this.#isAboutLastNoun && !INTRODUCING.test(previous!.key) && 'and',
          ),
          words('which'),
          inForm('finite', verbs),
        );
      return go(
        'topic',
        lead(
          this.#last?.kind === 'VPS' &&
            !this.#isAboutLastNoun &&
            !ANNOUNCING.test(previous!.key) &&
            !(INTRODUCING.test(previous!.key) && verb.frame.state && !verb.holds) &&
            and,
        ),
        inForm('participle', verbs),
      );
    }
    if (thread === 'commands') return go('commands', lead(and, then), action('bare', verbs));
    // "mixing the two to obtain a paste"
    if (
      (thread === 'steps' ||
        thread === 'passives' ||
        (previous?.predicates && lacksObject(lastOf(previous)))) &&
      continues &&
      !said &&
      YIELDING.test(verb.key) &&
      verb.object &&
      !hasFront
    )
      return go(thread, action('infinitive', verbs));
    if (thread === 'steps' && !(isEffect(verbs) && follows))
      return go('steps', lead(and, then), action('gerund', verbs));
    if (thread === 'gerunds' || thread === 'steps') {
      const isFirstEffect = isEffect(verbs) && !this.#hasSaidThereby();
      return go(
        'gerunds',
        lead(isFirstEffect ? 'thereby' : and || (next?.kind !== 'VPS' && 'and')),
        action('gerund', withoutAbility(verbs)),
      );
    }
    if (thread === 'clause' && !hasFront) {
      const before = previous?.predicates && lastOf(previous);
      const isOwnEffect =
        !before || before.alone || EFFECTS.test(before.key) || before.modal || this.#isPraised;
      if (isEffect(verbs) && !isOwnEffect && !verb.negation)
        return go(
          'gerunds',
          lead(this.#hasSaidThereby() ? 'and' : 'thereby'),
          action('gerund', withoutAbility(verbs)),
        );
      const form =
        wasAble && verbs.predicates!.every(({ key }) => EFFECTS.test(key)) && !verb.modal && !verb.negation
          ? 'bare'
          : 'finite';
      return go('clause', lead(and, then), inForm(form, withObjectOf(before, verbs)));
    }
    const passive = withoutSubject(verbs);
    if (passive) return go('passives', lead(and, then), passive);
    if (thread === 'clause') return go('clause', lead(and, then), inForm('finite', verbs));
    this.doubts += 0.5;
    this.#isOnlyNamed = INTRODUCING.test(verb.key) && !this.#last;
    // A fragment, such as a cell of a table, needs no subject.
    if ((this.#opening !== 'fresh' || this.#chunks.at(-1)!.mark === '') && !verb.modal && !follows)
      return go('topic', lead(and, then), inForm('participle', verbs));
    return go(
      'clause',
      lead(and, then),
      inForm('finite', verbs, { kind: 'words', text: 'it', guessed: true }),
    );
  }
}

/** "thereby saving time" needs no "being able to". */
function withoutAbility(verbs: Reading): Reading {
  const predicates = verbs.predicates!.map((verb) =>
    verb.modal?.text === 'can' && !verb.negation
      ? { ...verb, modal: undefined, adverbs: [{ ...verb.modal, text: '' }, ...verb.adverbs] }
      : verb,
  );
  return { ...verbs, predicates };
}
