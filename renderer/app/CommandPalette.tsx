import { Command } from 'cmdk';
import { useState } from 'react';
import { Keys } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { availableCommands } from '../services/commands.ts';
import { t } from '../services/i18n.ts';

export function CommandPalette({ onClose }: { onClose: () => void }) {
  const [commands] = useState(() => availableCommands().filter(({ hidden }) => !hidden));
  return (
    <Dialog title={t('Commands and shortcuts')} onClose={onClose}>
      <Command label={t('Commands and shortcuts')} className="palette">
        <Command.Input autoFocus placeholder={t('Type a command')} />
        <Command.List label={t('Commands and shortcuts')} tabIndex={0}>
          <Command.Empty className="muted">{t('No command has those words.')}</Command.Empty>
          {commands.map((command) => (
            <Command.Item
              key={command.title}
              value={command.title}
              onSelect={() => {
                onClose();
                // After the dialog has given the focus back.
                setTimeout(() => command.run(), 30);
              }}
            >
              {command.title}
              {command.keys && <Keys keys={command.keys} />}
            </Command.Item>
          ))}
        </Command.List>
      </Command>
    </Dialog>
  );
}
