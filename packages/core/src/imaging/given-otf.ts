import type { GridInput } from '../model/grid.js';
import type { MtfWarning } from '../model/warning.js';
import { checkOptions, checkPositive, invalidOption } from '../model/check.js';
import { checkGridValues, readGrid } from '../model/read-grid.js';
import { readWarnings } from '../model/read-warnings.js';
import type { Parts } from './computed.js';

/** A complex transfer function over axes in cy/mm. A sample at the origin must be 1. */
export interface OtfOptions extends Omit<GridInput, 'data'> {
  real: GridInput['data'];
  imag: GridInput['data'];
  /** The frequency in cy/mm past which the OTF is 0, if known. */
  cutoff?: number;
  /** Warnings that the OTF should carry. */
  warnings?: readonly MtfWarning[];
}

/** `warnings` is given the modulus. */
export interface OtfParts extends Pick<Parts, 'x' | 'y' | 'cutoff' | 'warnings'> {
  readonly real: Float64Array;
  readonly imag: Float64Array;
}

export function givenOtf(options: OtfOptions): OtfParts {
  checkOptions('Otf options', options, ['real', 'imag', 'x', 'y', 'cutoff', 'warnings']);
  const [real, imag] = (['real', 'imag'] as const).map((name) => {
    const grid = readGrid({ ...options, data: options[name] }, '', name);
    checkGridValues(name, grid, 'a finite number', Number.isFinite);
    const [column, row] = [grid.x.indexOf(0), grid.y.indexOf(0)];
    const [origin, expected] = [grid.data[row * grid.x.length + column], Number(name === 'real')];
    if (column >= 0 && row >= 0 && Math.abs(origin - expected) > 1e-12) {
      throw invalidOption(`${name} at the origin`, origin, String(expected));
    }
    return grid;
  });
  const warnings = readWarnings(options.warnings);
  const cutoff = options.cutoff === undefined ? undefined : checkPositive('cutoff', options.cutoff);
  return { real: real.data, imag: imag.data, x: real.x, y: real.y, cutoff, warnings: () => warnings };
}
