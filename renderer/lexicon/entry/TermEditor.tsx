import { Plus, Tag, X } from 'lucide-react';
import { useState } from 'react';
import type { EntryDetail, ListedTerm, TermLang, TermRecord } from '../../../shared/lexicon.ts';
import { api } from '../../services/api.ts';
import { announce } from '../../services/history.ts';
import { t } from '../../services/i18n.ts';
import { Button, IconButton } from '../../ui/Button.tsx';
import { Select } from '../../ui/Field.tsx';
import { InPlaceInput } from '../common/InPlaceInput.tsx';
import { languageLabels, usageLabels } from '../../ui/lexicon-labels.ts';
import { describeFacts, TermFacts } from './TermFacts.tsx';

function TermRow({ term }: { term: ListedTerm }) {
  const { id: termId, text } = term;
  const [showsFacts, setShowsFacts] = useState(false);
  const change = async (fields: Partial<TermRecord>) =>
    announce(await api.lexicon.changeTerm({ termId, ...fields }));
  return (
    <li className="entry-term">
      <abbr title={languageLabels()[term.lang]}>{term.lang}</abbr>
      <InPlaceInput
        aria-label={t('{language} term', { language: languageLabels()[term.lang] })}
        lang={term.displayLang}
        value={text}
        save={(edited) => change({ text: edited })}
      />
      <Select
        aria-label={t('Usage of {text}', { text })}
        value={term.usage}
        options={usageLabels()}
        onChange={(usage) => void change({ usage })}
      />
      <Button
        tone={term.abbreviation ? undefined : 'quiet'}
        title={t('{text} is an abbreviation', { text })}
        aria-pressed={term.abbreviation}
        onClick={() => change({ abbreviation: !term.abbreviation })}
      >
        {t('abbr.')}
      </Button>
      <IconButton
        icon={Tag}
        label={t('Region, status and source')}
        aria-expanded={showsFacts}
        onClick={() => setShowsFacts(!showsFacts)}
      />
      <IconButton
        icon={X}
        label={t('Remove {text}', { text })}
        onClick={async () => announce(await api.lexicon.removeTerm({ termId }))}
      />
      {showsFacts && <TermFacts term={term} change={change} />}
      {!showsFacts && describeFacts(term) && <p className="entry-term-facts muted">{describeFacts(term)}</p>}
      {term.rejectedFor.length > 0 && (
        <p className="rejection">
          {t('Rejected for {sources}, so it is neither offered nor exported.', {
            sources: term.rejectedFor.join(', '),
          })}
        </p>
      )}
    </li>
  );
}

export function TermEditor({ entry: { id: entryId, terms } }: { entry: EntryDetail }) {
  const [adding, setAdding] = useState<TermLang>();
  async function add(lang: TermLang, text: string): Promise<void> {
    const hasPreferred = terms.some((term) => term.lang === lang && term.usage === 'preferred');
    await announce(
      await api.lexicon.addTerm({ entryId, lang, text, usage: hasPreferred ? 'admitted' : 'preferred' }),
    );
  }
  return (
    <section className="entry-terms">
      <ul className="plain-list" aria-label={t('Terms')}>
        {terms
          .toSorted((a, b) => b.lang.localeCompare(a.lang))
          .map((term) => (
            <TermRow key={term.id} term={term} />
          ))}
      </ul>
      {adding ? (
        <div className="entry-term">
          <abbr title={languageLabels()[adding]}>{adding}</abbr>
          <InPlaceInput
            autoFocus
            aria-label={t('New term')}
            placeholder={t('New term')}
            lang={adding}
            value=""
            save={(text) => add(adding, text)}
            onDone={() => setAdding(undefined)}
          />
        </div>
      ) : (
        <div className="row">
          {Object.entries(languageLabels()).map(([lang, language]) => (
            <Button
              key={lang}
              tone="quiet"
              icon={Plus}
              aria-label={t('Add a term: {language}', { language })}
              onClick={() => setAdding(lang as TermLang)}
            >
              {language}
            </Button>
          ))}
        </div>
      )}
    </section>
  );
}
