import type { Figure } from '@mtf-kit/plot';
import { useEffect, useMemo, useRef } from 'react';
import { isEmpty, layOut, toError, type Description } from './lay-out.js';
import { useStable } from './use-stable.js';

/** The figure for a description, or the reason why there is none. Bad props must not take a dashboard down. */
export function useFigure(
  description: Description,
  overrides: Record<string, unknown>,
  onError: ((error: Error) => void) | undefined,
): { figure?: Figure; failure?: Error } {
  const inputs = useStable([description, overrides] as const);
  const result = useMemo((): { figure?: Figure; failure?: Error } => {
    try {
      return isEmpty(inputs[0].data) ? {} : { figure: layOut(...inputs) };
    } catch (thrown) {
      return { failure: toError(thrown) };
    }
  }, [inputs]);

  // Once for each fault, not again at each resize or render.
  const reported = useRef<string | undefined>(undefined);
  useEffect(() => {
    const { failure } = result;
    if (failure && failure.message !== reported.current) onError?.(failure);
    reported.current = failure?.message;
  });
  return result;
}
