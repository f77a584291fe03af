import type { SourceLang } from '../../../shared/text.ts';

const ISO_639_3: Record<SourceLang, string> = { zh: 'cmn', ja: 'jpn' };

/** The tab file of the Open Multilingual Wordnet: name, language, address and licence, then a lemma a line. */
export function writeOmw(
  lang: SourceLang,
  wordNetVersion: string,
  lemmas: readonly { synset: string; source: string }[],
) {
  const code = ISO_639_3[lang];
  const lines = [
    [
      `# Duiyi lexicon, linked to WordNet ${wordNetVersion}`,
      code,
      'https://wordnet.princeton.edu/',
      'unspecified',
    ],
    ...lemmas.map(({ synset, source }) => [synset, `${code}:lemma`, source.replace(/\s+/g, ' ')]),
  ];
  return { name: `wn-data-${code}.tab`, content: [lines.map((fields) => `${fields.join('\t')}\n`).join('')] };
}
