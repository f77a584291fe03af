import { RotateCcw } from 'lucide-react';
import { type KeyboardEvent, useState } from 'react';
import { COMMAND_IDS, type CommandId, eachKey, KEYED_COMMANDS, systemClash } from '../../shared/keys.ts';
import { describeKeys, IS_MAC, isForTyping, keysOf } from '../services/commands.ts';
import { say, t } from '../services/i18n.ts';
import { keysFor } from '../services/keyed-commands.ts';
import { changeSettings, useSettings } from '../services/settings.ts';
import { Button, IconButton } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { Field, Select } from '../ui/Field.tsx';
import './keys.css';

const SCREEN_KEYS = /^Alt\+[1-5#]$/;
const isSeries = (id: CommandId) => KEYED_COMMANDS[id].duiyi.some((keys) => keys.endsWith('#'));

function whyNot(id: CommandId, keys: string): string | undefined {
  if (isSeries(id) && !keys.endsWith('#'))
    return t('Press a digit with Ctrl or Alt. It stands for all nine.');
  if (isForTyping(keys)) return t('That key is for typing. Add Ctrl or Alt, or use a function key.');
  if (SCREEN_KEYS.test(keys)) return t('That key goes to another screen.');
}

function sideEffect(id: CommandId, keys: string): string {
  const wanted = eachKey(keys);
  const loser = COMMAND_IDS.find(
    (other) =>
      other !== id &&
      keysFor(other)
        .flatMap(eachKey)
        .some((key) => wanted.includes(key)),
  );
  const clash = systemClash(keys, IS_MAC);
  const loss = loser && t('“{command}” no longer has this key.', { command: KEYED_COMMANDS[loser].title });
  return [loss, clash && say(clash)].filter(Boolean).join(' ');
}

export function KeysDialog({ onClose }: { onClose: () => void }) {
  const { keySet, ownKeys } = useSettings();
  const [listening, setListening] = useState<CommandId>();
  const [note, setNote] = useState('');

  /** Without `keys`, the command gets those of the set again. */
  function assign(id: CommandId, keys?: string): Promise<void> {
    const isKept = ([other, own]: [string, string]) =>
      other !== id && !(keys && eachKey(own).some((key) => eachKey(keys).includes(key)));
    const kept = Object.fromEntries(Object.entries(ownKeys).filter(isKept));
    setNote(keys ? sideEffect(id, keys) : '');
    setListening(undefined);
    return changeSettings({ ownKeys: keys === undefined ? kept : { ...kept, [id]: keys } });
  }

  function record(id: CommandId, event: KeyboardEvent): void {
    if (listening !== id || ['Control', 'Shift', 'Alt', 'Meta', 'Tab'].includes(event.key)) return;
    event.preventDefault();
    event.stopPropagation();
    const pressed = keysOf(event.nativeEvent);
    if (pressed === 'Escape') return;
    if (['Backspace', 'Delete'].includes(pressed)) return void assign(id, '');
    const keys = isSeries(id) ? pressed.replace(/(?<=\+)\d$/, '#') : pressed;
    const obstacle = whyNot(id, keys);
    if (obstacle) setNote(obstacle);
    else void assign(id, keys);
  }

  return (
    <Dialog
      title={t('Keys')}
      size="wide"
      onClose={() => (listening ? setListening(undefined) : onClose())}
      footer={
        <>
          <output className="spacer">
            {note || t('Choose a command’s key, then press the new one. Backspace removes it.')}
          </output>
          <Button
            disabled={Object.keys(ownKeys).length === 0}
            onClick={() => changeSettings({ ownKeys: {} })}
          >
            {t('Reset my changes')}
          </Button>
        </>
      }
    >
      <Field label={t('Set of keys')}>
        <Select
          value={keySet}
          onChange={(chosen) => void changeSettings({ keySet: chosen })}
          options={{
            duiyi: 'Duiyi',
            trados: t('Like {tool}', { tool: 'Trados Studio' }),
            memoq: t('Like {tool}', { tool: 'memoQ' }),
          }}
        />
      </Field>
      <ul className="plain-list key-list">
        {COMMAND_IDS.map((id) => (
          <li key={id} className="row">
            <span id={`command-${id}`} className="spacer">
              {say(KEYED_COMMANDS[id].title)}
            </span>
            {id in ownKeys && (
              <IconButton icon={RotateCcw} label={t('Reset this key')} onClick={() => assign(id)} />
            )}
            <Button
              aria-describedby={`command-${id}`}
              aria-pressed={listening === id}
              onClick={() => setListening(id)}
              onBlur={() => setListening(undefined)}
              onKeyDown={(event) => record(id, event)}
            >
              {listening === id
                ? t('Press a key…')
                : keysFor(id)
                    .map((keys) => describeKeys(keys))
                    .join(' · ') || t('No key')}
            </Button>
          </li>
        ))}
      </ul>
    </Dialog>
  );
}
