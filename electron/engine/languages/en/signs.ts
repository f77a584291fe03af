import { ARTICLE } from '../../../../shared/articles.ts';

/** The words that tell a reference sign from another number, as in `TermProfile`. */
export const AROUND_SIGNS = {
  labels: /^(?:figs?|figures?|formula[es]?|equations?|steps?|claims?|examples?|embodiments?)$/,
  bareLabels: /^(?:tables?|approximately|no|iso|ph)$/,
  counters:
    /^(?:[nμµcmk]?m|[mkμ]?g|[mμ]?l|[kmg]?(?:hz|pa)|[km]?[vw]|ms|wt|mol|ppm|rpm|min|h|percent|parts|times|degrees?|(?:second|minute|hour|day)s|(?:milli|micro|nano|centi)?met(?:er|re)s?|microns?|mass|weight)$/,
  conjunctions: /^(?:,|and|or)$/,
};

/** A gerund with its object, and no other sign. "connecting rods" is too short to be one. */
export const STEP = new RegExp(
  String.raw`^(?:and,? |then,? |\w+ly )*(?!compris|includ)\w{3,}ing(?:,| ${ARTICLE}|(?: \S+){4}) [^()]*$`,
  'i',
);
