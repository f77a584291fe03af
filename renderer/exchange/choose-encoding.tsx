import { useState } from 'react';
import type { Upload } from '../../shared/api/procedure.ts';
import type { EncodingChoice } from '../../shared/encodings.ts';
import { api } from '../services/api.ts';
import { t } from '../services/i18n.ts';
import { Dialog } from '../ui/Dialog.tsx';
import { EncodingChoices } from './EncodingChoices.tsx';
import { type Answering, ask } from './questions.ts';

interface Chosen {
  encoding?: string;
}

function EncodingDialog({
  name,
  choices,
  onAnswer,
  onClose,
}: Answering<Chosen> & { name: string; choices: EncodingChoice[] }) {
  const [encoding, setEncoding] = useState<string>();
  return (
    <Dialog
      title={name}
      size="wide"
      onClose={onClose}
      submit={{ label: t('Use this encoding'), disabled: !encoding, run: () => onAnswer({ encoding }) }}
    >
      <EncodingChoices choices={choices} value={encoding} onChange={setEncoding} />
    </Dialog>
  );
}

/** Asks only where the bytes do not settle it. Null if the user cancels. */
export async function chooseEncoding(file: Upload): Promise<Chosen | null> {
  const choices = await api.imports.encodings({ file });
  if (choices.length === 0) return {};
  return ask<Chosen>((answering) => <EncodingDialog name={file.name} choices={choices} {...answering} />);
}
