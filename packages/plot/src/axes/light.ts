import { finiteRange, type Range } from '../figure/axis.js';

/** Light under this fraction of the peak is too faint to see: on an Airy pattern, all after the second bright ring. */
export const FAINT = { linear: 2e-3, log: 1e-5 };
const MARGIN = 1.15;
/** The highest spike of noise is about this many times the floor of a profile. */
const NOISE_MARGIN = 2.5;
const ROUND_SIZES = [1, 1.5, 2, 3, 4, 5, 6, 8, 10];

/** The coordinates between which a profile rises above the fraction `faint` of its peak, with a sample to spare on each side. */
export function litRange(coords: ArrayLike<number>, profile: Float64Array, faint: number): Range {
  const [floor, peak] = finiteRange([profile]) ?? [0, 0];
  // A measured PSF never falls below its noise or background. One that stays high has no dark part to leave out.
  const noise = NOISE_MARGIN * Math.abs(floor);
  const level = noise < peak / 8 ? Math.max(faint * peak, noise) : -Infinity;
  const isLit = (value: number): boolean => value > level;
  const [first, last] = [profile.findIndex(isLit), profile.findLastIndex(isLit)];
  const end = coords.length - 1;
  return first < 0 ? [coords[0], coords[end]] : [coords[Math.max(0, first - 1)], coords[Math.min(end, last + 1)]];
}

/**
 * Windows of one size around the light on each axis, within the data's `extents`. The size is a round number, and the
 * centre is the origin unless the light is far from it, so that the axes hold still while a lens is adjusted.
 */
export function frameLight(lit: Range[], extents: Range[]): Range[] {
  const radius = Math.max(...lit.map(([low, high]) => (high - low) / 2));
  const centres = lit.map(([low, high]) => (Math.abs(low + high) / 2 > radius ? (low + high) / 2 : 0));
  const needed = MARGIN * Math.max(...lit.flatMap((range, i) => range.map((end) => Math.abs(end - centres[i]))));
  const decade = 10 ** Math.floor(Math.log10(needed));
  const half = decade * (ROUND_SIZES.find((size) => size * decade >= needed) ?? Infinity) || Infinity;
  return extents.map(([low, high], i) => [Math.max(low, centres[i] - half), Math.min(high, centres[i] + half)]);
}
