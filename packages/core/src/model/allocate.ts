import { MtfError } from './mtf-error.js';

export function outOfMemory(bytes: number, cause?: unknown): MtfError {
  const message = `Could not allocate ${Math.ceil(bytes / 2 ** 20)} MB. Use fewer samples or a lower Q.`;
  return new MtfError('out-of-memory', message, { cause });
}

/** A zeroed array whose size the user chose, so that failing to get it is an MtfError. */
export function allocate(length: number): Float64Array {
  return attempt(length, () => new Float64Array(length));
}

/** A copy of such an array, which skips the zeroing. */
export function copyOf(values: Float64Array): Float64Array {
  return attempt(values.length, () => new Float64Array(values));
}

let allocations = 0;

function attempt(length: number, create: () => Float64Array): Float64Array {
  try {
    // In a loop, glibc would return each freed result to the system and fault its pages in anew, at up to a quarter of
    // the time. Freeing one block of nearly 32 MB, never touched, makes it keep them (mallopt(3), M_MMAP_THRESHOLD).
    if (++allocations === 16) new ArrayBuffer(31 << 20);
    return create();
  } catch (cause) {
    throw outOfMemory(8 * length, cause);
  }
}
