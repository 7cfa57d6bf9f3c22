import { useState, type ReactElement } from 'react';

interface NumberBoxProps {
  label: string;
  value: number | undefined;
  placeholder?: string;
  onChange: (value: number | undefined) => void;
}

/** Keeps what is being typed, since "-" or "0." is not yet the number that it will become. */
export function NumberBox({ label, value, placeholder, onChange }: NumberBoxProps): ReactElement {
  const [draft, setDraft] = useState<string>();
  return (
    <input
      type="number"
      step="any"
      aria-label={label}
      placeholder={placeholder}
      value={draft ?? value ?? ''}
      onBlur={() => setDraft(undefined)}
      onChange={({ target }) => {
        setDraft(target.value);
        onChange(Number.isNaN(target.valueAsNumber) ? undefined : target.valueAsNumber);
      }}
    />
  );
}
