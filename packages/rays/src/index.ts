// Prescriptions
export type { Dispersion, ModelGlass } from './glass/dispersion.js';
export { findGlass, type FoundGlass } from './glass/find-glass.js';
export { refractiveIndex } from './prescription/faces.js';
export {
  PRESCRIPTION_LIMITS,
  type Annulus,
  type FieldPoint,
  type Glass,
  type ObjectSurface,
  type Prescription,
  type Shape,
  type Surface,
  type SystemAperture,
  type Vignetting,
} from './prescription/prescription.js';

// Tracing
export type { LayoutLine, LayoutPoint, LensLayout } from './layout/layout.js';
export type { Peak } from './mtf/best-focus.js';
export type {
  LensFieldOptions,
  FieldOptions,
  GridOptions,
  RayOptions,
  LensFocusOptions,
  TraceOptions,
} from './options.js';
export type { FirstOrder } from './trace/paraxial.js';
export { TracedLens, traceLens } from './traced-lens.js';
