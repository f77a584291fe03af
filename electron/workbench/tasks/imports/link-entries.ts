import type { FiledEntry } from '../../../../shared/imports.ts';
import { msg } from '../../../../shared/message.ts';
import { sensesOf } from '../../../engine/senses/hierarchy.ts';
import { wordNet } from '../../assist/senses/word-senses.ts';
import { setRelation } from '../../data/lexicon/relations.ts';
import { pairKeys } from '../../data/pairs/keys.ts';
import { senseDecisionsOf, storeSenseDecision } from '../../data/senses/sense-decisions.ts';
import { markChanged } from '../../store/revisions.ts';
import { write } from '../../store/write.ts';
import type { ImportRun } from './import-run.ts';

/** Relations may point ahead in a file, and senses belong to no import: both are stored once all of it has been read. */
export function entryLinker({ db, reading }: ImportRun) {
  const entryIds = new Map<string, number>();
  const waiting: (Pick<FiledEntry, 'relations' | 'senses'> & { entryId: number })[] = [];

  function acceptSense({ synset, ...pair }: NonNullable<FiledEntry['senses']>[number]): void {
    if (!sensesOf(wordNet(), pair.target).some((sense) => sense.synset === synset))
      return reading.note?.(msg('Senses that WordNet 3.1 does not have were left out.'));
    const keys = pairKeys(pair);
    const isDecided = senseDecisionsOf(db, pair.lang, keys.sourceKey).some(
      (made) => made.targetKey === keys.targetKey && (made.status === 'accepted' || made.synset === synset),
    );
    if (isDecided) return;
    const decision = { ...pair, ...keys, synset, status: 'accepted', method: 'picked' } as const;
    storeSenseDecision(db, decision, wordNet().synset(synset).words);
  }

  function store(): void {
    for (const { entryId, relations = [], senses = [] } of waiting) {
      for (const { kind, ref } of relations) {
        const other = entryIds.get(ref);
        if (other) setRelation(db, entryId, other, kind);
        else reading.note?.(msg('Relations to entries that are not in the file were left out.'));
      }
      senses.forEach(acceptSense);
    }
    markChanged(db, 'lexicon');
  }

  return {
    note({ ref, relations, senses }: FiledEntry, entryId: number): void {
      if (ref) entryIds.set(ref, entryId);
      if (relations ?? senses) waiting.push({ entryId, relations, senses });
    },
    finish(): void {
      if (waiting.length > 0) write(db, store);
    },
  };
}
