import type { LevelledPlane, Plane } from './plane.js';
import { fitPolynomial, type Polynomial } from './polynomial.js';
import type { Profile } from './profile.js';
import { mean } from './statistics.js';
import type { Trace } from './trace.js';

/** The fewest rows from which a side's tone is followed along the edge. */
const MIN_ROWS = 12;
/** The shortest run of a side, in pixels, from which its slope is taken. */
const MIN_RUN = 6;

/**
 * Scales each row so that both tones are as in the middle one. Rows meet the edge at different phases, so light that
 * changes along it would otherwise ripple the profile. `reach` is the columns that the blur takes on each side.
 */
export function levelAlong(
  plane: Plane,
  trace: Trace,
  reach: number,
): { levelled: LevelledPlane; changeAlong: number } {
  const left = toneAlong(plane, trace, -3 * reach, -reach);
  const right = toneAlong(plane, trace, reach, 3 * reach);
  if (!left || !right) return { levelled: plane, changeAlong: 0 };
  const { data, width, height } = plane;
  const middle = mean(trace.rows);
  const [base, step] = [left.at(middle), right.at(middle) - left.at(middle)];
  const [biases, gains] = [new Float64Array(height), new Float64Array(height)];
  for (let y = 0; y < height; y++) {
    const rowBase = left.at(y);
    // The bound only acts on rows far past the traced ones, or on tones that are lost in noise.
    gains[y] = 1 / Math.max(0.25, (right.at(y) - rowBase) / step);
    biases[y] = base - rowBase * gains[y];
  }
  const changeAlong = Math.abs(((right.slopeAt(middle) - left.slopeAt(middle)) * trace.rows.length) / step);
  return { levelled: { data, width, height, biases, gains }, changeAlong };
}

/** The tone against row, of the strip between two offsets from the edge. */
function toneAlong({ data, width }: Plane, trace: Trace, from: number, to: number): Polynomial | undefined {
  const length = Math.round(to - from) | 0;
  const [rows, tones]: number[][] = [[], []];
  for (const row of trace.rows) {
    const start = Math.round(trace.path.at(row) + from) | 0;
    if (start < 0 || start + length > width) continue;
    rows.push(row);
    let sum = 0;
    for (let i = row * width + start, end = i + length; i < end; i++) sum += data[i];
    tones.push(sum / length);
  }
  if (rows.length < Math.max(MIN_ROWS, trace.rows.length / 2)) return undefined;
  return fitPolynomial(rows, tones, 1);
}

/** How the light changes across the edge, as a share of itself for each sample of the profile. */
export interface Shading {
  /** Flare slopes both sides by the same amount, and light each in proportion to its tone. This is the second part. */
  apparent: number;
  /** As much of that as the dark side bears out. The rest may as well be in the chart or the lens. */
  confirmed: number;
}

/** The shading of a profile whose blur takes `blur` pixels on each side. None where that leaves no room to tell. */
export function shadingAcross(values: Float64Array, { centre, spacing }: Profile, blur: number): Shading {
  const far = Math.floor(Math.min(centre, values.length - 1 - centre)) - 2;
  const near = Math.ceil(Math.max((1.5 * blur) / spacing, far / 3));
  if ((far - near) * spacing < Math.max(MIN_RUN, blur)) return { apparent: 0, confirmed: 0 };
  const middle = Math.round(centre);
  const left = lineThrough(values, middle - far, middle - near, centre);
  const right = lineThrough(values, middle + near, middle + far, centre);
  const [dark, bright] = left.value < right.value ? [left, right] : [right, left];
  const step = bright.value - dark.value;
  const difference = bright.slope - dark.slope;
  // Coma makes one tail of the line spread heavier than the other, so a difference small beside them is not light.
  const tail = dark.slope - (difference * dark.value) / step;
  const allowance = tail * (right.value - left.value) > 0 ? Math.abs(tail) : 0;
  const apparent = (Math.sign(difference) * Math.max(0, Math.abs(difference) - allowance)) / step;
  // Light that halves within the region is past correcting.
  if (!(Math.abs(apparent) * Math.max(centre, values.length - centre) < 0.5)) return { apparent, confirmed: 0 };
  // A black side shows no shading whatever the light does.
  if (dark.value < 0.05 * bright.value) return { apparent, confirmed: apparent };
  const limit = (2 * dark.slope) / dark.value;
  return { apparent, confirmed: Math.max(Math.min(0, limit), Math.min(Math.max(0, limit), apparent)) };
}

/** Makes a profile what even light would have given. */
export function levelAcross(values: Float64Array, { centre }: Profile, shading: number): Float64Array {
  if (shading !== 0) for (let i = 0; i < values.length; i++) values[i] /= 1 + shading * (i - centre);
  return values;
}

/** The least-squares line through the values from index `first` to `last`: its slope, and its value at index `at`. */
export function lineThrough(
  values: Float64Array,
  first: number,
  last: number,
  at: number,
): { slope: number; value: number } {
  const count = last - first + 1;
  const middle = (first + last) / 2;
  let sum = 0;
  let moment = 0;
  for (let i = first | 0; i <= last; i++) {
    sum += values[i];
    moment += (i - middle) * values[i];
  }
  const slope = (12 * moment) / (count * (count * count - 1));
  return { slope, value: sum / count + slope * (at - middle) };
}
