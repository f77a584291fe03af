import type { LucideIcon } from 'lucide-react';
import type { ComponentProps, MouseEvent } from 'react';
import { describeKeys } from '../services/commands.ts';

interface ButtonProps extends Omit<ComponentProps<'button'>, 'onClick'> {
  tone?: 'primary' | 'danger' | 'quiet';
  icon?: LucideIcon;
  /** The shortcut that does the same, for the tooltip. */
  keys?: string | string[];
  /** May be async: a failure is shown to the user. */
  onClick?: (event: MouseEvent<HTMLButtonElement>) => unknown;
}

export function Button({ tone, icon: Icon, keys, title, className = '', children, ...rest }: ButtonProps) {
  const tip = [title, keys && describeKeys(keys)].filter(Boolean).join(' · ') || undefined;
  return (
    <button type="button" className={`button ${tone ?? ''} ${className}`} title={tip} {...rest}>
      {Icon && <Icon aria-hidden />}
      {children}
    </button>
  );
}

export function IconButton({
  label,
  className = '',
  ...rest
}: ButtonProps & { icon: LucideIcon; label: string }) {
  return <Button tone="quiet" className={`icon ${className}`} aria-label={label} title={label} {...rest} />;
}

export const Keys = ({ keys }: { keys: string | string[] }) =>
  keys.length > 0 && <kbd>{describeKeys(keys)}</kbd>;
