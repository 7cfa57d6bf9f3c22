import { once } from '../data/lazy.js';
import type { Backend } from './backend.js';
import { portableBackend } from './portable/portable-backend.js';
import { simdBackend } from './simd/simd-backend.js';
import { withWorkspace } from './simd/workspace.js';

/** The kernel where it can run, and otherwise fft.js. Nothing is compiled before the first call. */
export const backend: () => Backend = /* @__PURE__ */ once(() => {
  try {
    return withWorkspace(() => simdBackend);
  } catch {
    return portableBackend;
  }
});

/**
 * Which transforms are in use: 'simd', the WebAssembly kernel, or 'portable', fft.js, where WebAssembly is missing or
 * a page's content security policy forbids it. They agree to 1e-12.
 */
export function fourierBackend(): 'simd' | 'portable' {
  return backend().name;
}
