import { useQuery } from '@tanstack/react-query';
import { Check } from 'lucide-react';
import type { ReactNode } from 'react';
import { formatMessage, type Message } from '../../shared/message.ts';
import { NEEDS_SCAN_DATA, SCAN_LANG_NAMES } from '../../shared/pictures.ts';
import { ask } from '../exchange/questions.ts';
import { api } from '../services/api.ts';
import { say, t } from '../services/i18n.ts';
import { failureOf } from '../services/notices.ts';
import { queries, refresh } from '../services/queries.ts';
import { Dialog } from '../ui/Dialog.tsx';
import { DataChoices } from './DataChoices.tsx';

interface ScanDataDialogProps {
  submit: { label: string; run: () => unknown };
  onClose: () => void;
  children: ReactNode;
}

/** Shows which languages can be read from pictures, and offers the data for the others. */
export function ScanDataDialog({ submit, onClose, children }: ScanDataDialogProps) {
  const { data: languages = [] } = useQuery(queries.pictures.scanData.queryOptions({ staleTime: 0 }));
  const disabled = !languages.some(({ isPresent }) => isPresent);
  return (
    <Dialog title={t('Read a scan')} size="wide" onClose={onClose} submit={{ ...submit, disabled }}>
      {children}
      <div>
        {languages.map(({ lang, offer, isPresent }) =>
          isPresent ? (
            <div key={lang} className="data-choices">
              <span className="spacer">{say(SCAN_LANG_NAMES[lang])}</span>
              <Check aria-hidden />
              <span className="muted">{t('On this computer')}</span>
            </div>
          ) : (
            <DataChoices
              key={lang}
              offer={offer}
              reason={say(SCAN_LANG_NAMES[lang])}
              get={(origin) => api.pictures.addScanData({ lang, origin }).then(refresh)}
            />
          ),
        )}
      </div>
    </Dialog>
  );
}

const lacksData = ({ values }: Message) =>
  typeof values?.cause === 'object' && formatMessage(values.cause) === formatMessage(NEEDS_SCAN_DATA);

/** Where `read` fails for want of language data, offers that and tries again. Undefined if the user gives up. */
export async function offeringScanData<T>(read: () => Promise<T>): Promise<T | undefined> {
  try {
    return await read();
  } catch (error) {
    const failure = failureOf(error);
    if (!lacksData(failure)) throw error;
    const goesOn = await ask<true>(({ onAnswer, onClose }) => (
      <ScanDataDialog submit={{ label: t('Read it'), run: () => onAnswer(true) }} onClose={onClose}>
        <p>
          {t(
            '{file} is a scan. Add the data for both kinds of Chinese and for Japanese, once, so that Duiyi can tell them apart. English is only for English scans.',
            { file: failure.values!.file },
          )}
        </p>
      </ScanDataDialog>
    ));
    return goesOn ? offeringScanData(read) : undefined;
  }
}
