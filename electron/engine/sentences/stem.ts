const IRREGULAR = new Map(
  (
    'made:make held:hold built:build sent:send found:find given:give gave:give taken:take took:take said:say ' +
    'led:lead kept:keep met:meet paid:pay brought:bring thought:think known:know knew:know shown:show seen:see ' +
    'saw:see written:write wrote:write driven:drive drawn:draw bent:bend wound:wind fed:feed lost:lose told:tell ' +
    'came:come went:go began:begin chosen:choose sold:sell bought:buy men:man women:woman children:child ' +
    'teeth:tooth feet:foot axes:axis media:medium better:good best:good has:have had:have'
  )
    .split(' ')
    .map((pair) => pair.split(':') as [string, string]),
);
const ENDINGS = [
  /(?<=..[^siu])s$/,
  /(?<=....)ly$/,
  /(?<=...)(?:ing|ed)$|(?<=....)(?:ion|ment|ness|er|or|al|ive|able)$/,
  /(?<=..)e$/,
];
const LONGEST = 6;
const MOST_KEPT = 100_000;
const stems = new Map<string, string>();

/** A rough stem of a lower-case word, so that "connected" meets "connection" without loading a tagger. */
export function stem(word: string): string {
  let found = stems.get(word);
  if (found === undefined) {
    found = ENDINGS.reduce((rest, ending) => rest.replace(ending, ''), IRREGULAR.get(word) ?? word)
      .replace(/y$/, 'i')
      .replace(/(.)\1$/, '$1')
      .slice(0, LONGEST);
    if (stems.size === MOST_KEPT) stems.clear();
    stems.set(word, found);
  }
  return found;
}

/** Numbers and words apart, so that "10a", "10 a" and "S10" all have a 10. */
export const LATIN_PIECE = /\d+(?:,\d{3}(?!\d))*|[a-z]+/g;

export const isNumber = (key: string) => key.charCodeAt(0) <= 57;

/** The key by which a piece of Latin text is matched, on either side. */
export const latinKey = (piece: string) =>
  isNumber(piece) ? piece.replace(/,|^0+(?=\d)/g, '') : stem(piece);
