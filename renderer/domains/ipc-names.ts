import { ipcName } from '../../shared/ipc-names.ts';
import { say } from '../services/i18n.ts';

/** Empty for a label. */
export function domainName(domain: string): string {
  const name = ipcName(domain);
  return name ? say(name) : '';
}

export const describeDomain = (domain: string) => `${domain} ${domainName(domain)}`.trim();
