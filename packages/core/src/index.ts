// Data shapes
export type { Curve } from './model/curve.js';
export type { Grid, GridInput } from './model/grid.js';
export type { Assumption, OptionValue, Remedy } from './model/remedy.js';
export { mergeWarnings, type MtfWarning } from './model/warning.js';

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
} from './model/check.js';
export { checkGridLimit } from './model/grid-limit.js';
export { MtfError } from './model/mtf-error.js';

// Pupils and their images
export { fourierBackend } from './fourier/choose-backend.js';
export { PRECISIONS, type Precision } from './fourier/contract/backend.js';
export type { FocusOptions, Lens, SpectralLine } from './pupil/focus.js';
export type { MtfOptions } from './imaging/given-mtf.js';
export type { OtfOptions } from './imaging/given-otf.js';
export type { PsfOptions } from './imaging/given-psf.js';
export { Mtf, type MtfMessage } from './imaging/mtf.js';
export { Otf } from './imaging/otf.js';
export type { TransformOptions } from './imaging/psf-plane.js';
export { Psf } from './imaging/psf.js';
export type { Sampling } from './imaging/warnings/sampling.js';
export {
  autocorrelateRows,
  psfFromWavefronts,
  type LineWavefront,
  type SampledWavefronts,
} from './imaging/sampled-wavefronts.js';
export type { ApertureOptions, VaneOptions } from './pupil/aperture/aperture.js';
export type { OpdOptions } from './pupil/model/pupil-map.js';
export type { PupilOptions } from './pupil/model/pupil-model.js';
export { Pupil, type Wavefront } from './pupil/pupil.js';
export type { SliceName, SliceOptions, Slices } from './imaging/slices/slices.js';
export { SLICE_NAMES } from './model/curve.js';
export { zernikeMode, type ZernikeMode, type ZernikeOrdering } from './pupil/zernike/ordering.js';
export { micronsPer, type PathUnit } from './pupil/zernike/path-unit.js';
export type { ZernikeOptions } from './pupil/zernike/terms.js';

// Quadrature
export { bestFocus, type BestFocus, type BestFocusOptions } from './quadrature/best-focus.js';
export { preciseMtf, type PreciseMtfOptions } from './quadrature/precise-mtf.js';
export { throughFocus, type ThroughFocusOptions } from './quadrature/through-focus.js';

// Fitting
export { fitZernikes, type FitZernikesOptions, type ZernikeFit } from './pupil/fit/fit-zernikes.js';
export type { WavefrontInput } from './pupil/fit/wavefront-source.js';

// Figures of merit
export { diffractionLimit, type DiffractionLimitOptions } from './curves/diffraction-limit.js';
export { firstCrossing, mtf50, peakOf } from './curves/first-crossing.js';
export { edgeSpread, lineSpread, type SpreadOptions } from './imaging/spread.js';
export { edgeSpreadMtf, lineSpreadMtf, type LineSpreadMtfOptions } from './imaging/spread-mtf.js';

// The meaning of curves
export { againstField, type AgainstFieldOptions } from './curves/against-field.js';
export { compareCurves, onCommonAxis, type CompareOptions, type CurveDifference } from './curves/compare.js';
export {
  fieldFocusGrid,
  fieldFocusScan,
  type FieldFocusGrid,
  type FieldFocusOptions,
  type FieldFocusScan,
} from './curves/field-focus.js';
export { groupCurves } from './curves/group.js';
export { judgeCurves, type Check, type JudgeOptions, type SkippedCurve, type Verdict } from './curves/judge.js';
export { pickCurves, roleOf } from './curves/role.js';
export {
  checkSpecification,
  type CheckedPoint,
  type SpecificationPoint,
  type SpecificationResult,
} from './curves/specification.js';
export { extentOf, interpolator, valueAt } from './curves/value-at.js';
export { isModulation } from './model/curve-points.js';

// Units
export {
  convertCoords,
  convertFrequency,
  FREQUENCY_UNITS,
  frequencyUnitOf,
  type FrequencyUnit,
} from './units/convert-frequency.js';
export { isFrequencyUnit, unitFactor, unitRatio, type FrequencyScale } from './units/units.js';

// The rest of the camera
export { blurMtf, type Blur, type BlurMtfOptions } from './camera/blurs.js';
export { cascade, cascadeMtf, type Cascade, type CascadeOptions } from './camera/cascade.js';

// Slanted edges
export { chartSfr, type ChartPattern, type ChartSfr, type ChartSfrOptions } from './edge/chart/chart-sfr.js';
export type { TargetKind, Unmeasured } from './edge/chart/measure-targets.js';
export { chartAgainstField, chartZones, type ValueRange, type ZoneSummary } from './field/summary.js';
export type { ChartEdge } from './edge/chart/place-in-field.js';
export type { FieldEdge, FieldPlace, FieldZone } from './field/field-edge.js';
export { chartRegions, type ChartRegions, type NamedRegion } from './field/regions.js';
export type { PassedOver } from './edge/chart/search/shape.js';
export { edgeSfr, type EdgeSfr } from './edge/edge-sfr.js';
export { BAYER_PATTERNS, type BayerPattern, type Image, type ImageInput, type Region } from './edge/image/image.js';
export { saturationOf, type Saturation } from './edge/image/saturation.js';
export type { ToneTable } from './edge/image/encoding.js';
export type { EdgeReadOuts } from './edge/read-outs.js';
export { CHART_OPTIONS, type ChartOptions, type EdgeOptions } from './edge/options.js';
export { variantsOf, type VariantMtf, type WavefrontErrors } from './imaging/variants.js';
