import { autocorrelateRows, interpolator } from '@mtf-kit/core';
import { sampleSheet, type Axis } from '../wavefront/chord.js';
import { cutoffOf, rayLandings, type FieldPupil, type Landing } from '../wavefront/field-pupil.js';
import { lightOf, type Strip } from '../wavefront/line-pupil.js';
import { overlapAt, STRIPS } from './focus-sweep.js';

/** A field's polychromatic MTF along one axis. */
export interface AxisMtf {
  /** In cy/mm. */
  readonly cutoff: number;
  /** The step, in cy/mm, of the samples that it is interpolated from. */
  readonly step: number;
  /** About how far it may be from exact. */
  readonly error: number;
  at(frequency: number): number;
}

interface Complex {
  readonly real: Float64Array;
  readonly imag: Float64Array;
}

/** The samples along a chord set the frequency step. */
const SAMPLES = { fewest: 128, most: 4096, error: 0.003 };
/** Fewer samples than this across the light of any line would draw its rim too roughly. */
const FEWEST_LIT = 64;
/** Where there is stray light, the MTF is integrated directly at these many steps, and between them until it is straight. */
const EARLY = { steps: [1 / 8, 0.5, 1, 2, 3, 4, 6, 8], nodes: 192, straight: 0.004, halvings: 4 };
/** Rows go to core in batches of at most this many samples, which bounds the memory. */
const BATCH = 2 ** 16;

/** The MTF along x (sagittal) or y (tangential). With `isIdeal`, that of the same pupil with no aberration. */
export function axisMtf(pupil: FieldPupil, axis: Axis, isIdeal = false): AxisMtf {
  const cutoff = cutoffOf(pupil, axis);
  const landings = isIdeal ? [] : rayLandings(pupil, axis);
  const narrowest = Math.min(...pupil.map((line) => line.cutoff(axis)));
  // A ring has detail as fine as its width.
  const finest = narrowest * Math.min(...pupil.map((line) => Math.max(line.litShare, 0.1)));
  let samples = SAMPLES.fewest;
  const isCoarse = (step: number): boolean =>
    finest / step < FEWEST_LIT || interpolationError(landings, step) > SAMPLES.error;
  while (samples < SAMPLES.most && isCoarse(cutoff / samples)) samples *= 2;
  const step = cutoff / samples;

  const sums = pupil.map(() => ({ ...zeros(samples), light: 0 }));
  // Lines add as complex OTFs, each 1 at the origin, so that lateral colour counts.
  const refine = (count: number, isNew: boolean): Complex => {
    const otf = zeros(samples);
    pupil.forEach((line, k) => {
      const strips = line.strips(axis, count, isNew);
      addStrips(sums[k], strips, step, isIdeal);
      sums[k].light += lightOf(strips);
      addTo(otf, sums[k], line.weight / sums[k].light);
    });
    otf.real[0] = 1;
    return otf;
  };

  // Each doubling of the strips keeps the chords that came before, and what it changes measures their error.
  let strips = STRIPS.fewest / 2;
  let otf = refine(strips, false);
  let change = Infinity;
  while (strips < STRIPS.most && !(change <= STRIPS.error)) {
    const finer = refine((strips *= 2), true);
    change = largestChange(otf, finer);
    otf = finer;
  }
  const error = change + (step / finest) ** 2;
  const at = (frequency: number): number => modulusAt(otf, frequency / step);
  const blur = interpolationError(landings, step);
  if (blur <= SAMPLES.error) return { cutoff, step, error: error + blur, at };

  // Stray light that lands too far off for any step drops out of the MTF within the first few, which are integrated directly.
  const early = earlyMtf((frequency) => overlapAt(pupil, axis, frequency, { strips, nodes: EARLY.nodes }), step);
  const last = EARLY.steps[EARLY.steps.length - 1];
  return { cutoff, step, error: error + roughness(otf, last), at: (f) => (f < last * step ? early(f) : at(f)) };
}

function earlyMtf(valueAt: (frequency: number) => number, step: number): (frequency: number) => number {
  const [coords, values] = [[0], [1]];
  const reach = (to: number, value: number, halvings: number): void => {
    const middle = (coords[coords.length - 1] + to) / 2;
    const between = valueAt(middle);
    const isStraight = Math.abs(between - (values[values.length - 1] + value) / 2) < 2 * EARLY.straight;
    if (isStraight || halvings === EARLY.halvings) {
      coords.push(middle, to);
      values.push(between, value);
    } else {
      reach(middle, between, halvings + 1);
      reach(to, value, halvings + 1);
    }
  };
  for (const steps of EARLY.steps) reach(steps * step, valueAt(steps * step), 0);
  return interpolator({ coords: Float64Array.from(coords), values: Float64Array.from(values) });
}

