import { firstUneven, meanStep } from '../../model/axis.js';
import type { Grid, GridInput } from '../../model/grid.js';
import type { MtfWarning } from '../../model/warning.js';
import { checkInteger, checkOptions, checkPositive } from '../../model/check.js';
import { MtfError } from '../../model/mtf-error.js';
import { micronsPer } from '../zernike/path-unit.js';
import { zernikeTerms, type ZernikeOptions, type ZernikeTerm } from '../zernike/terms.js';
import { resolveAperture, type Aperture, type ApertureOptions } from '../aperture/aperture.js';
import { footprint, type Footprint } from './footprint.js';
import { latticeOver, type Bounds, type Lattice } from './lattice.js';
import { readOpd, readTransmission, type OpdOptions } from './pupil-map.js';

const DEFAULTS = { dia: 1, wavelength: 0.6328, samples: 128 };

export interface PupilOptions {
  /** The aperture's width in mm. Default 1, or the width of `opd`'s valid samples. */
  dia?: number;
  /** In µm. Default 0.6328. */
  wavelength?: number;
  /** Points across the pupil, both ends included. Default 128, but an `opd` map keeps its own grid where it can. */
  samples?: number;
  /** Default: a clear circle. An `opd` map with neither this nor `dia` is its own aperture. */
  aperture?: ApertureOptions;
  zernikes?: ZernikeOptions;
  /** A measured wavefront, to which any `zernikes` are added. */
  opd?: OpdOptions;
  /** Amplitude, not intensity. Its axes are in mm from the centre; beyond them the pupil is opaque. */
  transmission?: GridInput;
  /** Warnings that the pupil and everything made from it should carry. */
  warnings?: readonly MtfWarning[];
  /** The side of the largest grid that may be allocated. Default 8192. */
  maxGrid?: number;
}

/** A pupil's checked options, in the form that the optics use. */
export interface PupilModel {
  /** In mm. The aperture's lengths and the Zernike radius are in units of half of it. */
  readonly dia: number;
  readonly wavelength: number;
  /** Undefined where the `opd` map alone says what is open. */
  readonly aperture: Aperture | undefined;
  /** In mm. */
  readonly longestChord: number;
  readonly terms: readonly ZernikeTerm[];
  /** The measured wavefront as given, the µm in one of its units, and where it is valid. */
  readonly opd: (Grid & { readonly microns: number; readonly footprint: Footprint }) | undefined;
  readonly transmission: Grid | undefined;
  readonly lattice: Lattice;
  /** Whether the lattice is that of the `opd` map's own samples. */
  readonly onMapSamples: boolean;
  readonly maxGrid: number | undefined;
}

export function pupilModel(options: PupilOptions): PupilModel {
  const known = ['dia', 'wavelength', 'samples', 'aperture', 'zernikes', 'opd', 'transmission', 'warnings', 'maxGrid'];
  checkOptions('Pupil options', options, known);
  const { wavelength = DEFAULTS.wavelength, samples, zernikes, maxGrid } = options;
  checkPositive('wavelength', wavelength);
  if (samples !== undefined) checkInteger('samples', samples, 2);
  if (maxGrid !== undefined) checkInteger('maxGrid', maxGrid, 2);

  const opd = options.opd === undefined ? undefined : measuredWavefront(options.opd, wavelength);
  const { dia = opd?.footprint.diameter ?? DEFAULTS.dia, aperture: shape = {} } = options;
  checkPositive('dia', dia);
  const aperture = resolveAperture(shape, dia);
  const mapAlone = options.dia === undefined && options.aperture === undefined ? opd?.footprint : undefined;
  const half = (dia / 2) * Math.max(1, aperture.outline.reach);
  const bounds = mapAlone ?? { left: -half, right: half, bottom: -half, top: half };
  const ownLattice = opd && mapLattice(opd, bounds, samples);

  return {
    dia,
    wavelength,
    aperture: mapAlone ? undefined : aperture,
    longestChord: mapAlone?.longestChord ?? (aperture.outline.longestChord * dia) / 2,
    terms: zernikes === undefined ? [] : zernikeTerms(zernikes, wavelength),
    opd,
    transmission: options.transmission === undefined ? undefined : readTransmission(options.transmission),
    lattice: ownLattice ?? latticeOver(bounds, samples ?? DEFAULTS.samples),
    onMapSamples: ownLattice !== undefined,
    maxGrid,
  };
}

function measuredWavefront(options: OpdOptions, wavelength: number): PupilModel['opd'] {
  const grid = readOpd(options);
  const valid = footprint(grid);
  if (valid.left === valid.right || valid.bottom === valid.top) {
    throw new MtfError('empty-pupil', 'opd.data has numbers in one row or column only. A pupil needs at least 2 × 2.');
  }
  return { ...grid, microns: micronsPer(options.unit, wavelength, 'opd.unit'), footprint: valid };
}

/**
 * The lattice of a map's own samples. Resampling would blur its detail and move the rim that its NaNs draw, so it is
 * left to maps that are uneven, or are coarse and draw no rim, or for which other `samples` were asked.
 */
function mapLattice({ data, x, y }: Grid, bounds: Bounds, asked: number | undefined): Lattice | undefined {
  const step = meanStep(x);
  if (firstUneven(x) >= 0 || firstUneven(y) >= 0 || Math.abs(meanStep(y) / step - 1) > 1e-4) return undefined;
  const indices = (axis: Float64Array, from: number, to: number): [number, number] => [
    Math.max(Math.ceil((from - axis[0]) / step - 0.05), 0),
    Math.min(Math.floor((to - axis[0]) / step + 0.05), axis.length - 1),
  ];
  const [left, right] = indices(x, bounds.left, bounds.right);
  const [bottom, top] = indices(y, bounds.bottom, bounds.top);
  const samples = Math.max(right - left, top - bottom) + 1;
  const isWanted = asked === undefined ? samples >= DEFAULTS.samples || data.some(Number.isNaN) : asked === samples;
  if (samples < 2 || !isWanted) return undefined;
  const half = (samples - 1) / 2;
  const middle = (first: number, last: number): number => (first - Math.floor(half - (last - first) / 2) + half) * step;
  return { samples, step, x: x[0] + middle(left, right), y: y[0] + middle(bottom, top) };
}
