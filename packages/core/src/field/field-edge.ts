import type { Curve } from '../model/curve.js';
import type { MtfWarning } from '../model/warning.js';

export type FieldZone = 'centre' | 'part way' | 'corners';

/** Where each zone ends, as a share of the distance from the centre to a corner. */
export const ZONES: [FieldZone, number][] = [
  ['centre', 0.3],
  ['part way', 0.75],
  ['corners', Infinity],
];

/** Where an edge lies in the picture. */
export interface FieldPlace {
  /** The name of its region, where `regions` were given. */
  readonly name?: string;
  /** The distance from the centre of the picture: in px, or in mm given a pitch. */
  readonly field: { value: number; unit: 'px' | 'mm' };
  /** The centre reaches to 30% of the way to a corner, and the corners start at 75%. */
  readonly zone: FieldZone;
  /** Tangential where the measured frequency runs within 45° of the radius, so that the edge lies across that. */
  readonly orientation: 'tangential' | 'sagittal';
  /** How far the measured frequency is from being purely that, in radians from 0 to π/4. */
  readonly misalignment: number;
  /** Whether it goes from dark to light along `azimuth`. */
  readonly isRising: boolean;
}

/** What a summary across the field needs of each edge that `chartSfr` gives. */
export interface FieldEdge extends FieldPlace {
  readonly sfr: Curve;
  readonly mtf50: number | undefined;
  readonly nyquist: number;
  readonly azimuth: number;
  readonly position: { x: number; y: number };
  readonly roi: { x: number; y: number; width: number; height: number };
  readonly warnings: readonly MtfWarning[];
}
