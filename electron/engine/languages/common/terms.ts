/** How words stand towards the terms around them. Each pattern matches a whole folded word. */
export interface TermProfile {
  /** Counting words, and the verbs and particles that a noun phrase follows. Never inside a term. */
  introducers: RegExp;
  /** Words that a verb follows. Never inside a term. */
  adverbials: RegExp;
  /** Words that introduce a term in one place and belong to one in another (对 in 对向基板). */
  ambiguous: RegExp;
  /** Verbs that relate two parts, and that also name parts (连接 in 连接杆). */
  relations: RegExp;
  /** Words of place, which follow a term or start one (上 in 上盖) but end none. */
  places: RegExp;
  ordinals: RegExp;
  /** Introducers that start a name where no verb can stand: 有 in 和有菌区. */
  prefixes?: RegExp;
  /** Endings that make a noun of the verb before them (物 in 组成物). */
  nounEndings: RegExp;
  /** A number after one of these is no reference sign. */
  labels: RegExp;
  /** A number after one of these is a sign only in brackets (表1, but 压力表(1)). */
  bareLabels: RegExp;
  /** A number before one of these is a quantity. It matches the start of the word. */
  counters: RegExp;
  /** After one of these the possessive particle is inside a name: 板状の部材. */
  qualities?: RegExp;
  /** A number before one of these is part of a name: 3次元画像. */
  numbered?: RegExp;
  /** Two words that are one unit after a number: 質量部. */
  measures?: RegExp;
  /** What joins bare signs into a list. */
  conjunctions: RegExp;
  /** Sticky: it matches at a place in folded text where no term starts, by the two characters before it. */
  noStart: RegExp;
  /** The words that join two terms, with their English. No term that is only guessed runs over one. */
  coordinators: ReadonlyMap<string, string>;
  /** Whether the tagger's verbs and function words can be inside a term. */
  verbsInTerms: boolean;
}
