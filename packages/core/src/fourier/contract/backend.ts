import type { Field, WeightedField } from './field.js';

export const PRECISIONS = ['double', 'single'] as const;

/** The arithmetic of a transform: 64 bits or 32. Its result is in doubles either way. */
export type Precision = (typeof PRECISIONS)[number];

/** Real samples, row-major. */
export interface Plane {
  readonly data: Float64Array;
  readonly width: number;
  readonly height: number;
  /** A factor that brings the samples within the range of single precision. Default 1. */
  readonly scale?: number;
}

/** What one pass over an image finds. */
export interface Survey {
  /** The image summed across each axis, leaving a value for each column, and for each row. */
  readonly x: Float64Array;
  readonly y: Float64Array;
  /** The sum of the samples below 0, and the lowest of them, or 0. */
  readonly negative: number;
  readonly least: number;
}

/** Looks into the cell from a sample to the next row and column, and gives the least bend that still matters. */
export type CellVisitor = (row: number, column: number) => number;

/** Rings of points inside row-major samples. */
export interface Rings {
  readonly data: Float64Array;
  readonly width: number;
  /** (column, row) pairs: the centre, and then each angle's step from one ring to the next. */
  readonly rays: Float64Array;
  /** The rings lie from 1 to this many steps from the centre. */
  readonly count: number;
}

/**
 * The transforms that the optics need, all forward, with exp(−i 2π k n / N). A centred result has its origin at
 * floor(N / 2). `reach` is the radius, in samples, beyond which a result is known to be 0 and is made exactly so.
 */
export interface Backend {
  /** The weighted sum of the fields' squared transforms, each padded to size × size; centred. */
  intensity(fields: readonly WeightedField[], size: number): Float64Array;
  /** The modulus of an image's transform, exactly 1 at the origin; centred. */
  modulus(image: Plane, reach: number): Float64Array;
  /** The `modulus` of the fields' `intensity`. */
  autocorrelation(fields: readonly WeightedField[], size: number, reach: number): Float64Array;
  /**
   * A quicker way to that autocorrelation along its axes, from the origin to floor(size / 2). Where `shifts` lists the
   * samples that are wanted, the others may be left at 0.
   */
  axisAutocorrelation?(
    fields: readonly WeightedField[],
    size: number,
    shifts?: readonly number[],
  ): { x: Float64Array; y: Float64Array };
  /** Fills `moduli` with those of the lowest frequencies of each real row, padded with zeros to any `size`. */
  rowModuli(rows: Plane, size: number, moduli: Plane): void;
  survey(image: Plane): Survey;
  /**
   * Visits the cells that have samples all round them, from the last row to the first. It may pass over those that are
   * bent less than the visitor last asked. A cell's bend is |a − b − c + d| over four samples along x, plus the same along y.
   */
  eachBentCell(grid: Plane, take: CellVisitor): void;
  /** A quicker way to read rings bilinearly. Each is handed over in turn, and is valid only during that call. */
  sampleRings?(rings: Rings, take: (ring: Float64Array) => void): void;
}

/** The transforms that an MTF does not need. They stand apart so that a bundle with no use for them leaves them out. */
export interface ComplexBackend {
  /** The sum over a field's rows of Σ P(x) P*(x + k), for each shift k from 0 to below `samples`. */
  rowAutocorrelation(field: Field): { real: Float64Array; imag: Float64Array };
  /** An image's transform about its first sample, over its value at the origin; centred. */
  spectrum(image: Plane): { real: Float64Array; imag: Float64Array };
}

/** How many columns either side of the origin lie within `reach` on a row, or −1 for none. */
export function halfWidthWithin(reach: number, row: number): number {
  const room = (reach + 1e-6) ** 2 - row * row;
  return room < 0 ? -1 : Math.floor(Math.sqrt(room));
}

/** k modulo n, from 0 to n − 1 for negative k too. */
export function wrap(k: number, n: number): number {
  return ((k % n) + n) % n;
}
