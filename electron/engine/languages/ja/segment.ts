import { createRequire } from 'node:module';
import type * as Lindera from 'lindera-wasm-nodejs-ipadic';
import type { Word } from '../../text/source-tokens.ts';
import type { PartOfSpeech } from '../../text/token.ts';

interface Morpheme {
  surface: string;
  partOfSpeech?: string;
  partOfSpeechSubcategory1?: string;
  baseForm?: string;
  reading?: string;
}

let tokenizer: Lindera.Tokenizer | undefined;

function loadTokenizer(): Lindera.Tokenizer {
  const lindera = createRequire(import.meta.url)('lindera-wasm-nodejs-ipadic') as typeof Lindera;
  const builder = new lindera.TokenizerBuilder();
  builder.setDictionary('embedded://ipadic');
  builder.setMode('normal');
  return builder.build();
}

const PARTS_OF_SPEECH: Record<string, PartOfSpeech> = {
  '名詞/数': 'number',
  '名詞/接尾': 'affix',
  '名詞/代名詞': 'function',
  '名詞/非自立': 'function',
  '動詞/接尾': 'function',
  '動詞/非自立': 'function',
  接頭詞: 'affix',
  動詞: 'verb',
  形容詞: 'adjective',
  副詞: 'adverb',
  助詞: 'function',
  助動詞: 'function',
  接続詞: 'function',
  連体詞: 'function',
};

const unlessBlank = (field: string | undefined) => (field && field !== '*' ? field : undefined);

export function segmentJapanese(run: string): Word[] {
  tokenizer ??= loadTokenizer();
  return (tokenizer.tokenize(run) as Morpheme[]).map(
    ({ surface, partOfSpeech = '', partOfSpeechSubcategory1 = '', baseForm, reading }) => ({
      key: surface,
      pos:
        PARTS_OF_SPEECH[`${partOfSpeech}/${partOfSpeechSubcategory1}`] ??
        PARTS_OF_SPEECH[partOfSpeech] ??
        'noun',
      lemma: unlessBlank(baseForm),
      kana: unlessBlank(reading),
    }),
  );
}
