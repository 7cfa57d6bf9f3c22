import type { Prescription } from '@mtf-kit/rays';
import { useMemo } from 'react';
import type { DataSheet, DataSheetOptions } from './trace-job.js';
import { useFileJob } from './use-file-job.js';

/** The options of `traceLens`, and which curves to trace. They are compared by value, as the prescription is. */
export interface UseTracedLensOptions extends DataSheetOptions {
  /** Whether to trace in a Web Worker where the page allows one. Default true. */
  worker?: boolean;
}

type Lists = Pick<DataSheet, 'againstFrequency' | 'againstField' | 'throughFocus' | 'warnings' | 'assumed'>;

/** Until there is a result, and after an error, the lists are empty and the rest is undefined. */
export interface UseTracedLensResult extends Lists, Partial<Omit<DataSheet, keyof Lists>> {
  /** Whether the result for the present prescription and options is still to come. */
  pending: boolean;
  /** Why the prescription or an option was refused. */
  error: Error | undefined;
}

const NOTHING: Lists = { againstFrequency: [], againstField: [], throughFocus: [], warnings: [], assumed: [] };

/**
 * Traces a prescription in a Web Worker. While a change is pending the last result stays, so a slider can drive it.
 * With no prescription the hook is idle; on a server it stays pending.
 */
export function useTracedLens(
  prescription: Prescription | null | undefined,
  { worker, ...options }: UseTracedLensOptions = {},
): UseTracedLensResult {
  const { output, error, pending } = useFileJob('trace', prescription ? { prescription, options } : undefined, worker);
  return useMemo(() => ({ ...NOTHING, ...(error ? undefined : output), error, pending }), [output, error, pending]);
}
