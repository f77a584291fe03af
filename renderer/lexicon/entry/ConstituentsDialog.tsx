import { Link } from 'lucide-react';
import { useState } from 'react';
import type { CompoundConstituents, Constituent } from '../../../shared/compounds.ts';
import { contains, overlaps, type Span, textAt } from '../../../shared/text.ts';
import { api } from '../../services/api.ts';
import { announce } from '../../services/history.ts';
import { t } from '../../services/i18n.ts';
import { Button } from '../../ui/Button.tsx';
import { Dialog } from '../../ui/Dialog.tsx';
import type { PairProps } from './pair.ts';

const LINK_COLOURS = 8;
export const constituentClass = (index: number) => `linked link-${index % LINK_COLOURS}`;

/** A click outside the choice stretches it that far; one inside it starts again from there, or clears it. */
function stretch(chosen: Span | undefined, unit: Span): Span | undefined {
  if (chosen && contains(chosen, unit)) return contains(unit, chosen) ? undefined : unit;
  const { start, end } = chosen ?? unit;
  return { start: Math.min(start, unit.start), end: Math.max(end, unit.end) };
}

/** The new link takes the place of those that it touches. */
const withLink = (parts: Constituent[], { source, target }: Partial<Constituent>) =>
  source && target
    ? [
        ...parts.filter((part) => !overlaps(part.source, source) && !overlaps(part.target, target)),
        { source, target },
      ].sort((a, b) => a.source.start - b.source.start)
    : parts;

export function ConstituentsDialog({
  pair,
  displayLang,
  compound,
  onClose,
}: PairProps & { compound: CompoundConstituents; onClose: () => void }) {
  const [parts, setParts] = useState(compound.parts);
  const [chosen, setChosen] = useState<Partial<Constituent>>({});
  const { source, target } = compound;
  const save = async () =>
    announce(
      await api.lexicon.correctParts({ lang: pair.lang, source, target, parts: withLink(parts, chosen) }),
    );
  function replaceParts(next: Constituent[]): void {
    setParts(next);
    setChosen({});
  }

  const units = (side: keyof Constituent, spans: Span[], label: string, lang: string) => (
    <div role="group" className="part-units" aria-label={label} lang={lang}>
      {spans.map(({ start, end }) => {
        const unit = { start, end };
        const index = parts.findIndex((part) => contains(part[side], unit));
        return (
          <button
            key={start}
            type="button"
            className={index < 0 ? '' : constituentClass(index)}
            aria-pressed={chosen[side] !== undefined && contains(chosen[side], unit)}
            onClick={() => setChosen({ ...chosen, [side]: stretch(chosen[side], unit) })}
          >
            {textAt(compound[side], unit)}
            <small>{index < 0 ? '–' : index + 1}</small>
          </button>
        );
      })}
    </div>
  );

  return (
    <Dialog title={t('Correct the parts')} onClose={onClose} submit={{ label: t('Save'), run: save }}>
      <p className="muted">
        {t('Choose characters and the words that translate them, then link them. Equal numbers are linked.')}
      </p>
      {units('source', compound.sourceUnits, t('Source'), displayLang)}
      {units('target', compound.targetUnits, t('English'), 'en')}
      <div className="row">
        <Button
          icon={Link}
          disabled={!chosen.source || !chosen.target}
          onClick={() => replaceParts(withLink(parts, chosen))}
        >
          {t('Link')}
        </Button>
        <Button onClick={() => replaceParts([])}>{t('Unlink all')}</Button>
      </div>
    </Dialog>
  );
}
