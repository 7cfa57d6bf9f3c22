import { once } from '../../model/lazy.js';
import { KERNEL_BASE64 } from './binary.generated.js';

/** The bytes of one sample of four transforms: four real parts, then four imaginary parts. */
export const CELL = 64;

/** The exports of packages/core/kernel, where each is described. Addresses and offsets are in bytes. */
export interface Kernel {
  memory: { readonly buffer: ArrayBuffer; grow(pages: number): number };
  transform(block: number, bytes: number, radices: number, turns: number, halfEmpty: boolean): void;
  modulate(from: number, offsets: number, factors: number, count: number, to: number): void;
  evaluateField(block: number, count: number, rows: number, degree: number, mapped: boolean): void;
  clear(block: number, count: number): void;
  gather(from: number, offsets: number, count: number, to: number): void;
  gatherColumns(from: number, stride: number, blocks: number, to: number): void;
  scatterRealColumns(from: number, pairs: number, blocks: number, to: number, gap: number, stride: number): void;
  packPowers(first: number, second: number, offsets: number, count: number, to: number): void;
  accumulate(from: number, count: number, weight: number, to: number): void;
  sumPowers(from: number, count: number, weight: number, sums: number): void;
  modulusRows(from: number, offsets: number, count: number, scale: number, rows: number, stride: number): void;
  sampleRing(grid: number, stride: number, rays: number, radius: number, count: number, to: number): void;
}

const compiled = /* @__PURE__ */ once(
  () => new WebAssembly.Module(Uint8Array.from(atob(KERNEL_BASE64), (character) => character.charCodeAt(0))),
);

/** A kernel with a memory of its own. Throws where WebAssembly or its SIMD is missing or forbidden. */
export function instantiateKernel(): Kernel {
  return new WebAssembly.Instance(compiled()).exports as unknown as Kernel;
}
