/** Abbreviations whose dot ends no sentence. */
export const NEVER_LAST =
  /(?:^|[^a-z])(?:figs?|nos|pat|appl?|ser|publ?|e\.g|i\.e|cf|vs|viz|approx|mrs?|ms|dr|prof|messrs|eqs?|refs?|vol|pp|u\.s)$/i;
/** OCR loses spaces: "as shown inFIG. 3". */
export const GLUED_FIGURE = /[a-z]FIGS?$/;
export const NOT_LAST_BEFORE_NUMBER =
  /(?:^|[^a-z])(?:no|ex|p|para|art|sec|ch|col|ca|al|co|inc|ltd|corp|jan|feb|mar|apr|ju[nl]|aug|sept?|oct|nov|dec)$/i;
export const CONTINUES_ABBREVIATION = /^[(\d]|^[A-Z]+[ -]?\d|^Ltd/;
/** Abbreviations whose comma ends no clause. */
export const LEADS_TO_EXAMPLE = /\b(?:e\.g|i\.e)\.$/;
export const SENTENCE_OPENER = /^(?:The|An?|This|These|That|It|In|If|When|Each|As|For|By|At|Thus|However)\b/;
