// V8 rebuilds a vector literal at each use, which costs more than loading it. So constants are kept in memory, in both
// lane types, and are named by their places.
import { REAL, SINGLE, splatAt } from './lanes';

export const ONE: usize = 0;
export const HALF: usize = 1;
export const ROOT_HALF: usize = 2;
export const SIN_60: usize = 3;
export const COS_72: usize = 4;
export const COS_144: usize = 5;
export const SIN_72: usize = 6;
export const SIN_144: usize = 7;
/** The first of eight coefficients: Taylor's series of sin(π t / 2) / t, in powers of t². */
export const SINE: usize = 8;
const COUNT: usize = 16;

const DOUBLES = memory.data<f64>([
  1, 0.5, 0.7071067811865476, 0.8660254037844386, 0.30901699437494745, -0.8090169943749475, 0.9510565162951535,
  0.5877852522924731, 1.5707963267948966, -0.6459640975062462, 7.969262624616703e-2, -4.681754135318687e-3,
  1.6044118478735975e-4, -3.598843235212084e-6, 5.692172921967924e-8, -6.688035109811464e-10,
]);
const SINGLES = memory.data(4 * <i32>COUNT);

// This runs when the kernel is instantiated.
for (let k: usize = 0; SINGLE && k < COUNT; k++) store<f32>(SINGLES + 4 * k, <f32>load<f64>(DOUBLES + 8 * k));

export function constant(name: usize): v128 {
  return splatAt((SINGLE ? SINGLES : DOUBLES) + REAL * name);
}
