import { MtfError } from '@mtf-kit/core';

/** A value, or the MtfError that a reader's settings caused. Any other error is a fault of ours, and is thrown. */
export function attempt<T>(compute: () => T): { value?: T; error?: MtfError } {
  try {
    return { value: compute() };
  } catch (error) {
    if (error instanceof MtfError) return { error };
    throw error;
  }
}
