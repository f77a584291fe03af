import { clause, type Form, type Phrase, sequence } from '../../common/tree.ts';
import { type Chunk, isNoun, isPredicate, nominalOf, nounsOf, type PredicateChunk } from './chunk.ts';
import { chainOf, finite, hasAnySubject, inForm, joinRuns, ownSubject, runsOf, verbsOf } from './clauses.ts';
import { AGENTS, TELLING } from './grammar-words.ts';
import { adverbOf } from './predicate-words.ts';
import type { Translator } from './translator.ts';
import { endOfList, isHaving } from './units.ts';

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
  if (link === 'manner') {
    if (predicate.modal && !predicate.negation)
      return sequence('so as to be able', inForm(translator, predicate, 'infinitive'));
    if (hasSubject) return said('such that', 'finite');
    if (type === 'adjective' && predicate.sense?.frame.with) return said('', 'participle');
    return said(isPredicate(head) && head.key === '構成' ? '' : 'so as', 'infinitive');
  }
  if (word.text === 'so' && !hasSubject && /^(?:明らか|分かる|わかる)$/.test(predicate.key)) {
    translator.reader.hush(predicate.span);
    return sequence({ ...word, text: 'as is clear' }, ...dependents.map((each) => translator.adjunct(each)));
  }
  // Without a verb of saying or thinking, と is a condition.
  if (link === 'complement' && word.text === 'that' && !frame?.clause) {
    return adverbial(translator, { ...predicate, link: 'clause', word: { ...word, text: 'when' } });
  }
  if (link === 'complement' || link === 'and') return said(word.text, 'finite');
  if (
    link === 'clause' &&
    predicate.key === '見る' &&
    !hasSubject &&
    nounsOf(predicate, 'object').length === 0
  )
    return sequence(word, inForm(translator, { ...predicate, passive: true }, 'participle'));
  if (link === 'plain' || link === 'purpose') {
    translator.reader.doubt('stray');
    return said('where', 'finite');
  }
  const doer = isPredicate(head) ? ownSubject(chainOf(head)[0]) : undefined;
  const isOwnDeed =
    !hasSubject &&
    doer?.role === 'topic' &&
    doer.start < predicate.start &&
    AGENTS.test(doer.nominal.key) &&
    !predicate.passive &&
    !predicate.negation &&
    nounsOf(predicate, 'object').length > 0;
  if (isOwnDeed && word.text === 'when') return said('when', 'gerund');
  const isElliptic =
    !hasSubject && word.text === 'when' && predicate.passive && !dependents.some(isPredicate);
  if (link === 'clause') return said(word.text, isElliptic ? 'participle' : 'finite');
  if (
    (word.text === 'so' || (word.text === 'as' && link === 'adverbial')) &&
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
    return hasSubject
      ? said('so that', 'finite')
      : said(
          isPredicate(head) && head.passive && /^(?:用いる|使用)$/.test(head.key) ? '' : 'in order',
          'infinitive',
        );
  // In a procedure nobody acts, and what is treated first is the subject throughout.
  const isProcedure =
    /after|before/.test(word.text) &&
    isPredicate(head) &&
    !head.head &&
    !hasAnySubject(head) &&
    nounsOf(predicate, 'object').length > 0;
  if (hasSubject && /^(?:without|instead of)$/.test(word.text)) translator.reader.doubt('literal', 0.5);
  return hasSubject || isProcedure
    ? said(
        word.text.replace(/^(?:merely )?by$|^in response to$|^in$/, 'when'),
        /^(?:without|instead of|in addition to)$/.test(word.text) ? 'gerund' : 'finite',
      )
    : said(word.text, 'gerund');
}

/** A clause before こと. */
export function fact(translator: Translator, predicate: PredicateChunk, noun: Chunk): Phrase {
  if (/^(?:ため|から)$/.test(nominalOf(noun)?.key ?? ''))
    return sequence('because', finite(translator, predicate));
  const role = isNoun(noun) ? noun.role : 'subject';
  const frame = isPredicate(noun.head) ? noun.head.sense?.frame : undefined;
  const isExtraposed =
    isPredicate(noun) ||
    ((role === 'subject' || role === 'topic') && isPredicate(noun.head) && noun.head.type === 'adjective');
  if (!hasAnySubject(predicate)) {
    const isTold = role === 'object' && frame?.clause && (predicate.past ?? predicate.type !== 'verb');
    if (isTold) return sequence('that', finite(translator, predicate));
    return inForm(translator, predicate, isExtraposed ? 'infinitive' : 'gerund');
  }
  // The steps of a method, each with who takes it.
  if (isHaving(endOfList(noun).head) && role !== 'subject' && role !== 'topic')
    return joinRuns(translator, runsOf(translator, predicate, false), 'gerund');
  if (
    role === 'oblique' ||
    role === 'conjunct' ||
    (role === 'object' && !frame?.clause && !frame?.fromGerund)
  )
    translator.reader.doubt('literal', 0.6);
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
