import { Download, FileClock, Upload } from 'lucide-react';
import type { EntrySelection } from '../../shared/api/term-bank.ts';
import type { ExportFormat, ExportKind } from '../../shared/imports.ts';
import { api } from '../services/api.ts';
import { download } from '../services/files.ts';
import { t } from '../services/i18n.ts';
import { Button, IconButton } from '../ui/Button.tsx';
import { Menu } from '../ui/Menu.tsx';
import { pickImports } from './import-files.ts';
import { showPastImports } from './PastImportsDialog.tsx';

const FORMAT_NAMES: Record<ExportFormat, string> = {
  tmx: 'TMX 1.4b',
  tbx: 'TBX 2008',
  tbx3: 'TBX v3',
  xlsx: 'Excel',
  csv: 'CSV',
  jsonl: 'JSONL',
};
const OFFERED: Record<ExportKind, ExportFormat[]> = {
  memory: ['tmx', 'xlsx', 'csv', 'jsonl'],
  lexicon: ['tbx', 'tbx3', 'xlsx', 'csv', 'tmx', 'jsonl'],
};

export const exportChoices = (kind: ExportKind, only: EntrySelection & { memoryId?: number } = {}) =>
  OFFERED[kind].map((format) => ({
    title: FORMAT_NAMES[format],
    run: async () => download(await api.imports.export({ kind, format, ...only })),
  }));

export const ImportButton = ({ kind, tone }: { kind: ExportKind; tone?: 'primary' }) => (
  <Button icon={Upload} tone={tone} onClick={() => pickImports(kind)}>
    {t('Import…')}
  </Button>
);

export const ExportMenu = ({ kind }: { kind: ExportKind }) => (
  <Menu label={t('Export')} icon={Download} items={exportChoices(kind)} />
);

export const PastImportsButton = () => (
  <IconButton icon={FileClock} label={t('Past imports')} onClick={showPastImports} />
);
