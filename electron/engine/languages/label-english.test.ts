import { expect, it } from 'vitest';
import { languages } from './index.ts';
import { labelInEnglish } from './label-english.ts';

it.each([
  ['zh', '[0030] ', '[0030]'],
  ['ja', '【００３０】', '[0030]'],
  ['ja', '【⟦1⟩０００７⟨1⟧】', '[⟦1⟩0007⟨1⟧]'],
  ['ja', '【請求項３】', '[Claim 3]'],
  ['zh', '【請求項⟦1⟩12⟨1⟧】', '[Claim ⟦1⟩12⟨1⟧]'],
  ['ja', '【発明が解決しようとする課題】', '[Technical Problem]'],
  ['ja', '【発明を実施するための形態】', '[Detailed Description of the Embodiments]'],
  ['zh', '【先前技術】', '[Background Art]'],
  ['zh', '权 利 要 求 书', 'Claims'],
  ['zh', '⟦1⟩附图说明⟨1⟧：', '⟦1⟩Brief Description of the Drawings:⟨1⟧'],
  ['zh', '【中文】', '[Chinese]'],
  ['ja', '【図１】', undefined],
  ['zh', '说明书。', undefined],
  ['zh', '说明书 1/12', undefined],
  ['zh', '[0030] 本发明涉及灯具', undefined],
])('%s %s is %s', (lang, source, english) => expect(labelInEnglish(languages[lang], source)).toBe(english));
