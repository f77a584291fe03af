import { useQuery } from '@tanstack/react-query';
import { type ComponentProps, useId } from 'react';
import { splitDomains } from '../../shared/domains.ts';
import { queries } from '../services/queries.ts';
import { IPC_NAMES } from '../../shared/ipc-names.ts';
import { domainName } from './ipc-names.ts';
import './domain-picker.css';

interface DomainPickerProps extends Omit<ComponentProps<'input'>, 'value' | 'onChange'> {
  value: string;
  onChange: (domain: string) => void;
}

/** Takes any IPC code or label. It offers the workspace's domains, then every section and class, by code or by name. */
export function DomainPicker({ value, onChange, ...rest }: DomainPickerProps) {
  const listId = useId();
  const { data: used = [] } = useQuery(queries.lexicon.domains.queryOptions());
  const names = splitDomains(value).map(domainName).filter(Boolean).join(', ');
  return (
    <span className="domain-picker">
      <input
        list={listId}
        maxLength={100}
        value={value}
        onChange={({ target }) => onChange(target.value)}
        {...rest}
      />
      {names && <span className="muted truncate">{names}</span>}
      <datalist id={listId}>
        {[...new Set([...used, ...Object.keys(IPC_NAMES)])].map((domain) => (
          <option key={domain} value={domain} label={domainName(domain)} />
        ))}
      </datalist>
    </span>
  );
}
