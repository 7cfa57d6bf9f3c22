import { once } from '../model/lazy.js';
import type { Backend, ComplexBackend, Precision } from './contract/backend.js';
import { portableBackend, portableComplexBackend } from './portable/portable-backend.js';
import { simdBackend, simdComplexBackend } from './simd/simd-backend.js';
import { withWorkspace } from './simd/workspace.js';

/** Nothing is compiled before the first call. */
const hasKernel = /* @__PURE__ */ once(() => {
  try {
    return withWorkspace('double', () => true);
  } catch {
    return false;
  }
});

/** fft.js has doubles only, and takes them for either precision. */
export function backend(precision: Precision = 'double'): Backend {
  return hasKernel() ? simdBackend(precision) : portableBackend;
}

export function complexBackend(precision: Precision = 'double'): ComplexBackend {
  return hasKernel() ? simdComplexBackend(precision) : portableComplexBackend;
}

/**
 * Which transforms are in use: 'simd', the WebAssembly kernel, or 'portable', fft.js, where WebAssembly is missing or
 * a page's content security policy forbids it. They agree to 1e-12.
 */
export function fourierBackend(): 'simd' | 'portable' {
  return hasKernel() ? 'simd' : 'portable';
}
