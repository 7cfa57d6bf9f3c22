import type { Grid, GridInput } from '../../model/grid.js';
import type { MtfWarning } from '../../model/warning.js';
import { checkPositive, invalidOption, isList } from '../../model/check.js';
import { readWarnings } from '../../model/read-warnings.js';
import { footprint } from '../model/footprint.js';
import { readOpd } from '../model/pupil-map.js';
import type { Pupil } from '../pupil.js';
import { micronsPer, type PathUnit } from '../zernike/path-unit.js';

/** A wavefront with its axes in mm from the centre of the pupil, and NaN where nothing was measured. */
export interface WavefrontInput extends GridInput {
  /** Of `data`. Default: the `unit` of the fit's options. */
  unit?: PathUnit;
  warnings?: readonly MtfWarning[];
}

export interface WavefrontSourceOptions {
  /** Of the terms and the residual. Default: a grid's own unit, or waves for a Pupil. */
  unit?: PathUnit;
  /** For a grid: the Zernike circle's diameter in mm, outside which samples are left out. Default: their width. */
  dia?: number;
  /** For a grid: in µm. Needed only to convert between waves and lengths. */
  wavelength?: number;
}

export interface WavefrontSource {
  grid: Grid;
  unit: PathUnit;
  dia: number;
  warnings: readonly MtfWarning[];
}

function fromPupil(pupil: Pupil, { unit = 'waves', dia, wavelength }: WavefrontSourceOptions): WavefrontSource {
  for (const [name, value] of Object.entries({ dia, wavelength })) {
    if (value !== undefined) throw invalidOption(name, value, 'left out, since a Pupil has its own');
  }
  // Fitting is the cure for dropouts, so that warning ends here.
  const warnings = pupil.warnings.filter(({ code }) => code !== 'wavefront-dropouts');
  return { grid: pupil.wavefront(unit), unit, dia: pupil.dia, warnings };
}

function fromGrid(input: WavefrontInput, options: WavefrontSourceOptions): WavefrontSource {
  const { unit = input.unit, dia, wavelength } = options;
  if (unit === undefined) throw invalidOption('unit', unit, `that of the wavefront: "waves", "nm" or "um"`);
  const from = input.unit ?? unit;
  const wave = wavelength === undefined ? NaN : checkPositive('wavelength', wavelength);
  const ratio = micronsPer(from, wave) / micronsPer(unit, wave);
  const scale = from === unit ? 1 : ratio;
  if (Number.isNaN(scale)) throw invalidOption('wavelength', wavelength, `given in µm, to convert ${from} to ${unit}`);

  const { data, x, y } = readOpd({ data: input.data, x: input.x, y: input.y, unit: from });
  const limit = dia === undefined ? Infinity : (checkPositive('dia', dia) / 2) * (1 + 1e-12);
  const isInside = (i: number): boolean => Math.hypot(x[i % x.length], y[Math.floor(i / x.length)]) <= limit;
  return {
    grid: { data: data.map((value, i) => (isInside(i) ? value * scale : NaN)), x, y },
    unit,
    dia: dia ?? checkPositive("The width of the wavefront's valid samples", footprint({ data, x, y }).diameter),
    warnings: readWarnings(input.warnings),
  };
}

/** The samples that a fit works on, in the unit that it answers in. */
export function wavefrontSource(source: Pupil | WavefrontInput, options: WavefrontSourceOptions): WavefrontSource {
  const { kind = 'wavefront', data } = (source ?? {}) as { kind?: string; data?: unknown };
  if (kind === 'pupil') return fromPupil(source as Pupil, options);
  if (kind === 'wavefront' && isList(data)) return fromGrid(source as WavefrontInput, options);
  throw invalidOption('wavefront', kind === 'wavefront' ? source : kind, 'a Pupil or { data, x, y, unit }');
}
