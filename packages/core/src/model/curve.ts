import type { MtfWarning } from './warning.js';

/** Values along one axis. Every line that is drawn or written is one of these. */
export interface Curve {
  label: string;
  coords: Float64Array;
  values: Float64Array;
  /** What `coords` measure. */
  axis: 'frequency' | 'focus' | 'field' | 'position';
  /** Of `coords`: 'cy/mm', 'cy/px', 'um', 'mm', 'deg', ... */
  unit: string;
  /** For a field point along y, tangential is the frequency along y. */
  orientation?: 'x' | 'y' | 'tangential' | 'sagittal';
  /** Of `values`: 'mtf' unless it says 'psf', 'lsf', 'esf', 'ptf', ... */
  quantity?: string;
  /** The part of a colour picture that it was measured in: 'red', 'green', 'blue' or 'luminance'. */
  channel?: string;
  /** 'ideal' is a diffraction limit, and 'model' a prediction. Both are drawn, but judged only when asked for. */
  role?: 'ideal' | 'model';
  /** What is held constant along the curve. */
  fixed?: Partial<Record<'field' | 'frequency' | 'focus', { value: number; unit: string }>>;
  /** Uncertainty or tolerance, at each of `coords`. */
  band?: { low: Float64Array; high: Float64Array };
  warnings?: readonly MtfWarning[];
}

/** The curves that an Mtf or a Psf is sliced into. They are named here so that a plot need not load either class. */
export const SLICE_NAMES = ['x', 'y', 'azavg', 'azmedian', 'azmin', 'azmax', 'azpv', 'azvar', 'azstd'] as const;
