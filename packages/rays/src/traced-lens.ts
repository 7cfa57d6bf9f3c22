import {
  againstField,
  checkBoolean,
  checkFinite,
  checkInteger,
  checkNumbers,
  checkOptions,
  checkPositive,
  checkRange,
  invalidOption,
  mergeWarnings,
  Mtf,
  MtfError,
  type Assumption,
  type Curve,
  type MtfWarning,
  type Psf,
  type Pupil,
} from '@mtf-kit/core';
import { layoutOf, type LensLayout } from './layout/layout.js';
import { axisMtf, frequenciesFor, type AxisMtf } from './mtf/axis-mtf.js';
import { refineFocus, surveyFocus, type Peak } from './mtf/best-focus.js';
import { depthOfFocus, settledSweep } from './mtf/focus-sweep.js';
import { apertureWarnings, focusWarnings, samplingWarnings, typicalFrequency } from './mtf/warnings.js';
import type {
  LensFieldOptions,
  FieldOptions,
  GridOptions,
  RayOptions,
  LensFocusOptions,
  TraceOptions,
} from './options.js';
import { PRESCRIPTION_LIMITS, type Prescription } from './prescription/prescription.js';
import { lightOf, rangeWarnings, readSystem } from './prescription/system.js';
import { opticsOf, type Optics } from './trace/optics.js';
import type { FirstOrder } from './trace/paraxial.js';
import {
  cutoffOf,
  fieldUnitOf,
  lostRayWarnings,
  showField,
  traceField,
  type FieldPupil,
} from './wavefront/field-pupil.js';
import type { LinePupil } from './wavefront/line-pupil.js';
import { psfOf, pupilOf, samplesFor } from './wavefront/grids.js';

const DIRECTIONS = [
  { axis: 'y', orientation: 'tangential' },
  { axis: 'x', orientation: 'sagittal' },
] as const;
const FIELD_STEPS = 20;
const FOCUS_PLANES = 61;
/** By default a curve through focus spans this many depths of focus to either side. */
const FOCUS_DEPTHS = 2;
const MOST_SAMPLES = 4096;

/** Checks a prescription, and gives the lens from which its curves, wavefronts and drawing come. */
export function traceLens(prescription: Prescription, options: TraceOptions = {}): TracedLens {
  return new TracedLens(prescription, options);
}

/** A lens with its image plane chosen. Fields are in `fieldUnit`. Rays are traced when a result first needs them. */
export class TracedLens {
  readonly kind = 'traced-lens';
  readonly firstOrder: FirstOrder;
  /** The prescription's own fields. */
  readonly fields: readonly number[];
  readonly fieldUnit: 'deg' | 'mm';
  /** Where the image plane lies, in µm from the prescribed one, positive away from the lens. */
  readonly defocus: number;
  /** In cy/mm, on the axis. */
  readonly cutoff: number;
  /** A round frequency, in cy/mm, that suits this lens: 30 for most. It is the default through focus and against field. */
  readonly typicalFrequency: number;
  /** Where a plot against frequency may end, in cy/mm: at five times `typicalFrequency`, or at the cutoff if that is near. */
  readonly plotFrequency: number;
  /** Of the lens as a whole. Each result carries these, and those of its own field. */
  readonly warnings: readonly MtfWarning[];
  readonly assumed: readonly Assumption[];
  readonly #optics: Optics;
  readonly #name: string | undefined;
  readonly #axial: FieldPupil;

