import type { ReactNode } from 'react';
import type { SenseChoice } from '../../../shared/senses.ts';
import { partOfSpeechLabels } from '../../ui/lexicon-labels.ts';

const CATEGORIES: Record<string, string> = { n: 'noun', v: 'verb', a: 'adjective', r: 'adverb' };

export const percentOf = (share: number) => `${Math.round(100 * share)}%`;

const isLinked = ({ link }: SenseChoice) => link !== undefined && link.status !== 'rejected';
export const byLikelihood = (a: SenseChoice, b: SenseChoice) =>
  Number(isLinked(b)) - Number(isLinked(a)) || (b.confidence ?? -1) - (a.confidence ?? -1);

/** `children` are its buttons. */
export function SenseText({ sense, children }: { sense: SenseChoice; children: ReactNode }) {
  const { synset, words, gloss, hypernyms, confidence, link } = sense;
  return (
    <>
      <div className="row">
        <b lang="en" className="spacer">
          {words.join(', ')}
        </b>
        {confidence !== undefined && link?.status !== 'accepted' && (
          <span className="muted nowrap">{percentOf(confidence)}</span>
        )}
        {children}
      </div>
      <p lang="en">{gloss}</p>
      <p className="muted">
        {[`${partOfSpeechLabels()[CATEGORIES[synset.slice(-1)]]} ${synset}`, ...hypernyms].join(' › ')}
      </p>
    </>
  );
}
