import type { Sense, WordNet } from '../../../shared/senses.ts';
import type { Field, WordClass } from '../../../shared/vocabulary.ts';
import { affinity, type Glosses } from '../compounds/glosses.ts';
import { sensesOf } from './hierarchy.ts';
import { hypernymVotes } from './link-senses.ts';
import { areOneWord, contentStems, plausibility } from './plausibility.ts';

/** What is known of a pair besides its English. */
export interface SenseEvidence {
  /** The source, by its Chinese key. */
  source: string;
  target: string;
  /** The source's other translations. */
  others: readonly string[];
  /** The English of the compounds in which it is a part. */
  compounds: readonly string[];
  /** The English of its sentences, definitions and domains' names. */
  context: readonly string[];
  fields: readonly Field[];
  /** What the source can be, where that is known. */
  classes: readonly WordClass[];
  /** What one of the sure methods has linked. */
  linked?: string;
  rejected: readonly string[];
}

export interface RankedSense {
  synset: string;
  confidence: number;
}

/** The labels that open WordNet's glosses in each field, and its topics by file number. */
const FIELD_SIGNS: Partial<Record<Field, { gloss: RegExp; topics: number[] }>> = {
  computing: { gloss: /comput|software|\bdata\b|electronic|network|program/, topics: [9, 10] },
  electronics: { gloss: /electr|circuit|magnet|signal/, topics: [] },
  chemistry: { gloss: /chemi|compound|molecul|\batom/, topics: [27, 22] },
  medicine: { gloss: /medic|\bbody\b|anatom|disease|biolog/, topics: [8, 26] },
  optics: { gloss: /optic|\blight\b|\blens|image/, topics: [19] },
  mechanics: { gloss: /machine|mechani|\btool\b|\bmetal\b/, topics: [6] },
  vehicles: { gloss: /vehicle|engine|wheel|aircraft/, topics: [6] },
  building: { gloss: /building|construct|structur/, topics: [6] },
};
/** The topics of acts, events and processes. */
const ACTIONS = [4, 11, 22];
const CLASSES: Partial<Record<WordClass, string>> = {
  noun: 'n',
  suffix: 'n',
  adjective: 'a',
  prefix: 'a',
  adverb: 'r',
};

/** Set by judgement, from reading a sample other than the one that is reported. */
const WEIGHTS = {
  characters: 1.6,
  context: 0.5,
  fieldGloss: 0.8,
  fieldTopic: 0.4,
  wordClass: 1,
  verb: 1.2,
  linked: 1.5,
};
const TEMPERATURE = 1.1;
/** The chance that any of WordNet's senses is what a technical term means. */
const SOME_SENSE_FITS = 0.93;

const descriptions = new Map<string, { definition: string; stems: string[] }>();

/** The stems are those of its definition, its words and the words just above it. */
function describe(wordNet: WordNet, synset: string) {
  if (!descriptions.has(synset)) {
    const { words, gloss, hypernyms } = wordNet.synset(synset);
    const definition = gloss.split('"')[0];
    const kin = [...words, ...hypernyms.flatMap((above) => wordNet.synset(above).words)];
    descriptions.set(synset, {
      definition,
      stems: [...new Set(contentStems(`${kin.join(' ')} ${definition}`))],
    });
  }
  return descriptions.get(synset)!;
}

function testimony(wordNet: WordNet, glosses: Glosses, evidence: SenseEvidence): (sense: Sense) => number {
  const { source, target, fields, classes } = evidence;
  const own = new Set(contentStems(target));
  const around = new Set(evidence.context.concat(evidence.compounds).flatMap(contentStems));
  const signs = fields.flatMap((field) => FIELD_SIGNS[field] ?? []);
  const canBeVerb = classes.includes('verb');
  return ({ synset, topic }) => {
    const { definition, stems: all } = describe(wordNet, synset);
    const stems = all.filter((stem) => !own.has(stem));
    const label = /^\(.*?\)/.exec(definition)?.[0] ?? '';
    const category = synset.slice(-1);
    return (
      WEIGHTS.characters * affinity(glosses, source, stems) +
      WEIGHTS.context * Math.log1p(stems.filter((stem) => around.has(stem)).length) +
      WEIGHTS.fieldGloss *
        [definition, label].filter((text) => signs.some(({ gloss }) => gloss.test(text))).length +
      WEIGHTS.fieldTopic * Number(signs.some(({ topics }) => topics.includes(topic))) +
      WEIGHTS.wordClass * Number(classes.some((each) => CLASSES[each] === category)) +
      // A source verb makes the English a verb, or the noun for doing it, and seldom a thing.
      WEIGHTS.verb * Number(canBeVerb && (category === 'v' || ACTIONS.includes(topic))) +
      WEIGHTS.linked * Number(synset === evidence.linked)
    );
  };
}

/** Every sense that was not rejected, the likeliest first. A linked sense stays first. */
export function rankSenses(wordNet: WordNet, glosses: Glosses, evidence: SenseEvidence): RankedSense[] {
  const { target, compounds, rejected, linked } = evidence;
  const own = {
    target,
    senses: sensesOf(wordNet, target).filter(({ synset }) => !rejected.includes(synset)),
  };
  const others = evidence.others
    .map((other) => ({ target: other, senses: sensesOf(wordNet, other) }))
    .filter(
      (other, i, all) =>
        !areOneWord(other, own) && all.findIndex((each) => each.target === other.target) === i,
    );
  const votes = hypernymVotes(wordNet, { ...own, compounds: () => compounds });
  const heard = testimony(wordNet, glosses, evidence);
  const scores = plausibility(wordNet, own, votes, others).map((score, i) => score + heard(own.senses[i]));
  const best = Math.max(...scores);
  const odds = own.senses.map(({ synset }, i) =>
    synset === linked ? 1 : Math.exp((scores[i] - best) / TEMPERATURE),
  );
  const total = odds.reduce((a, b) => a + b, 0);
  return own.senses
    .map(({ synset }, i) => ({ synset, confidence: (SOME_SENSE_FITS * odds[i]) / total }))
    .sort((a, b) => Number(b.synset === linked) - Number(a.synset === linked) || b.confidence - a.confidence);
}
