import { ChevronDown, type LucideIcon } from 'lucide-react';
import { DropdownMenu } from 'radix-ui';
import type { Command } from '../services/commands.ts';
import { Button, Keys } from './Button.tsx';

/** A button that opens a list of commands. */
export function Menu({
  label,
  icon,
  items,
}: {
  label: string;
  icon?: LucideIcon;
  items: readonly Command[];
}) {
  return (
    <DropdownMenu.Root modal={false}>
      <DropdownMenu.Trigger asChild>
        <Button icon={icon}>
          {label}
          <ChevronDown aria-hidden />
        </Button>
      </DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content className="menu" align="end" sideOffset={4}>
          {items.map((item) => (
            <DropdownMenu.Item
              key={item.title}
              className="menu-item"
              disabled={item.disabled}
              onSelect={() => item.run()}
            >
              {item.title}
              {item.keys && <Keys keys={item.keys} />}
            </DropdownMenu.Item>
          ))}
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}
