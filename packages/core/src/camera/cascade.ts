import type { Curve } from '../model/curve.js';
import { mergeWarnings, type MtfWarning } from '../model/warning.js';
import type { Mtf } from '../imaging/mtf.js';
import { checkFinite, checkOptions, invalidOption } from '../model/check.js';
import { angleWarnings, azimuthOf, describeAzimuth } from '../units/azimuth.js';
import { unitFactor, type FrequencyScale } from '../units/units.js';
import type { BlurModel } from './blur-model.js';
import { combined, modelsOf, type Blur } from './blurs.js';
import { coarseStepWarnings } from './coarse-steps.js';
import { sourceCurve } from './source-curve.js';

/** A curve that is not in cy/mm needs the scale that converts it. `pitch` defaults to that of a pixel blur. */
export interface CascadeOptions extends FrequencyScale {
  /** The direction of the frequency, in radians from +x toward +y. Default: the curve's orientation, or 0. */
  azimuth?: number;
  /** Where to evaluate, in the source's unit, interpolating the source. Default: the source's own. */
  frequencies?: ArrayLike<number>;
}

/** An MTF budget. All its curves share their coordinates. */
export interface Cascade {
  /** The product of the parts. */
  total: Curve;
  /** The source, then each blur in the order given. */
  parts: Curve[];
}

/** The azimuth to use: a curve along x or y cannot be turned to another. */
function resolveAzimuth({ orientation }: Curve, given: number | undefined): number | undefined {
  const isAlongAxis = orientation === 'x' || orientation === 'y';
  if (given !== undefined && isAlongAxis && describeAzimuth(given).orientation !== orientation) {
    throw invalidOption('azimuth', given, `left out, since the curve runs along ${orientation}`);
  }
  return given ?? azimuthOf(orientation);
}

/** The frequency in cy/mm at each point of a curve. One along focus or field has the same at all of them. */
function frequenciesOf(curve: Curve, scale: FrequencyScale): Float64Array {
  if (curve.axis === 'frequency') {
    const factor = unitFactor(curve.unit, 'cy/mm', scale);
    return curve.coords.map((coord) => coord * factor);
  }
  const fixed = curve.fixed?.frequency;
  if (!fixed) throw invalidOption('curve.axis', curve.axis, '"frequency", unless it has a fixed.frequency');
  return new Float64Array(curve.coords.length).fill(fixed.value * unitFactor(fixed.unit, 'cy/mm', scale));
}

function unknownDirectionWarnings(frequencies: Float64Array, transfer: BlurModel['transfer']): MtfWarning[] {
  const differs = (f: number): boolean =>
    [
      transfer(f, 0) - transfer(0, f),
      transfer(f / Math.SQRT2, f / Math.SQRT2) - transfer(f / Math.SQRT2, -f / Math.SQRT2),
    ].some((difference) => Math.abs(difference) > 0.005);
  if (!frequencies.some(differs)) return [];
  const message =
    'The blurs have a direction but the curve has no orientation, so it was taken along x. Give azimuth, or slice cascadeMtf(mtf, blurs).';
  return [{ code: 'unknown-azimuth', message, option: 'azimuth' }];
}

/**
 * Multiplies a lens's MTF by those of the rest of the camera, along one direction.
 * `plotSlices([...parts, total])` shows each contribution beside the total.
 */
export function cascade(source: Mtf | Curve, blurs: readonly Blur[], options: CascadeOptions = {}): Cascade {
  checkOptions('cascade', options, ['azimuth', 'frequencies', 'pitch', 'pictureHeight', 'pictureRows', 'efl']);
  const { azimuth: given, frequencies: wanted, ...scale } = options;
  if (given !== undefined) checkFinite('azimuth', given);
  const models = modelsOf(blurs);
  const lens = sourceCurve(source, given ?? 0, wanted);
  const azimuth = resolveAzimuth(lens, given);
  const pitch = scale.pitch ?? blurs.find((blur) => blur.type === 'pixel')?.pitch;
  const frequencies = frequenciesOf(lens, { ...scale, pitch });

  const [cos, sin] = [Math.cos(azimuth ?? 0), Math.sin(azimuth ?? 0)];
  const modulation = (transfer: BlurModel['transfer']): Float64Array =>
    frequencies.map((f) => Math.abs(transfer(f * cos, f * sin)));
  const transfer = combined(models);
  const factors = modulation(transfer);
  const blurred = (values: Float64Array): Float64Array => values.map((value, i) => value * factors[i]);
  // A camera behind a perfect lens is no diffraction limit.
  const { band, role, ...rest } = lens;
  const shared = role === 'model' ? { ...rest, role } : rest;

  const total: Curve = {
    ...shared,
    label: 'Total',
    coords: lens.coords.slice(),
    values: blurred(lens.values),
    ...(band && { band: { low: blurred(band.low), high: blurred(band.high) } }),
    warnings: mergeWarnings(
      lens.warnings,
      angleWarnings('azimuth', given),
      ...models.map((model) => model.warnings),
      azimuth === undefined ? unknownDirectionWarnings(frequencies, transfer) : [],
      coarseStepWarnings(frequencies, lens.values, (f) => transfer(f * cos, f * sin), {
        option: 'frequencies',
        message: 'Give closer frequencies.',
      }),
    ),
  };
  const parts = models.map((model) => ({
    ...shared,
    label: model.label,
    coords: lens.coords.slice(),
    values: modulation(model.transfer),
    warnings: mergeWarnings(model.warnings),
  }));
  return { total, parts: [lens, ...parts] };
}
