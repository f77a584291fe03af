import type { RelationKind, TermStatus } from '../../../shared/lexicon.ts';

// TBX-Basic has no category for a term's status or for a kind of relation, so there a prefix says it.

export const STATUS_PREFIX = 'Status: ';
export const PROCESS_STATUSES: Record<TermStatus, string> = {
  draft: 'unprocessed',
  provisional: 'provisionallyProcessed',
  final: 'finalized',
};

/** The first of each is written. */
export const RELATION_CATEGORIES: Record<RelationKind, string[]> = {
  broader: [
    'broaderConceptGeneric',
    'broaderConceptPartitive',
    'superordinateConceptGeneric',
    'superordinateConceptPartitive',
    'relatedConceptBroader',
  ],
  narrower: ['subordinateConceptGeneric', 'subordinateConceptPartitive', 'relatedConceptNarrower'],
  related: ['relatedConcept', 'associatedConcept', 'coordinateConceptGeneric', 'crossReference', 'see'],
  distinct: [],
};

/** Followed by a synset of WordNet 3.1. It is a name, and is never fetched. */
export const SYNSET_PREFIX = 'http://wordnet-rdf.princeton.edu/id/';
