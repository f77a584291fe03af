import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { Check, Pencil, Plus, SearchX, X } from 'lucide-react';
import { useState } from 'react';
import type { TemplateDecision } from '../../shared/api/templates.ts';
import { findSlots, type Template, type TemplateMethod } from '../../shared/templates.ts';
import type { PairStatus } from '../../shared/terms.ts';
import { api } from '../services/api.ts';
import { useCommands } from '../services/commands.ts';
import { announce } from '../services/history.ts';
import { formatNumber, formatTime, t } from '../services/i18n.ts';
import { queries, refresh } from '../services/queries.ts';
import { Button, IconButton } from '../ui/Button.tsx';
import { EmptyState } from '../ui/EmptyState.tsx';
import { Select } from '../ui/Field.tsx';
import { marked, MarkedText } from '../ui/MarkedText.tsx';
import { useDebounced } from '../ui/useDebounced.ts';
import { type Filter, Filters } from './Filters.tsx';
import { PairDialog } from './PairDialog.tsx';
import { moveBetweenRows } from './row-keys.ts';

const PAGE_SIZE = 100;
const TONES = { candidate: '', approved: 'good', rejected: 'danger' };

const statusNames = () => ({ candidate: t('Candidate'), approved: t('Approved'), rejected: t('Rejected') });
const decide = async (decision: TemplateDecision) => announce(await api.templates.decide(decision));
const Slotted = ({ text }: { text: string }) => (
  <MarkedText text={text} marks={marked(findSlots(text), 'template-slot')} />
);

function TemplateRow({ template, onEdit }: { template: Template; onEdit: () => void }) {
  const { lang, source, target, kind, status, uses, dice, decidedBy, decidedAt } = template;
  const kinds = {
    starter: t('Starter'),
    sentence: t('Sentence'),
    opening: t('Opening'),
    clause: t('Clause'),
    own: t('Added'),
  };
  const setStatus = (wanted: TemplateDecision['status']) => () =>
    status !== wanted && decide({ lang, source, target, status: wanted });
  return (
    <tr className={status}>
      <td className="prose" lang={template.displayLang}>
        <Slotted text={source} />
      </td>
      <td className="prose" lang="en">
        <Slotted text={target} />
      </td>
      <td className="muted">{kinds[kind]}</td>
      <td className="number">{uses > 0 && formatNumber(uses)}</td>
      <td className="number muted">{dice?.toFixed(2)}</td>
      <td title={decidedAt ? `${decidedBy} · ${formatTime(decidedAt)}` : undefined}>
        <span className={`badge ${TONES[status]}`}>{statusNames()[status]}</span>
      </td>
      <td className="actions">
        <IconButton
          icon={Check}
          label={t('Accept')}
          aria-pressed={status === 'approved'}
          onClick={setStatus('approved')}
        />
        <IconButton
          icon={X}
          label={t('Reject')}
          aria-pressed={status === 'rejected'}
          onClick={setStatus('rejected')}
        />
        <IconButton icon={Pencil} label={t('Edit the template')} onClick={onEdit} />
      </td>
    </tr>
  );
}

function MethodSelect() {
  const { data: method = 'all' } = useQuery(queries.templates.method.queryOptions());
  const choose = (chosen: TemplateMethod) => void api.templates.setMethod({ method: chosen }).then(refresh);
  return (
    <Select
      aria-label={t('Mined templates to use')}
      title={t('Mined templates to use')}
      value={method}
      options={{
        all: t('Use all mined templates'),
        paper: t('Use only sentences and openings (Takahashi et al.)'),
      }}
      onChange={choose}
    />
  );
}

export function TemplateList() {
  const [filter, setFilter] = useState<Filter>({ query: '' });
  const [status, setStatus] = useState<PairStatus>();
  const [limit, setLimit] = useState(PAGE_SIZE);
  const [editing, setEditing] = useState<{ template?: Template }>();
  const query = useDebounced(filter.query, 200);
  const { data } = useQuery(
    queries.templates.list.queryOptions({
      input: { query, lang: filter.lang, status, limit },
      placeholderData: keepPreviousData,
    }),
  );
  const add = { title: t('Add a template'), keys: 'Alt+N', run: () => setEditing({}) };
  useCommands([add]);
  const edited = editing?.template;
  return (
    <>
      <Filters label={t('Search the templates')} filter={filter} onChange={setFilter}>
        <Select
          aria-label={t('Status')}
          value={status ?? 'all'}
          options={{ all: t('Any status'), ...statusNames() }}
          onChange={(chosen) => setStatus(chosen === 'all' ? undefined : chosen)}
        />
        <span className="spacer" />
        <MethodSelect />
        <Button icon={Plus} keys={add.keys} onClick={add.run}>
          {add.title}
        </Button>
      </Filters>
      {data?.templates.length === 0 && (
        <EmptyState
          icon={SearchX}
          title={t('No template was found')}
          text={t('Try fewer words, or clear the filters.')}
        />
      )}
      {data && data.templates.length > 0 && (
        <div key={query} className="memory-list">
          <table className="table" aria-label={t('Templates')}>
            <thead>
              <tr>
                <th className="source-column">{t('Source')}</th>
                <th>{t('English')}</th>
                <th className="short-column">{t('Kind')}</th>
                <th className="count-column number">{t('Uses')}</th>
                <th
                  className="count-column number"
                  title={t('How regularly the two sides of an opening phrase go together')}
                >
                  Dice
                </th>
                <th className="short-column">{t('Status')}</th>
                <th className="actions">
                  <span className="visually-hidden">{t('Actions')}</span>
                </th>
              </tr>
            </thead>
            <tbody onKeyDown={moveBetweenRows}>
              {data.templates.map((template) => (
                <TemplateRow
                  key={`${template.lang} ${template.source} ${template.target}`}
                  template={template}
                  onEdit={() => setEditing({ template })}
                />
              ))}
            </tbody>
          </table>
          {data.more && <Button onClick={() => setLimit(limit + PAGE_SIZE)}>{t('Show more')}</Button>}
        </div>
      )}
      {editing && (
        <PairDialog
          title={edited ? t('Edit the template') : add.title}
          hint={t(
            '<$1> takes a term with its article and sign, and <#2> a number. Each slot must be on both sides.',
          )}
          pair={edited}
          rows={2}
          save={(pair) =>
            decide({ ...pair, lang: edited?.lang ?? filter.lang, status: 'approved', corrects: edited })
          }
          onClose={() => setEditing(undefined)}
        />
      )}
    </>
  );
}
