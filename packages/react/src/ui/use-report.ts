import { useEffect, useRef } from 'react';

/** Calls back once for each change of a value. */
export function useReport<T>(value: T | undefined, report: ((value: T | undefined) => void) | undefined): void {
  const last = useRef<T>(undefined);
  useEffect(() => {
    if (value === last.current) return;
    last.current = value;
    report?.(value);
  });
}