  constructor(prescription: Prescription, options: TraceOptions = {}) {
    checkOptions('traceLens options', options, ['defocus', 'bestFocus', 'clip']);
    const { defocus = 0, bestFocus, clip = false } = options;
    if (bestFocus !== undefined && options.defocus !== undefined) {
      throw invalidOption('defocus', defocus, 'left out when bestFocus chooses the image plane');
    }
    const optics = (this.#optics = opticsOf(readSystem(prescription, checkBoolean('clip', clip))));
    this.#name = prescription.name;
    this.firstOrder = optics.firstOrder;
    this.fields = [...new Set(optics.fields.map(({ value }) => value))];
    this.fieldUnit = fieldUnitOf(optics);
    this.assumed = optics.assumed;
    this.defocus =
      bestFocus === undefined ? checkFinite('defocus', defocus) : this.#peak('bestFocus', bestFocus, 0, 0).defocus;

    const axial = (this.#axial = this.#lit(0, traceField(optics, 0, this.defocus)));
    this.cutoff = cutoffOf(axial, 'x');
    this.typicalFrequency = typicalFrequency(axial);
    this.plotFrequency = this.cutoff > 10 * this.typicalFrequency ? 5 * this.typicalFrequency : this.cutoff;
    const axialAt = (plane: number): FieldPupil | undefined =>
      plane === this.defocus ? axial : traceField(optics, 0, plane);
    const focus = bestFocus === undefined ? focusWarnings(axialAt, axial, this.defocus) : [];
    this.warnings = mergeWarnings(optics.warnings, apertureWarnings(optics, axial), focus);
  }

  /**
   * Tangential and sagittal MTF up to the cutoff for each field, and then the axial diffraction limit. A field that no
   * light passes has curves of NaN, so that it fails any specification that covers it.
   */
  againstFrequency(options: FieldOptions = {}): Curve[] {
    checkOptions('againstFrequency options', options, ['fields']);
    const found = this.#eachField(options.fields ?? this.fields, (pupil) => {
      const tangential = axisMtf(pupil, 'y');
      return [tangential, pupil[0].isRound ? tangential : axisMtf(pupil, 'x')];
    });
    const ideal = axisMtf(this.#axial, 'y', true);
    const coords = frequenciesFor([ideal, ...found.flatMap(({ result }) => result ?? [])]);
    const sampled = (mtf: AxisMtf | undefined): Pick<Curve, 'coords' | 'values' | 'axis' | 'unit'> => ({
      coords: coords.slice(),
      values: coords.map((frequency) => mtf?.at(frequency) ?? NaN),
      axis: 'frequency',
      unit: 'cy/mm',
    });
    const focus = this.defocus === 0 ? {} : { focus: { value: this.defocus, unit: 'um' } };
    return [
      ...found.map(({ result, curve }) => ({ ...curve, ...sampled(result), fixed: { ...curve.fixed, ...focus } })),
      { label: 'Diffraction limit', ...sampled(ideal), role: 'ideal' },
    ];
  }

  /** Tangential and sagittal MTF against field, at each frequency. */
  againstField(options: LensFieldOptions = {}): Curve[] {
    checkOptions('againstField options', options, ['frequencies', 'fields']);
    const { frequencies = [+(this.typicalFrequency / 3).toPrecision(1), this.typicalFrequency] } = options;
    const widest = Math.max(...this.fields.map(Math.abs));
    const steps = Array.from({ length: FIELD_STEPS + 1 }, (_, k) => +((widest * k) / FIELD_STEPS).toPrecision(12));
    const curves = this.againstFrequency({ fields: options.fields ?? [...steps, ...this.fields.map(Math.abs)] });
    // Past the cutoff the MTF is known to be 0, which a curve that ends there does not say.
    const beyond =
      1 + Math.max(curves[0].coords[curves[0].coords.length - 1], ...checkNumbers('frequencies', frequencies));
    const extended = curves
      .filter(({ role }) => !role)
      .map((curve) => ({
        ...curve,
        coords: Float64Array.of(...curve.coords, beyond),
        values: Float64Array.of(...curve.values, 0),
      }));
    return againstField(extended, frequencies);
  }

  /** Tangential and sagittal MTF at one frequency for each field, against the defocus from the prescribed plane. */
  throughFocus(options: LensFocusOptions = {}): Curve[] {
    checkOptions('throughFocus options', options, ['frequency', 'fields', 'range', 'planes']);
    const frequency = checkPositive('frequency', options.frequency ?? this.typicalFrequency);
    const count = checkInteger('planes', options.planes ?? FOCUS_PLANES, 2, 1001);
    const range = checkNumbers('range', options.range ?? this.#focusRange(frequency));
    if (range.length !== 2 || range[0] >= range[1])
      throw invalidOption('range', options.range, '[least, greatest] defocus in µm');
    const step = (range[1] - range[0]) / (count - 1);
    const middle = (range[0] + range[1]) / 2;
    const planes = { first: range[0] - middle, step, count };
    const sweeps = (pupil: FieldPupil): ReturnType<typeof settledSweep>[] =>
      DIRECTIONS.map(({ axis }) => settledSweep(pupil, axis, frequency, planes));
    return this.#eachField(options.fields ?? this.fields, sweeps, middle).map(({ result, curve }) => ({
      ...curve,
      coords: Float64Array.from({ length: count }, (_, k) => range[0] + k * step),
      values: result?.values ?? new Float64Array(count).fill(NaN),
      axis: 'focus',
      unit: 'um',
      fixed: { ...curve.fixed, frequency: { value: frequency, unit: 'cy/mm' } },
    }));
  }

  /** The plane, in µm from the prescribed one, where the mean of a field's tangential and sagittal MTF is highest. */
  bestFocus(options: { frequency?: number; field?: number } = {}): Peak {
    checkOptions('bestFocus options', options, ['frequency', 'field']);
    const { frequency = this.typicalFrequency, field = 0 } = options;
    return this.#peak('frequency', frequency, checkFinite('field', field), this.defocus);
  }

  /** A field's exit pupil in one wavelength. With `{ efl: Math.abs(firstOrder.efl) }` it gives that line's PSF and MTF. */
  pupil(options: GridOptions & { wavelength?: number } = {}): Pupil {
    checkOptions('pupil options', options, ['field', 'samples', 'wavelength']);
    const { field = 0, samples = 128, wavelength } = options;
    const line = this.#line(field, wavelength);
    const warnings = mergeWarnings(
      this.#warningsOf(field, [line]),
      rangeWarnings(this.#optics.media, [line.beam.wavelength]),
    );
    const efl = checkPositive('The focal length', Math.abs(this.firstOrder.efl));
    return pupilOf(line, checkInteger('samples', samples, 8, MOST_SAMPLES), efl, warnings);
  }

  /** A field's polychromatic PSF, about its primary chief ray. +y is toward greater image heights. */
  psf(options: GridOptions = {}): Psf {
    checkOptions('psf options', options, ['field', 'samples']);
    const field = checkFinite('field', options.field ?? 0);
    const pupil = this.#lit(field, traceField(this.#optics, field, this.defocus));
    const samples = checkInteger('samples', options.samples ?? samplesFor(pupil), 8, MOST_SAMPLES);
    return psfOf(pupil, samples, this.#warningsOf(field, pupil));
  }

  /** A field's polychromatic MTF in two dimensions: y is tangential, and x sagittal. */
  mtf(options: GridOptions = {}): Mtf {
    return Mtf.fromPsf(this.psf(options));
  }

  /** The chief ray's optical path less that of one ray, in waves, as Zemax gives it. NaN if the ray cannot be traced. */
  pathDifference(options: RayOptions): number {
    checkOptions('pathDifference options', options, ['field', 'pupil', 'wavelength', 'centredOn']);
    const point = checkNumbers('pupil', options.pupil);
    if (point.length !== 2) throw invalidOption('pupil', options.pupil, '[x, y] in radii of the pupil');
    const { beam } = this.#line(options.field ?? 0, options.wavelength, options.centredOn);
    const wavesAt = (x: number, y: number): number => (beam.send(x, y) === 'lost' ? NaN : beam.waves);
    return wavesAt(0, 0) - wavesAt(point[0], point[1]);
  }

  /** The cross-section, with each field's chief and marginal rays. */
  layout(options: FieldOptions = {}): LensLayout {
    checkOptions('layout options', options, ['fields']);
    return layoutOf(this.#optics, checkFields(options.fields ?? this.fields), this.defocus, this.#name);
  }

  /** A tangential and a sagittal result for each field, with the start of its curve. A dark field has no results. */
  #eachField<T extends { error: number }>(
    fields: ArrayLike<number>,
    compute: (pupil: FieldPupil) => T[],
    defocus = this.defocus,
  ): { result: T | undefined; curve: Pick<Curve, 'label' | 'orientation' | 'fixed' | 'warnings'> }[] {
    const optics = this.#optics;
    const lost: MtfWarning[] = [];
    const found = checkFields(fields).map((field) => {
      const pupil = field === 0 && defocus === this.defocus ? this.#axial : traceField(optics, field, defocus);
      if (!pupil) lost.push(...lostRayWarnings(optics, field, pupil));
      return { field, results: pupil ? compute(pupil) : [], warnings: this.#warningsOf(field, pupil) };
    });
    if (lost.length === found.length) throw new MtfError('field-lost', lost[0].message);
    return found.flatMap(({ field, results, warnings }) => {
      const name = showField(optics, field);
      const sampling = samplingWarnings(`The field ${name}`, Math.max(0, ...results.map(({ error }) => error)));
      return DIRECTIONS.map(({ orientation }, k) => ({
        result: results[k],
        curve: {
          label: `${name}, ${orientation}`,
          orientation,
          fixed: { field: { value: field, unit: this.fieldUnit } },
          warnings: mergeWarnings(warnings, sampling, lost),
        },
      }));
    });
  }

  #warningsOf(field: number, pupil: FieldPupil | undefined): readonly MtfWarning[] {
    return mergeWarnings(this.warnings, lostRayWarnings(this.#optics, field, pupil));
  }

  #lit(field: number, pupil: FieldPupil | undefined): FieldPupil {
    if (!pupil) throw new MtfError('field-lost', lostRayWarnings(this.#optics, field, pupil)[0].message);
    return pupil;
  }

  #line(
    field: number,
    wavelength = this.#optics.primary.wavelength,
    centredOn = this.#optics.primary.wavelength,
  ): LinePupil {
    const optics = { ...this.#optics, primary: lightOf(this.#optics.media, checkPositive('centredOn', centredOn)) };
    const light = { ...lightOf(this.#optics.media, checkPositive('wavelength', wavelength)), weight: 1 };
    return this.#lit(field, traceField(optics, checkFinite('field', field), this.defocus, [light]))[0];
  }

  /** `option` names the frequency in errors. */
  #peak(option: string, frequency: number, field: number, from: number): Peak {
    const pupilAt = (plane: number): FieldPupil | undefined => traceField(this.#optics, field, plane);
    const near = surveyFocus(pupilAt, from, checkPositive(option, frequency), field === 0);
    const pupil = this.#lit(field, pupilAt(near?.defocus ?? from));
    checkRange(option, frequency, 0, +cutoffOf(pupil, 'x').toPrecision(6));
    if (!near)
      throw new MtfError('no-image', `The rays of the field ${showField(this.#optics, field)} come to no focus.`);
    return refineFocus(pupilAt, near, frequency);
  }

  /** Round limits that hold the present plane and the best, unless that is far off. */
  #focusRange(frequency: number): [number, number] {
    const depth = FOCUS_DEPTHS * depthOfFocus(this.#axial, 'x', frequency);
    const pupilAt = (plane: number): FieldPupil | undefined => traceField(this.#optics, 0, plane);
    const best = surveyFocus(pupilAt, this.defocus, frequency, true)?.defocus ?? this.defocus;
    const present = Math.abs(this.defocus - best) < 4 * depth ? this.defocus : best;
    const unit = 10 ** Math.floor(Math.log10(depth)) / 2;
    const [low, high] = [Math.min(best - depth, present), Math.max(best + depth, present)];
    return [Math.floor(low / unit) * unit, Math.ceil(high / unit) * unit];
  }
}

function checkFields(fields: ArrayLike<number>): number[] {
  const distinct = [...new Set(checkNumbers('fields', fields))];
  const most = PRESCRIPTION_LIMITS.fields + FIELD_STEPS + 1;
  if (distinct.length === 0 || distinct.length > most)
    throw invalidOption('fields', fields, `a list of 1 to ${most} fields`);
  return distinct;
}