/** The error of a cubic midway between samples, from their fourth differences (Bessel's formula), past a given one. */
function roughness({ real, imag }: Complex, first: number): number {
  const fourth = (v: Float64Array, k: number): number => v[k - 2] - 4 * v[k - 1] + 6 * v[k] - 4 * v[k + 1] + v[k + 2];
  let largest = 0;
  for (let k = first; k + 2 < real.length; k++)
    largest = Math.max(largest, fourth(real, k) ** 2 + fourth(imag, k) ** 2);
  return (3 / 128) * Math.sqrt(largest);
}

function zeros(length: number): Complex {
  return { real: new Float64Array(length), imag: new Float64Array(length) };
}

/** Adds the strips' autocorrelation to a sum. */
function addStrips(sum: Complex, strips: readonly Strip[], step: number, isIdeal: boolean): void {
  const samples = sum.real.length;
  // Light within one cell overlaps no other.
  const rows = strips
    .flatMap(({ chord, weight }) => chord.sheets.map((sheet) => ({ sheet, weight })))
    .filter(({ sheet }) => sheet[sheet.length - 1].to - sheet[0].from > step);
  for (let first = 0; first < rows.length; first += BATCH / samples) {
    const batch = rows.slice(first, first + BATCH / samples);
    const waves = new Float64Array(batch.length * samples).fill(NaN);
    const amplitudes = new Float64Array(waves.length);
    batch.forEach(({ sheet, weight }, row) => {
      const [start, end] = [row * samples, (row + 1) * samples];
      sampleSheet(sheet, step, weight, waves.subarray(start, end), amplitudes.subarray(start, end));
    });
    addTo(sum, autocorrelateRows(isIdeal ? waves.map((value) => 0 * value) : waves, samples, amplitudes), 1);
  }
}

function addTo(sum: Complex, { real, imag }: Complex, factor: number): void {
  for (let k = 0; k < real.length; k++) {
    sum.real[k] += factor * real[k];
    sum.imag[k] += factor * imag[k];
  }
}

function largestChange(from: Complex, to: Complex): number {
  const modulus = ({ real, imag }: Complex, k: number): number => Math.sqrt(real[k] * real[k] + imag[k] * imag[k]);
  let largest = 0;
  for (let k = 0; k < to.real.length; k++) largest = Math.max(largest, Math.abs(modulus(to, k) - modulus(from, k)));
  return largest;
}

/**
 * Light that lands at a distance d adds exp(−i 2π d f) to the OTF. A cubic through four samples is off from that by at
 * most (2π d step)⁴ / 24, and light so far off that it is not resolved at all by about half.
 */
function interpolationError(landings: readonly Landing[], step: number): number {
  let error = 0;
  for (const { distance, share } of landings) {
    const squared = (2 * Math.PI * distance * step) ** 2;
    error += share * Math.min((squared * squared) / 24, 0.5);
  }
  return error;
}

/** The modulus of a cubic through the four nearest samples. The OTF is smooth where its modulus has kinks. */
function modulusAt({ real, imag }: Complex, index: number): number {
  if (index === 0) return 1;
  if (index >= real.length) return 0;
  const first = Math.max(Math.floor(index) - 1, 0);
  const t = index - first;
  const a = -((t - 1) * (t - 2) * (t - 3)) / 6;
  const b = (t * (t - 2) * (t - 3)) / 2;
  const c = -(t * (t - 1) * (t - 3)) / 2;
  const d = (t * (t - 1) * (t - 2)) / 6;
  const at = (values: Float64Array, k: number): number => (first + k < values.length ? values[first + k] : 0);
  const re = a * at(real, 0) + b * at(real, 1) + c * at(real, 2) + d * at(real, 3);
  const im = a * at(imag, 0) + b * at(imag, 1) + c * at(imag, 2) + d * at(imag, 3);
  return Math.min(Math.sqrt(re * re + im * im), 1);
}

/** Curves start with this many even steps, and gain points until straight lines between them are this near. */
const EVEN_STEPS = 128;
const STRAIGHT = 0.001;

/** One list of frequencies, from 0 to the highest cutoff, on which all of these curves can be read linearly. */
export function frequenciesFor(mtfs: readonly AxisMtf[]): Float64Array {
  const cutoff = Math.max(...mtfs.map((mtf) => mtf.cutoff));
  const frequencies = [0];
  const isStraight = ({ at, step }: AxisMtf, from: number, to: number): boolean => {
    const [first, last] = [at(from), at(to)];
    const probes = Math.max(Math.ceil((to - from) / step), 3);
    for (let k = 1; k < probes; k++) {
      const share = k / probes;
      if (Math.abs(at(from + share * (to - from)) - first - share * (last - first)) > STRAIGHT) return false;
    }
    return true;
  };
  const divide = (from: number, to: number): void => {
    if (mtfs.every((mtf) => to - from < mtf.step / 64 || isStraight(mtf, from, to))) return void frequencies.push(to);
    divide(from, (from + to) / 2);
    divide((from + to) / 2, to);
  };
  for (let k = 0; k < EVEN_STEPS; k++) divide((cutoff * k) / EVEN_STEPS, (cutoff * (k + 1)) / EVEN_STEPS);
  return Float64Array.from(frequencies);
}
