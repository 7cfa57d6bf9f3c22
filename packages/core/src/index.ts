// Data shapes
export type { Curve } from './data/curve.js';
export type { Grid, GridInput } from './data/grid.js';
export { mergeWarnings, type MtfWarning } from './data/warning.js';

// Errors, and the checks that the other packages share
export {
  checkBoolean,
  checkChoice,
  checkFinite,
  checkInteger,
  checkNumbers,
  checkOptions,
  checkPositive,
  checkRange,
  invalidOption,
  showValue,
} from './input/check.js';
export { MtfError } from './input/mtf-error.js';

// Pupils and their images

// Quadrature

// Figures of merit

// The rest of the camera

// Slanted edges
export type { Image } from './edge/image.js';
