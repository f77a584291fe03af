import type { CompoundConstituents, Constituent } from '../../../../shared/compounds.ts';
import type { Action } from '../../../../shared/history.ts';
import { msg, UserError } from '../../../../shared/message.ts';
import { overlaps, type Span } from '../../../../shared/text.ts';
import { englishWords, sourceAtoms } from '../../../engine/compounds/compound.ts';
import { languages } from '../../../engine/languages/index.ts';
import {
  decodeConstituents,
  findCompound,
  storeConstituents,
} from '../../data/compounds/stored-constituents.ts';
import { noteStepOnPair } from '../../data/lexicon/entry-history.ts';
import { pairKeys, type TermPair } from '../../data/pairs/keys.ts';
import type { Db } from '../../store/db.ts';
import { undoable } from '../../store/history/actions.ts';
import { write } from '../../store/write.ts';
import { splitOnTheSpot } from './knowledge.ts';

const unitsOf = ({ lang, source, target }: TermPair) => ({
  sourceUnits: sourceAtoms(languages[lang], source),
  targetUnits: englishWords(target),
});

/** The parts of a pair, in the spelling that was split, which may differ in script, case or number. */
export function constituentsOf(db: Db, pair: TermPair): CompoundConstituents | null {
  const stored = findCompound(db, pairKeys(pair));
  const { source, target } = stored ?? pair;
  const parts = stored ? decodeConstituents(stored.parts) : splitOnTheSpot(db, pair);
  if (!parts) return null;
  return {
    source,
    target,
    parts,
    corrected: stored?.corrected === 1,
    ...unitsOf({ ...pair, source, target }),
  };
}

const areApart = (spans: readonly Span[], units: readonly Span[]) =>
  spans.every(
    (span, i) =>
      span.start < span.end &&
      units.some(({ start }) => start === span.start) &&
      units.some(({ end }) => end === span.end) &&
      !spans.slice(0, i).some((other) => overlaps(span, other)),
  );

/** The lexicographer's own parts, which no later job changes, and from which it learns. */
export function correctConstituents(db: Db, pair: TermPair, parts: readonly Constituent[]): Action {
  const { sourceUnits, targetUnits } = unitsOf(pair);
  const side = (name: keyof Constituent) => parts.map((part) => part[name]);
  if (!areApart(side('source'), sourceUnits) || !areApart(side('target'), targetUnits))
    throw new UserError(msg('Each part must be whole characters and words, and no two parts may overlap.'));
  const keys = pairKeys(pair);
  const label = msg('Corrected the parts of {term}', { term: pair.source });
  const inOrder = parts.toSorted((a, b) => a.source.start - b.source.start);
  return write(db, () => {
    const action = undoable(db, { scope: 'lexicon', label, tables: ['compounds'] }, () =>
      storeConstituents(db, { ...pair, ...keys }, inOrder, true),
    );
    return noteStepOnPair(db, keys, action);
  });
}
