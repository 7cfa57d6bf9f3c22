import type { Curve } from '../model/curve.js';
import { mergeWarnings, type MtfWarning } from '../model/warning.js';
import { Mtf } from '../imaging/mtf.js';
import { checkFinite, checkOptions, invalidOption } from '../model/check.js';
import { angleWarnings, azimuthOf, describeAzimuth } from '../units/azimuth.js';
import { SCALE_OPTIONS, unitFactor, type FrequencyScale } from '../units/units.js';
import type { BlurModel } from './blur-model.js';
import { combined, modelsOf, type Blur } from './blurs.js';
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

/** Warn when the total may be off by more than this, which is the accuracy of an MTF from a pupil. */
const TOLERANCE = 0.005;
/** A shorter list of frequencies is a table of chosen points, which nobody takes for a continuous curve. */
const FEWEST_POINTS = 16;

/** Warns when a blur bends so fast between a curve's frequencies that interpolating the total would mislead. */
function coarseStepWarnings(
  frequencies: Float64Array,
  values: ArrayLike<number>,
  transfer: (frequency: number) => number,
  cure: { option: string; message: string },
): MtfWarning[] {
  if (frequencies.length < FEWEST_POINTS) return [];
  let worst = 0;
  for (let i = 1; i < frequencies.length; i++) {
    const [from, to] = [frequencies[i - 1], frequencies[i]];
    const error = Math.abs(transfer((from + to) / 2) - (transfer(from) + transfer(to)) / 2) * values[i];
    if (error > worst) worst = error;
  }
  if (worst <= TOLERANCE) return [];
  const message = `The blurs fall too fast for the frequency step: values between the points are off by up to ${worst.toPrecision(2)}. ${cure.message}`;
  return [{ code: 'coarse-blur-step', message, option: cure.option }];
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
    ].some((difference) => Math.abs(difference) > TOLERANCE);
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
  checkOptions('cascade', options, ['azimuth', 'frequencies', ...SCALE_OPTIONS]);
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

/** A lens's whole two-dimensional MTF multiplied by those of the rest of the camera, on the same axes. */
export function cascadeMtf(mtf: Mtf, blurs: readonly Blur[]): Mtf {
  if (mtf?.kind !== 'mtf') throw invalidOption('mtf', mtf?.kind ?? mtf, 'an Mtf');
  const models = modelsOf(blurs);
  const transfer = combined(models);
  const { x, y, cutoff } = mtf;
  const data = mtf.data.map(
    (value, i) => value && value * Math.abs(transfer(x[i % x.length], y[Math.floor(i / x.length)])),
  );

  const slices = mtf.slices();
  const message = "Raise the pupil's samples or a given PSF's pad, or use cascade with closer frequencies.";
  // Only an MTF from a pupil has a cutoff.
  const cure = { option: cutoff === undefined ? 'pad' : 'samples', message };
  const coarse = [
    ...coarseStepWarnings(slices.x.coords, slices.x.values, (f) => transfer(f, 0), cure),
    ...coarseStepWarnings(slices.y.coords, slices.y.values, (f) => transfer(0, f), cure),
  ];
  const warnings = mergeWarnings(mtf.warnings, ...models.map((model) => model.warnings), coarse.slice(0, 1));
  return new Mtf({ data, x, y, cutoff, warnings });
}
