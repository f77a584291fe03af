import { Fragment } from 'react';
import { useCommands } from '../services/commands.ts';
import { t } from '../services/i18n.ts';
import { exportChoices } from './exchange-buttons.tsx';
import { pickImports } from './import-files.ts';
import { showPastImports } from './PastImportsDialog.tsx';
import { useQuestions } from './questions.ts';
import './exchange.css';

/** Mounted once, for every screen: the dialogs of importing, and its commands in the palette. */
export function ExchangeDialogs() {
  const question = useQuestions().waiting.at(0);
  useCommands([
    { title: t('Import past translations or a memory'), run: () => pickImports('memory') },
    { title: t('Import a glossary or a dictionary'), run: () => pickImports('lexicon') },
    { title: t('Past imports'), run: showPastImports },
    ...exportChoices('memory').map(({ title: format, run }) => ({
      title: t('Export the memory as {format}', { format }),
      run,
    })),
    ...exportChoices('lexicon').map(({ title: format, run }) => ({
      title: t('Export the lexicon as {format}', { format }),
      run,
    })),
  ]);
  return question && <Fragment key={question.id}>{question.dialog}</Fragment>;
}
