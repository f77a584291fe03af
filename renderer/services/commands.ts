import { useEffect, useRef } from 'react';

export interface Command {
  title: string;
  /**
   * Such as "Ctrl+Enter", "Ctrl+Shift+S", "Alt+ArrowDown" or "A"; of several, the first is shown. Ctrl is ⌘ on a Mac.
   * In a text field, plain keys and the field's own editing shortcuts are left to the field.
   */
  keys?: string | string[];
  run: () => unknown;
  disabled?: boolean;
  /** Has a key but no line in the palette, like the arrows of a list. */
  hidden?: boolean;
  /** Its keys are the user's choice, and go before a fixed key. */
  isChangeable?: boolean;
}

const registered = new Set<{ current: readonly Command[] }>();
export const IS_MAC = navigator.userAgent.includes('Mac');
const EDITING_KEYS = /^Ctrl\+(?:[ACXY]|(?:Shift\+)?(?:[VZ]|Arrow\w+|Home|End|Backspace|Delete))$/;

/** Offers commands by key and in the palette while the component is mounted. Keys rest while a dialog is open. */
export function useCommands(commands: readonly Command[]): void {
  const latest = useRef(commands);
  latest.current = commands;
  useEffect(() => {
    registered.add(latest);
    return () => void registered.delete(latest);
  }, []);
}

export const availableCommands = () =>
  [...registered].flatMap(({ current }) => current).filter(({ disabled }) => !disabled);

/** As shown to the user. */
export function describeKeys(keys: string | string[]): string {
  const shown = ([keys].flat().at(0) ?? '')
    .replace('#', '1…9')
    .replace('ArrowUp', '↑')
    .replace('ArrowDown', '↓')
    .replace('ArrowLeft', '←')
    .replace('ArrowRight', '→');
  return IS_MAC ? shown.replace('Ctrl+', '⌘').replace('Alt+', '⌥').replace('Shift+', '⇧') : shown;
}

export function keysOf(event: KeyboardEvent): string {
  // Digits go by their place, and so do letters that the layout or Option has turned into something else.
  const place = /^(?:Key|Digit)(.)$/.exec(event.code)?.[1];
  const typed = event.key === ' ' ? 'Space' : event.key.length === 1 ? event.key.toUpperCase() : event.key;
  const key = /^[A-Z]$/.test(typed) ? typed : (place ?? typed);
  const modifiers = [
    (IS_MAC ? event.metaKey : event.ctrlKey) && 'Ctrl',
    event.altKey && 'Alt',
    event.shiftKey && 'Shift',
  ];
  return [...modifiers.filter(Boolean), key].join('+');
}

export const isForTyping = (keys: string) =>
  EDITING_KEYS.test(keys) || !/Ctrl\+|Alt\+|^(?:Shift\+)?F\d/.test(keys);

function belongsToFocus(target: Element, keys: string): boolean {
  if (target.closest('[role=dialog], [role=alertdialog], [role=menu]')) return true;
  if (target.matches('input:not([type=checkbox]), textarea, select, [contenteditable]')) {
    return isForTyping(keys);
  }
  return target.matches('button, a, summary, input') && ['Enter', 'Space'].includes(keys);
}

export function listenForShortcuts(): void {
  addEventListener(
    'keydown',
    (event) => {
      // While an input method is composing, its keys reach no handler at all: ours, Monaco's or a dialog's.
      if (event.isComposing || event.keyCode === 229) return event.stopPropagation();
      if (!event.key || event.getModifierState('AltGraph')) return;
      const keys = keysOf(event);
      if (event.target instanceof Element && belongsToFocus(event.target, keys)) return;
      const commands = availableCommands().filter((candidate) => [candidate.keys].flat().includes(keys));
      const command = commands.find(({ isChangeable }) => isChangeable) ?? commands.at(0);
      if (!command) return;
      event.preventDefault();
      event.stopPropagation();
      command.run();
    },
    { capture: true },
  );
}
