import { useState } from 'react';

/** State that a prop overrides when it is given, and whose changes are reported either way. */
export function useControllable<T, Reported extends T = T>(
  given: T | undefined,
  initial: T,
  onChange: ((value: Reported) => void) | undefined,
): [T, (value: Reported) => void] {
  const [own, setOwn] = useState(initial);
  const change = (value: Reported): void => {
    if (given === undefined) setOwn(value);
    onChange?.(value);
  };
  return [given === undefined ? own : given, change];
}
