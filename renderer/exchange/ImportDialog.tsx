import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import type { Upload } from '../../shared/api/procedure.ts';
import { ENCODINGS } from '../../shared/encodings.ts';
import type { ImportKind, ImportOptions, ImportPreview, ReadOptions } from '../../shared/imports.ts';
import { say, t } from '../services/i18n.ts';
import { queries } from '../services/queries.ts';
import { DomainPicker } from '../domains/DomainPicker.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { Field, Select } from '../ui/Field.tsx';
import { SourceLangSelect } from '../ui/SourceLangSelect.tsx';
import { ColumnTable } from './ColumnTable.tsx';
import { EncodingChoices } from './EncodingChoices.tsx';
import { MemoryField } from './MemoryField.tsx';
import { type Answering, ask } from './questions.ts';
import { RecordsPreview } from './RecordsPreview.tsx';

interface ImportChoice {
  kind: ImportKind;
  options: ImportOptions;
}

const withoutExtension = (name: string) => name.replace(/(?<=.)\.\w+$/, '').slice(0, 200);

/** Shows how the start of a file would be read, and lets the user correct that. */
function ImportDialog({
  file,
  first,
  onAnswer,
  onClose,
}: Answering<ImportChoice> & { file: Upload; first: ImportPreview }) {
  const [kind, setKind] = useState(first.kind);
  const [reading, setReading] = useState<ReadOptions>({});
  const namesDictionaries = first.records.some((entry) => entry.dictionary);
  const [dictionary, setDictionary] = useState(namesDictionaries ? '' : withoutExtension(file.name));
  const [memory, setMemory] = useState<string>();
  const [domain, setDomain] = useState('');
  const { data: preview = first } = useQuery({
    ...queries.imports.preview.queryOptions({ input: { file, kind, ...reading } }),
    placeholderData: keepPreviousData,
    staleTime: Infinity,
  });
  const change = (changed: ReadOptions) => setReading({ ...reading, ...changed });
  const isLexicon = kind === 'lexicon';
  const { table } = preview;
  // No encoding is chosen at first, so that Enter cannot store garbled text.
  const mustChoose = first.encodings.length > 0 && !reading.encoding;

  const options = {
    ...reading,
    domain: domain.trim() || undefined,
    memory,
    dictionary: (isLexicon && dictionary.trim()) || undefined,
  };
  const kinds = {
    lexicon: t('Terms'),
    memory: t('Aligned segments'),
    corpus: t('Texts to align'),
  };
  const notations = {
    auto: t('Read the notation'),
    lists: t('Lists of synonyms'),
    none: t('Cells as they are'),
  };
  const encodings = Object.fromEntries(Object.entries(ENCODINGS).map(([name, label]) => [name, say(label)]));

  return (
    <Dialog
      title={t('Import {file}', { file: file.name })}
      size="wide"
      onClose={onClose}
      submit={{
        label: t('Import'),
        disabled: mustChoose || Boolean(preview.failure),
        run: () => onAnswer({ kind, options }),
      }}
    >
      {first.encodings.length > 0 && (
        <EncodingChoices
          choices={first.encodings}
          value={reading.encoding}
          onChange={(encoding) => change({ encoding })}
        />
      )}
      <div className="import-options">
        <Field label={t('The file holds')}>
          <Select value={kind} options={kinds} onChange={setKind} />
        </Field>
        {isLexicon && (
          <Field label={t('Dictionary')}>
            <input
              value={dictionary}
              maxLength={200}
              placeholder={namesDictionaries ? t('As the file says') : withoutExtension(file.name)}
              onChange={(event) => setDictionary(event.target.value)}
            />
          </Field>
        )}
        {!isLexicon && <MemoryField value={memory} onChange={setMemory} />}
        <Field label={t('Domain')}>
          <DomainPicker value={domain} placeholder={t('IPC code or label')} onChange={setDomain} />
        </Field>
        {!table && (
          <Field label={t('Source language')}>
            <SourceLangSelect value={reading.lang} onChange={(lang) => change({ lang })} />
          </Field>
        )}
        {isLexicon && (table ?? preview.format === 'jsonl') && (
          <Field label={t('Notation')}>
            <Select
              value={reading.notation ?? 'auto'}
              options={notations}
              onChange={(notation) => change({ notation })}
            />
          </Field>
        )}
        {table?.hasLists && (
          <Field label={t('Lists')}>
            <Select<NonNullable<ReadOptions['lists']> | ''>
              value={reading.lists ?? ''}
              options={{ '': t('Detect'), 'side-by-side': t('Side by side'), one: t('One, with synonyms') }}
              onChange={(lists) => change({ lists: lists || undefined })}
            />
          </Field>
        )}
        {first.encodings.length === 0 && !['xlsx', 'word', 'sdltm'].includes(preview.format) && (
          <Field label={t('Encoding')}>
            <Select<string>
              value={reading.encoding ?? ''}
              options={{ '': t('Detect'), ...encodings }}
              onChange={(encoding) => change({ encoding: encoding || undefined })}
            />
          </Field>
        )}
      </div>
      {table && !mustChoose && (
        <ColumnTable
          table={{ ...table, columns: reading.columns ?? table.columns }}
          lang={preview.displayLang}
          onChange={(columns) => change({ columns })}
        />
      )}
      {!mustChoose && <RecordsPreview preview={preview} />}
    </Dialog>
  );
}

export const askHowToImport = (file: Upload, preview: ImportPreview) =>
  ask<ImportChoice>((answering) => <ImportDialog file={file} first={preview} {...answering} />);
