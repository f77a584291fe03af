import { useQuery } from '@tanstack/react-query';
import { Pencil } from 'lucide-react';
import { useState } from 'react';
import { textAt } from '../../../shared/text.ts';
import { t } from '../../services/i18n.ts';
import { queries } from '../../services/queries.ts';
import { Button } from '../../ui/Button.tsx';
import { MarkedText } from '../../ui/MarkedText.tsx';
import { showWord } from '../common/store.ts';
import type { PairProps } from './pair.ts';
import { constituentClass, ConstituentsDialog } from './ConstituentsDialog.tsx';

function WordButton({ word, lang }: { word: string; lang: string }) {
  return (
    <Button
      tone="quiet"
      lang={lang}
      title={t('Show how this word is translated in compounds')}
      onClick={() => showWord(word)}
    >
      {word}
    </Button>
  );
}

export function Constituents({ pair, displayLang }: PairProps) {
  const { data: compound, isPending } = useQuery(queries.lexicon.parts.queryOptions({ input: pair }));
  const [correcting, setCorrecting] = useState(false);
  if (isPending) return <p className="muted">{t('Splitting…')}</p>;
  if (!compound) {
    return (
      <>
        <p className="muted">
          {t('This pair is not a compound. See how its words are translated in compounds:')}
        </p>
        <div className="row">
          <WordButton word={pair.source} lang={displayLang} />
          <WordButton word={pair.target} lang="en" />
        </div>
      </>
    );
  }
  const { source, target, parts } = compound;
  const marks = (side: 'source' | 'target') =>
    parts.map((part, i) => ({ ...part[side], className: constituentClass(i) }));
  return (
    <>
      <div className="entry-compound">
        <p lang={displayLang}>
          <MarkedText text={source} marks={marks('source')} />
        </p>
        <p lang="en">
          <MarkedText text={target} marks={marks('target')} />
        </p>
      </div>
      <ol className="plain-list" aria-label={t('Parts')}>
        {parts.map((part, i) => (
          <li key={i} className="row">
            <span className={`entry-part-number ${constituentClass(i)}`}>{i + 1}</span>
            <WordButton word={textAt(source, part.source)} lang={displayLang} />=
            <WordButton word={textAt(target, part.target)} lang="en" />
          </li>
        ))}
      </ol>
      <div className="row">
        <Button icon={Pencil} onClick={() => setCorrecting(true)}>
          {t('Correct the parts')}
        </Button>
        {compound.corrected && <span className="badge good">{t('corrected')}</span>}
      </div>
      {correcting && (
        <ConstituentsDialog
          pair={pair}
          displayLang={displayLang}
          compound={compound}
          onClose={() => setCorrecting(false)}
        />
      )}
    </>
  );
}
