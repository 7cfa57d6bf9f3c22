import type { GridInput } from '../model/grid.js';
import type { MtfWarning } from '../model/warning.js';
import { checkBoolean, checkOptions, checkPositive, invalidOption } from '../model/check.js';
import { checkGridValues, readGrid } from '../model/read-grid.js';
import { readWarnings } from '../model/read-warnings.js';
import type { Parts } from './computed.js';

/** Modulation over axes in cy/mm, which may be uneven. */
export interface MtfOptions extends GridInput {
  /** Whether to divide by the sample at the origin, which must otherwise be 1. Default false. */
  normalize?: boolean;
  /** The frequency in cy/mm past which the MTF is 0, if known. */
  cutoff?: number;
  /** Warnings that the MTF and everything made from it should carry. */
  warnings?: readonly MtfWarning[];
}

/** The relative error that arithmetic leaves in a 0 on an axis, or in the 1 at the origin. */
const ROUNDING = 1e-12;

export function givenMtf(options: MtfOptions): Parts {
  checkOptions('Mtf options', options, ['data', 'x', 'y', 'normalize', 'cutoff', 'warnings', 'kind']);
  const { normalize = false, cutoff } = options;
  checkBoolean('normalize', normalize);
  const grid = readGrid(options);
  const { data, x, y } = grid;
  checkGridValues('data', grid, 'a finite number of at least 0', (value) => value >= 0 && value < Infinity);

  const [column, row] = [snapToOrigin(x), snapToOrigin(y)];
  if (column >= 0 && row >= 0) {
    const origin = data[row * x.length + column];
    if (normalize ? origin < 1e-300 : Math.abs(origin - 1) > ROUNDING) {
      throw invalidOption(
        'data at the origin',
        origin,
        normalize ? 'above 0' : '1 (or set normalize: true to divide by it)',
      );
    }
    if (normalize) for (let i = 0; i < data.length; i++) data[i] /= origin;
    data[row * x.length + column] = 1;
  }
  const warnings = readWarnings(options.warnings);
  return {
    x,
    y,
    cutoff: cutoff === undefined ? undefined : checkPositive('cutoff', cutoff),
    data: () => data,
    warnings: () => warnings,
  };
}

/** The index of an axis's 0, which is made exact, or −1. */
function snapToOrigin(axis: Float64Array): number {
  const k = axis.findIndex(
    (value, i) => Math.abs(value) <= 1e3 * ROUNDING * Math.abs(axis[i > 0 ? i - 1 : 1]) && !(axis[i + 1] <= 0),
  );
  if (k >= 0) axis[k] = 0;
  return k;
}
