import { type ComponentProps, type KeyboardEvent, useRef, useState } from 'react';

interface InPlaceInputProps extends Pick<
  ComponentProps<'input'>,
  'id' | 'lang' | 'aria-label' | 'autoFocus' | 'placeholder'
> {
  value: string;
  /** Several lines, which may be empty. */
  prose?: boolean;
  /** One line, which may be empty. */
  optional?: boolean;
  save: (text: string) => Promise<unknown>;
  /** Told when the editing has ended, and whether a key ended it. */
  onDone?: (byKey: boolean) => void;
}

/** Text that is saved on Enter or on leaving it, and put back by Escape. What fails to save stays as typed. */
export function InPlaceInput({ value, prose, optional = prose, save, onDone, ...rest }: InPlaceInputProps) {
  const [draft, setDraft] = useState<string>();
  const isEnding = useRef(false);

  async function end(byKey: boolean, text = draft?.trim()): Promise<void> {
    if (isEnding.current) return;
    isEnding.current = true;
    try {
      if (text !== undefined && text !== value && (text || optional)) await save(text);
      setDraft((latest) => (latest === draft ? undefined : latest));
      onDone?.(byKey);
    } finally {
      isEnding.current = false;
    }
  }

  function onKeyDown(event: KeyboardEvent): void {
    event.stopPropagation();
    if (event.key === 'Escape') void end(true, value);
    if (event.key !== 'Enter' || event.shiftKey) return;
    event.preventDefault();
    void end(true);
  }

  const Tag = prose ? 'textarea' : 'input';
  return (
    <Tag
      {...rest}
      maxLength={prose ? 20_000 : 500}
      value={draft ?? value}
      onChange={({ target }) => setDraft(target.value)}
      onBlur={() => void end(false)}
      onKeyDown={onKeyDown}
    />
  );
}
