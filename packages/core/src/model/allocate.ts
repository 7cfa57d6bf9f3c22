import { MtfError } from './mtf-error.js';

export function outOfMemory(bytes: number, cause?: unknown): MtfError {
  const message = `Could not allocate ${Math.ceil(bytes / 2 ** 20)} MB. Use fewer samples or a lower Q.`;
  return new MtfError('out-of-memory', message, { cause, option: 'samples' });
}

/** A zeroed array whose size the user chose, so that failing to get it is an MtfError. */
export function allocate(length: number): Float64Array {
  return attempt(length, () => new Float64Array(length));
}

/** A copy of such an array, which skips the zeroing. */
export function copyOf(values: Float64Array): Float64Array {
  return attempt(values.length, () => new Float64Array(values));
}

function attempt(length: number, create: () => Float64Array): Float64Array {
  try {
    return create();
  } catch (cause) {
    throw outOfMemory(8 * length, cause);
  }
}
