import { useId } from 'react';
import { type Encoding, type EncodingChoice, ENCODINGS } from '../../shared/encodings.ts';
import { say, t } from '../services/i18n.ts';
import './exchange.css';

const FONTS: Partial<Record<Encoding, string>> = {
  big5: 'zh-Hant',
  gb18030: 'zh-Hans',
  shift_jis: 'ja',
  'euc-jp': 'ja',
};

interface EncodingChoicesProps {
  choices: readonly EncodingChoice[];
  value: string | undefined;
  onChange: (encoding: Encoding) => void;
}

/** The start of a file in each encoding that it could be in. */
export function EncodingChoices({ choices, value, onChange }: EncodingChoicesProps) {
  const name = useId();
  return (
    <fieldset className="encoding-choices">
      <legend>{t('The encoding of this file is not clear. Which of these reads right?')}</legend>
      {choices.map(({ encoding, sample }) => (
        <label key={encoding}>
          <input type="radio" name={name} checked={encoding === value} onChange={() => onChange(encoding)} />
          <span className="muted">{say(ENCODINGS[encoding])}</span>
          <span className="truncate" lang={FONTS[encoding]}>
            {sample}
          </span>
        </label>
      ))}
    </fieldset>
  );
}
