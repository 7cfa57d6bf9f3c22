import type { Profile } from './profile.js';

/** The shortest run of a side, in pixels, from which its slope is taken. */
const MIN_RUN = 6;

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
