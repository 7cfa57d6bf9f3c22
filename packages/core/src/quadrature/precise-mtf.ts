import type { Curve } from '../model/curve.js';
import { mergeWarnings } from '../model/warning.js';
import { FOCUS_OPTIONS, resolveFocus, type FocusOptions } from '../pupil/focus.js';
import { checkFinite, checkNumbers, checkOptions } from '../model/check.js';
import { MtfError } from '../model/mtf-error.js';
import { modelOf, type Pupil } from '../pupil/pupil.js';
import { angleWarnings, describeAzimuth } from '../units/azimuth.js';
import { autocorrelation, isIntegrable, type QuadratureLimit } from './autocorrelation.js';
import { traceCurve } from './trace-curve.js';

/** `Q` and `maxGrid` are allowed, so that one object serves both methods, but play no part here. */
export interface PreciseMtfOptions extends FocusOptions, QuadratureLimit {
  /** In cy/mm. Default: 129 from 0 to the cutoff, and more wherever the curve bends too fast for those. */
  frequencies?: number | ArrayLike<number>;
  /** The direction of the frequency, in radians from +x toward +y. Default 0. */
  azimuth?: number;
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
