const UNRAISED = /[^¹²³⁰⁴-⁾₀-₎]+/g;

/** Source text as English writes it: Ａ１ is A1. NFKC alone would also make 103 of 10³. */
export const narrow = (text: string) => text.replace(UNRAISED, (plain) => plain.normalize('NFKC'));
