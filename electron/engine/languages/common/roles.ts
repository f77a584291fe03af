/** How a word stands towards the terms around it. */
export type Role =
  /** A noun phrase follows it, and it is never inside one. */
  | 'introducer'
  /** A mark, or a word that anything may follow and that is never inside a term. */
  | 'break'
  /** A verb follows it, and it is never inside a term. */
  | 'adverbial'
  /** Usually before a term, at times inside one. */
  | 'ambiguous'
  /** A verb that takes a part as its object, and also names parts. */
  | 'relation'
  | 'verb'
  | 'place'
  | 'ordinal'
  /** Binds its neighbours into one word. */
  | 'hyphen'
  | 'word';
