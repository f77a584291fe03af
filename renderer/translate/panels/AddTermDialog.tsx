import { useState } from 'react';
import { t } from '../../services/i18n.ts';
import { Dialog } from '../../ui/Dialog.tsx';
import { Field } from '../../ui/Field.tsx';
import { useDocument } from '../state/store.ts';
import { decide, type Pair, useNewTerm } from './term-decisions.ts';

export function AddTermDialog({ initial }: { initial: Pair }) {
  const { displayLang } = useDocument();
  const [pair, setPair] = useState(initial);
  const submit = {
    label: t('Add term'),
    disabled: !pair.source.trim() || !pair.target.trim(),
    run: () => decide(pair, 'approved'),
  };
  return (
    <Dialog title={t('Add a term')} onClose={() => useNewTerm.setState({ pair: undefined })} submit={submit}>
      <Field label={t('Source term')}>
        <input
          lang={displayLang}
          autoFocus={!initial.source}
          value={pair.source}
          onChange={({ target }) => setPair({ ...pair, source: target.value })}
        />
      </Field>
      <Field
        label={t('English')}
        hint={t('Words selected in the source and in the English are filled in for you.')}
      >
        <input
          lang="en"
          autoFocus={Boolean(initial.source)}
          value={pair.target}
          onChange={({ target }) => setPair({ ...pair, target: target.value })}
        />
      </Field>
    </Dialog>
  );
}
