import type { Curve } from '../model/curve.js';
import { mergeWarnings } from '../model/warning.js';
import { FOCUS_OPTIONS, resolveFocus, type FocusOptions } from '../pupil/focus.js';
import { checkFinite, checkNumbers, checkOptions } from '../model/check.js';
import { MtfError } from '../model/mtf-error.js';
import { modelOf, type Pupil } from '../pupil/pupil.js';
import { angleWarnings, describeAzimuth } from '../units/azimuth.js';
import { autocorrelation, isIntegrable, type QuadratureLimit } from './autocorrelation.js';

/** `Q` and `maxGrid` are allowed, so that one object serves both methods, but play no part here. */
export interface PreciseMtfOptions extends FocusOptions, QuadratureLimit {
  /** In cy/mm. Default: 129 from 0 to the cutoff, and more wherever the curve bends too fast for those. */
  frequencies?: number | ArrayLike<number>;
  /** The direction of the frequency, in radians from +x toward +y. Default 0. */
  azimuth?: number;
}

/** The default frequencies start as this many even steps, and each may be halved this often. */
const INTERVALS = 128;
const MAX_HALVINGS = 8;
/** How far a straight line between two points may stray from the curve: the last digit that tables print. */
const STRAIGHTNESS = 1e-3;

type Sample = readonly [coord: number, value: number];

/** An eighth of the second derivative at `b`. Times a step squared, it is the error of linear interpolation. */
function bend(a: Sample | undefined, b: Sample, c: Sample | undefined): number {
  if (!a || !c) return 0;
  return Math.abs((c[1] - b[1]) / (c[0] - b[0]) - (b[1] - a[1]) / (b[0] - a[0])) / (4 * (c[0] - a[0]));
}

/** Samples a function from 0 to `end` in even steps, halved wherever it bends too fast to be read between them. */
function traceCurve(at: (coord: number) => number, end: number): { coords: Float64Array; values: Float64Array } {
  const sample = (coord: number): Sample => [coord, at(coord)];
  let samples = Array.from({ length: INTERVALS + 1 }, (_, i) => sample((end * i) / INTERVALS));
  for (let round = 0; round < MAX_HALVINGS; round++) {
    samples = samples.flatMap((from, i, all) => {
      const to = all[i + 1];
      const strays =
        to && Math.max(bend(all[i - 1], from, to), bend(from, to, all[i + 2])) * (to[0] - from[0]) ** 2 > STRAIGHTNESS;
      return strays ? [from, sample((from[0] + to[0]) / 2)] : [from];
    });
  }
  return {
    coords: Float64Array.from(samples, ([coord]) => coord),
    values: Float64Array.from(samples, ([, value]) => value),
  };
}

/**
 * The MTF along one azimuth, by Gauss quadrature over the exact overlap of the sheared pupils. There is no grid, so no
 * sampling error: values are right to 1e-9 for every aperture shape, with obscuration, vanes, Zernike terms, defocus and
 * a spectrum. A pupil with an `opd` or `transmission` map is refused, since it is known only at its samples.
 */
export function preciseMtf(pupil: Pupil, options: PreciseMtfOptions): Curve {
  const model = modelOf(pupil);
  checkOptions('preciseMtf options', options, [...FOCUS_OPTIONS, 'frequencies', 'azimuth', 'maxNodes']);
  const { frequencies, azimuth = 0, maxNodes, ...focusOptions } = options;
  const focus = resolveFocus(model, focusOptions);
  checkFinite('azimuth', azimuth);
  if (!isIntegrable(model)) {
    const cure = model.transmission ? '' : ', or make a pupil from the terms that fitZernikes gives';
    throw new MtfError(
      'not-integrable',
      `preciseMtf cannot integrate a pupil with ${model.transmission ? 'a transmission' : 'an opd'} map exactly, ` +
        `since the map is known only at its samples. Use Mtf.fromPupil${cure}.`,
      { option: model.transmission ? 'transmission' : 'opd' },
    );
  }

  const response = autocorrelation(model.aperture, focus, azimuth, maxNodes);
  const at = (frequency: number): number => response(frequency, [0])(0);
  const listed = typeof frequencies === 'number' ? [frequencies] : frequencies;
  const coords = listed === undefined ? undefined : checkNumbers('frequencies', listed);
  return {
    ...describeAzimuth(azimuth),
    ...(coords ? { coords, values: coords.map(at) } : traceCurve(at, focus.cutoff)),
    axis: 'frequency',
    unit: 'cy/mm',
    ...(options.defocus && { fixed: { focus: { value: options.defocus, unit: 'um' } } }),
    warnings: mergeWarnings(pupil.warnings, focus.warnings, angleWarnings('azimuth', azimuth)),
  };
}
