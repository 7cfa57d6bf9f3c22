import type { Precision } from '../contract/backend.js';
import { KERNELS_HEX } from './binary.generated.js';

/** The bytes of one sample of several transforms: a real part for each lane, then an imaginary part for each. */
export const CELL = 64;

/** The exports of packages/core/kernel, where each is described. Addresses and offsets are in bytes. */
export interface Kernel {
  memory: { readonly buffer: ArrayBuffer; grow(pages: number): number };
  transform(block: number, bytes: number, radices: number, twiddles: number, halfEmpty: boolean): void;
  modulate(from: number, offsets: number, factors: number, count: number, to: number): void;
  evaluateField(
    block: number,
    count: number,
    rows: number,
    degree: number,
    scale: number,
    phases: number,
    amplitudes: number,
    stride: number,
  ): void;
  clear(block: number, count: number): void;
  copy(from: number, count: number, to: number): void;
  dealRows(rows: number, count: number, groups: number, scale: number, to: number, gap: number): void;
  transpose(from: number, offsets: number, count: number, to: number, stride: number): void;
  separate(from: number, groups: number, stride: number, places: number, to: number): void;
  packPowers(first: number, second: number, offsets: number, count: number, to: number): void;
  accumulate(from: number, count: number, to: number): void;
  correlate(block: number, count: number, shifts: number, shiftCount: number, sums: number): void;
  sumPowers(from: number, count: number, sums: number): void;
  modulusRows(from: number, offsets: number, count: number, scale: number, rows: number, stride: number): void;
  surveyRow(row: number, bytes: number, columns: number, negatives: number): number;
  nextBend(at: number, end: number, stride: number, least: number): number;
  sampleRing(grid: number, stride: number, rays: number, radius: number, count: number, to: number): void;
}

const compiled: Partial<Record<Precision, WebAssembly.Module>> = {};

function compile(precision: Precision): WebAssembly.Module {
  const bytesOf = (hex: string): Uint8Array<ArrayBuffer> =>
    new Uint8Array(hex.length / 2).map((_, k) => parseInt(hex.slice(2 * k, 2 * k + 2), 16));
  const { plain, fused } = KERNELS_HEX[precision];
  const withFma = bytesOf(fused);
  // An engine without relaxed SIMD, such as Node 20's, finds that build invalid.
  return new WebAssembly.Module(WebAssembly.validate(withFma) ? withFma : bytesOf(plain));
}

/** A kernel with a memory of its own. Throws where WebAssembly or its SIMD is missing or forbidden. */
export function instantiateKernel(precision: Precision): Kernel {
  return new WebAssembly.Instance((compiled[precision] ??= compile(precision))).exports as unknown as Kernel;
}
