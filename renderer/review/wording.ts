import { type Message, msg } from '../../shared/message.ts';
import type { MiningMethod, Novelty } from '../../shared/mining.ts';
import type { Candidate, QueueOrder } from '../../shared/review.ts';
import type { PairStatus } from '../../shared/terms.ts';
import { say } from '../services/i18n.ts';

interface Explained {
  name: Message;
  meaning: Message;
}

export const ORDERS: Record<QueueOrder, Explained> = {
  worth: {
    name: msg('Worth'),
    meaning: msg(
      'What a decision is worth: terms that your open documents use often, with a rival or in doubt. All other pairs follow by confidence.',
    ),
  },
  combined: {
    name: msg('Confidence'),
    meaning: msg(
      'How likely the pair is to be right, from all the evidence together. It learns from your decisions.',
    ),
  },
  frequency: { name: msg('Sentences'), meaning: msg('How many sentences have the pair.') },
  em: {
    name: msg('Expectation maximisation'),
    meaning: msg(
      'Near 1 for the commonest translation of a term, and near 0 for all others, even good ones.',
    ),
  },
  lr: {
    name: msg('Likelihood ratio'),
    meaning: msg('How sure it is that the two terms do not meet by chance. It grows with the evidence.'),
  },
  fc: {
    name: msg('Fractional count'),
    meaning: msg(
      'The sentences that have the pair, each counting less the more terms it holds. It favours common pairs.',
    ),
  },
  dice: {
    name: msg('Dice coefficient'),
    meaning: msg('The share of the two terms’ sentences that have both. A pair seen only once can reach 1.'),
  },
  cc: {
    name: msg('Correlation'),
    meaning: msg('From −1 to 1: how closely the two terms come and go together. It ranks much as Dice does.'),
  },
  mi: {
    name: msg('Mutual information'),
    meaning: msg('How much more often the two terms meet than chance would have it. It favours rare pairs.'),
  },
};

export const METHODS: Record<MiningMethod, Explained> = {
  signs: { name: msg('Reference signs'), meaning: msg('Both terms stand before the same reference sign.') },
  repeats: {
    name: msg('Repeated strings'),
    meaning: msg('Both terms are repeated in one patent, and meet in a clause.'),
  },
  joins: { name: msg('Joined pairs'), meaning: msg('Known pairs stand next to each other on both sides.') },
  phrases: {
    name: msg('Linked phrases'),
    meaning: msg('The words of the two terms are linked to each other.'),
  },
  leftovers: {
    name: msg('Leftover words'),
    meaning: msg('Both were left over when all other words had been linked.'),
  },
  compounds: {
    name: msg('Parts of compounds'),
    meaning: msg('The two are matching parts of longer glossary terms.'),
  },
};

export const NOVELTY: Record<Novelty, Explained> = {
  new: { name: msg('New pair'), meaning: msg('No dictionary has the pair, nor all of its parts.') },
  composed: {
    name: msg('Composed'),
    meaning: msg('Its parts translate each other, with nothing left over.'),
  },
  known: { name: msg('Known'), meaning: msg('A dictionary has the pair already.') },
};

export const STATUSES: Record<PairStatus, { name: Message }> = {
  candidate: { name: msg('Undecided') },
  approved: { name: msg('Accepted') },
  rejected: { name: msg('Rejected') },
};

/** The options of a select. */
export const namesOf = <Key extends string>(words: Record<Key, { name: Message }>) =>
  Object.fromEntries(
    Object.entries<{ name: Message }>(words).map(([key, { name }]) => [key, say(name)]),
  ) as Record<Key, string>;

/** Rounded down, as the thresholds of bulk decisions are. */
export const formatConfidence = (confidence: number) =>
  `${Math.min(99.9, Math.floor(confidence * 1000) / 10).toFixed(1)}%`;

export function formatScore({ scores, frequency, worth }: Candidate, order: QueueOrder): string {
  if (order === 'worth') return worth ? worth.toFixed(2) : '';
  if (order === 'frequency') return String(frequency);
  return order === 'combined' ? formatConfidence(scores.combined) : scores[order].toFixed(2);
}
