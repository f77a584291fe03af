import { expect, test } from 'vitest';
import { textOfField } from './field-text.ts';

test.each([
  [String.raw` EQ \* jc2 \* "Font:MS Mincho" \* hps10 \o\ad(\s\up 9(きょうたい),筐体)`, '筐体'],
  [String.raw`eq \s\up6(-3)`, '⁻³'],
  [String.raw`EQ H\s\do4(2)O`, 'H₂O'],
  [String.raw`EQ \f(a+1,\r(,2))`, '(a+1)/(√2)'],
  [String.raw`EQ \o\ac(○,1)`, '(1)'],
  [String.raw`EQ f(x,y)\,z`, 'f(x,y),z'],
  [String.raw`SYMBOL 109 \f "Symbol" \s 10`, 'μ'],
  [String.raw`SYMBOL 109 \f "Wingdings"`, undefined],
  [String.raw`SEQ Figure \* ARABIC`, undefined],
])('%s draws %s', (code, text) => expect(textOfField(code)).toBe(text));
