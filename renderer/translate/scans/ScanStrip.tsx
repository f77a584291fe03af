import { ChevronDown, ChevronUp, Pencil, ScanSearch } from 'lucide-react';
import { useState } from 'react';
import type { Segment } from '../../../shared/documents.ts';
import type { Span } from '../../../shared/text.ts';
import { useCommands } from '../../services/commands.ts';
import { t } from '../../services/i18n.ts';
import { keyed } from '../../services/keyed-commands.ts';
import { notify } from '../../services/notices.ts';
import { IconButton } from '../../ui/Button.tsx';
import { activate, useActiveSegment, useTranslate } from '../state/store.ts';
import { LinePictures } from './LinePictures.tsx';
import { MisreadingDialog } from './MisreadingDialog.tsx';
import { linesOf, useScan, useScanLines } from './scan.ts';

/** Under the grid of a scanned document: the active segment as it is printed. */
export function ScanStrip() {
  const scan = useScan();
  const segment = useActiveSegment();
  const lines = useScanLines(segment);
  const selection = useTranslate(({ sourceSelection }) => sourceSelection);
  const [correction, setCorrection] = useState<{ segment: Segment; place: Span }>();
  const [isFolded, setFolded] = useState(false);

  function goToUnsure(): void {
    const { segments, activeIndex } = useTranslate.getState();
    const isUnsure = (each: Segment) =>
      !each.confirmed && linesOf(scan, each).some(({ unsure }) => unsure.length > 0);
    const found = [...segments.slice(activeIndex + 1), ...segments.slice(0, activeIndex + 1)].find(isUnsure);
    if (found) activate(segments.indexOf(found));
    else notify(t('No unsure characters are left.'));
  }
  const next = { ...keyed('nextUnsure', goToUnsure), disabled: !scan };
  const fold = {
    title: isFolded ? t('Show the scan') : t('Hide the scan'),
    disabled: !scan,
    run: () => setFolded(!isFolded),
  };
  const place = selection ?? lines.flatMap(({ unsure }) => unsure).at(0) ?? { start: 0, end: 0 };
  const correct = {
    ...keyed('correctMisreading', () => setCorrection({ segment, place })),
    disabled: lines.length === 0,
  };
  useCommands([next, correct, fold]);

  if (!scan) return null;
  return (
    <section className="scan-strip" data-folded={isFolded} aria-label={t('This segment in the scan')}>
      <div className="row">
        <span className="muted spacer">
          {lines.length > 0 ? t('Scan, page {page}', { page: lines[0].line.page }) : t('The scan')}
        </span>
        <IconButton
          icon={Pencil}
          label={correct.title}
          keys={correct.keys}
          disabled={correct.disabled}
          onClick={correct.run}
        />
        <IconButton icon={ScanSearch} label={next.title} keys={next.keys} onClick={next.run} />
        <IconButton icon={isFolded ? ChevronUp : ChevronDown} label={fold.title} onClick={fold.run} />
      </div>
      {!isFolded && <LinePictures segment={segment} offset={selection?.start} />}
      {correction && <MisreadingDialog {...correction} onClose={() => setCorrection(undefined)} />}
    </section>
  );
}
