declare module 'opencc-js/dict/*' {
  /** Pairs written "from to", joined by "|". */
  const pairs: string;
  export default pairs;
}
