import { type Client, MAX_PENALTY, type MemorySummary } from '../../shared/clients.ts';
import { t } from '../services/i18n.ts';

interface MemoriesToReadProps {
  memories: MemorySummary[];
  reads: Client['reads'];
  onChange: (reads: Client['reads']) => void;
}

export function MemoriesToRead({ memories, reads, onChange }: MemoriesToReadProps) {
  function set(memoryId: number, penalty: number | undefined): void {
    const others = reads.filter((read) => read.memoryId !== memoryId);
    onChange(penalty === undefined ? others : [...others, { memoryId, penalty }]);
  }
  return (
    <div className="field">
      <b>{t('Other memories to read, and the points that their matches lose')}</b>
      <ul className="plain-list client-reads">
        {memories.map(({ id, name }) => {
          const penalty = reads.find(({ memoryId }) => memoryId === id)?.penalty;
          return (
            <li key={id} className="row">
              <label className="row spacer truncate">
                <input type="checkbox" checked={penalty !== undefined} onChange={({ target }) => set(id, target.checked ? 1 : undefined)} />
                <span className="truncate">{name}</span>
              </label>
              <input
                type="number"
                min={0}
                max={MAX_PENALTY}
                aria-label={t('Penalty for {name}', { name })}
                disabled={penalty === undefined}
                value={penalty ?? ''}
                onChange={({ target }) => set(id, Number(target.value))}
              />
            </li>
          );
        })}
      </ul>
    </div>
  );
}
