import { Check, Pencil, X } from 'lucide-react';
import { useState } from 'react';
import { t } from '../../services/i18n.ts';
import { IconButton } from '../../ui/Button.tsx';
import { segmentEditor } from '../editor/segment-editor.ts';
import { useDocument } from '../state/store.ts';
import type { ShownOption } from './shown-terms.ts';
import { decide } from './term-decisions.ts';

function OriginBadge({ option: { origin, frequency, dictionary } }: { option: ShownOption }) {
  // The bundled dictionary is Chinese, and the same characters may mean something else in Japanese.
  const asChinese = useDocument().lang === 'ja' && origin === 'dictionary' && !dictionary;
  const badges: Record<ShownOption['origin'], [text: string, tone: string]> = {
    document: [t('used here'), 'accent'],
    typed: [t('as typed'), 'accent'],
    approved: [t('approved'), 'good'],
    glossary: [dictionary ?? '', 'good'],
    learned: [`×${frequency}`, ''],
    starter: [t('starter'), ''],
    composed: [t('composed'), 'warning'],
    dictionary: asChinese ? [t('as Chinese'), 'warning'] : [dictionary ?? t('dictionary'), ''],
  };
  const [text, tone] = badges[origin];
  const hint = asChinese
    ? t('What these characters mean in Chinese. Import EDICT or JMdict for the Japanese meaning.')
    : origin === 'starter'
      ? t('From the starter vocabulary, which a language model wrote.')
      : undefined;
  return (
    <span className={`badge truncate ${tone}`} title={hint}>
      {text}
    </span>
  );
}

export function TermOptionRow({ source, option }: { source: string; option: ShownOption }) {
  const [edited, setEdited] = useState<string>();
  const pair = { source, target: option.target };
  const backToTyping = () => {
    setEdited(undefined);
    segmentEditor().editor.focus();
  };
  const decideAndReturn = (...decision: Parameters<typeof decide>) => decide(...decision).then(backToTyping);

  if (edited !== undefined) {
    return (
      <form
        className="term-option"
        onSubmit={(event) => {
          event.preventDefault();
          if (edited.trim()) void decideAndReturn({ source, target: edited }, 'approved', pair);
        }}
      >
        <input
          autoFocus
          lang="en"
          className="spacer"
          aria-label={t('English for {source}', { source })}
          value={edited}
          onChange={({ target }) => setEdited(target.value)}
          onKeyDown={({ key }) => key === 'Escape' && backToTyping()}
        />
        <IconButton type="submit" icon={Check} label={t('Accept this instead')} keys="Enter" />
      </form>
    );
  }
  return (
    <div className="term-option">
      <button
        className="term-target"
        lang="en"
        title={t('Insert')}
        onClick={() => segmentEditor().insert(option.target)}
      >
        {option.target}
      </button>
      <OriginBadge option={option} />
      <IconButton
        icon={Check}
        label={t('Accept {source} → {target}', pair)}
        onClick={() => decideAndReturn(pair, 'approved')}
      />
      <IconButton
        icon={Pencil}
        label={t('Edit {source} → {target}', pair)}
        onClick={() => setEdited(option.target)}
      />
      <IconButton
        icon={X}
        label={t('Reject {source} → {target}', pair)}
        onClick={() => decideAndReturn(pair, 'rejected')}
      />
    </div>
  );
}
