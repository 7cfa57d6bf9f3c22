import { add, mul, seconds, sub, VECTOR } from './lanes';

/** Added to a whole number, it leaves that number in the low bits. */
const TWO_TO_52: f64 = 4503599627370496;

/**
 * Writes `count` bilinear samples of a grid whose rows are `stride` bytes apart. `rays` holds (column, row) pairs: the
 * centre, and then a step for each sample, which lies `radius` such steps from the centre and inside the grid. It is
 * for double precision only.
 */
export function sampleRing(grid: usize, stride: usize, rays: usize, radius: f64, count: usize, to: usize): void {
  const centre = v128.load(rays);
  const steps = f64x2.splat(radius);
  const shift = f64x2.splat(TWO_TO_52);
  for (const end = to + 8 * count; to < end; to += 8) {
    rays += VECTOR;
    const place = add(centre, mul(steps, v128.load(rays)));
    const corner = f64x2.floor(place);
    const fraction = sub(place, corner);
    const whole = add(corner, shift);
    const at = grid + 8 * i32x4.extract_lane(whole, 0) + stride * i32x4.extract_lane(whole, 2);
    const below = v128.load(at);
    const sides = add(below, mul(seconds(fraction, fraction), sub(v128.load(at + stride), below)));
    v128.store64_lane(to, add(sides, mul(fraction, sub(seconds(sides, sides), sides))), 0);
  }
}
