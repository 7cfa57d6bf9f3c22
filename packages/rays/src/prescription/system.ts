import {
  checkBoolean,
  checkChoice,
  checkFinite,
  checkOptions,
  checkPositive,
  checkRange,
  invalidOption,
  mergeWarnings,
  MtfError,
  type Assumption,
  type MtfWarning,
  type SpectralLine,
} from '@mtf-kit/core';
import { indexOf, type Dispersion } from '../glass/dispersion.js';
import { readFace, readGlass, readProfile, SHAPE_KEYS, type Face, type Profile } from './faces.js';
import {
  FIELD_TYPES,
  PRESCRIPTION_LIMITS,
  RAY_AIMINGS,
  type FieldPoint,
  type Prescription,
  type SystemAperture,
} from './prescription.js';

/** A wavelength in µm, with the index before each face and after the last. */
export interface Light {
  readonly wavelength: number;
  readonly indices: Float64Array;
}

export type Field = { readonly [K in keyof FieldPoint]-?: number };

/** A checked prescription. */
export interface System {
  readonly faces: readonly Face[];
  /** The z of each face's vertex, from the first. */
  readonly vertices: Float64Array;
  /** The medium before each face and after the last. */
  readonly media: readonly Dispersion[];
  readonly stop: number;
  readonly object: Profile & { readonly distance: number; readonly telecentric: boolean };
  /** `distance` is from the last face, and undefined for paraxial focus. `indexBehind` is at the primary wavelength. */
  readonly image: Profile & { readonly distance: number | undefined; readonly indexBehind: number };
  readonly aperture: { readonly kind: (typeof APERTURES)[number]; readonly value: number };
  readonly fieldType: (typeof FIELD_TYPES)[number];
  readonly fields: readonly Field[];
  /** With weights above 0 that sum to 1. */
  readonly lines: readonly (Light & { readonly weight: number })[];
  readonly primary: Light;
  readonly rayAiming: (typeof RAY_AIMINGS)[number];
  readonly warnings: readonly MtfWarning[];
  readonly assumed: readonly Assumption[];
}

const KEYS = [
  'name',
  'surfaces',
  'aperture',
  'object',
  'image',
  'fieldType',
  'fields',
  'spectrum',
  'primary',
  'rayAiming',
];
const APERTURES = ['fNumber', 'workingFNumber', 'entrancePupil', 'objectNa', 'stopRadius'] as const;
const D_LINE = 0.5875618;
/** In µm: below extreme ultraviolet, and past millimetre waves. */
const WAVELENGTHS = [0.001, 1e5] as const;
/** From this distance in mm an object is at infinity, as it is to Zemax. Paths from further would lose their phase. */
const INFINITE = 1e10;

export function readSystem(prescription: Prescription, clip: boolean): System {
  checkOptions('the prescription', prescription, KEYS);
  const { surfaces, object = {}, image = {}, fieldType = 'angle', fields = [0] } = prescription;
  const { spectrum = [{ wavelength: prescription.primary ?? D_LINE }] } = prescription;
  checkCounts({ surfaces, fields, spectrum });
  checkOptions('object', object, [...SHAPE_KEYS, 'distance', 'glass', 'telecentric']);
  checkOptions('image', image, [...SHAPE_KEYS, 'glass']);

  const faces = Array.from(surfaces, (surface, k) => readFace(`surfaces[${k}]`, surface, clip));
  const assumed: Assumption[] = [];
  const media = [readGlass('object.glass', object.glass, assumed)];
  const vertices = new Float64Array(faces.length);
  surfaces.forEach(({ glass, mirror, thickness }, k) => {
    if (mirror && glass !== undefined) throw invalidOption(`surfaces[${k}].glass`, glass, 'left out on a mirror');
    media.push(mirror ? media[k] : readGlass(`surfaces[${k}].glass`, glass, assumed));
    if (k + 1 < faces.length || thickness !== undefined) checkFinite(`surfaces[${k}].thickness`, thickness);
    if (k + 1 < faces.length) vertices[k + 1] = vertices[k] + (thickness ?? 0);
  });

  const stops = [...surfaces.keys()].filter((k) => surfaces[k].stop);
  if (stops.length > 1) throw invalidOption(`surfaces[${stops[1]}].stop`, true, 'false, since a lens has one stop');
  if (stops.length === 0 && faces.length > 1) {
    assumed.push({ option: 'surfaces[0].stop', value: true, message: 'The first surface was taken as the stop.' });
  }

  const { distance = Infinity, telecentric = false } = object;
  const isFar = typeof distance === 'number' && Math.abs(distance) >= INFINITE;
  const aperture = readAperture(prescription.aperture);
  if (checkBoolean('object.telecentric', telecentric) && (aperture.kind !== 'objectNa' || fieldType === 'angle')) {
    throw invalidOption(
      'object.telecentric',
      true,
      'false, unless the aperture is objectNa and the fields are heights',
    );
  }
  if (isFar && (aperture.kind === 'objectNa' || fieldType === 'objectHeight')) {
    throw invalidOption('object.distance', distance, 'finite for an aperture of objectNa or a field of objectHeight');
  }

  const lines = readSpectrum(spectrum);
  const middle = lines.map(({ wavelength }) => wavelength).sort((a, b) => a - b)[(lines.length - 1) >> 1];
  const primary = checkRange('primary', prescription.primary ?? middle, ...WAVELENGTHS);
  const rayAiming = checkChoice('rayAiming', prescription.rayAiming ?? 'real', RAY_AIMINGS);
  const behind = image.glass === undefined ? media[faces.length] : readGlass('image.glass', image.glass, assumed);
  return {
    faces,
    vertices,
    media,
    stop: stops[0] ?? 0,
    object: {
      ...readProfile('object', object),
      distance: isFar ? Infinity : checkFinite('object.distance', distance),
      telecentric,
    },
    image: {
      ...readProfile('image', image),
      distance: surfaces[faces.length - 1].thickness,
      indexBehind: lightOf([behind], primary).indices[0],
    },
    aperture,
    fieldType: checkChoice('fieldType', fieldType, FIELD_TYPES),
    fields: Array.from(fields, readField),
    lines: lines.map(({ wavelength, weight }) => ({ ...lightOf(media, wavelength), weight })),
    primary: lightOf(media, primary),
    rayAiming: telecentric ? 'none' : rayAiming,
    warnings: rangeWarnings(media, [primary, ...lines.map(({ wavelength }) => wavelength)]),
    assumed,
  };
}

function checkCounts(lists: Record<'surfaces' | 'fields' | 'spectrum', readonly unknown[]>): void {
  const { surfaces, fields, wavelengths, product } = PRESCRIPTION_LIMITS;
  const limits = { surfaces, fields, spectrum: wavelengths };
  let work = 1;
  for (const name of ['surfaces', 'fields', 'spectrum'] as const) {
    const list = lists[name];
    if (!Array.isArray(list) || list.length === 0) throw invalidOption(name, list, 'a list of at least one');
    if (list.length > limits[name]) {
      throw new MtfError('limit-exceeded', `${name} has ${list.length} entries, past the limit of ${limits[name]}.`);
    }
    work *= list.length;
  }
  if (work > product) {
    throw new MtfError('limit-exceeded', `Surfaces × fields × wavelengths is ${work}, past the limit of ${product}.`);
  }
}

function readAperture(aperture: SystemAperture): System['aperture'] {
  checkOptions('aperture', aperture, APERTURES);
  const given = Object.entries(aperture).filter(([, value]) => value !== undefined);
  if (given.length !== 1) throw invalidOption('aperture', aperture, `an object with one of ${APERTURES.join(', ')}`);
  const [[kind, value]] = given;
  return { kind: kind as System['aperture']['kind'], value: checkPositive(`aperture.${kind}`, value) };
}

function readField(field: number | FieldPoint, k: number): Field {
  const point = typeof field === 'number' ? { value: field } : field;
  checkOptions(`fields[${k}]`, point, ['value', 'decenterY', 'compressX', 'compressY']);
  const factor = (name: keyof FieldPoint): number => checkRange(`fields[${k}].${name}`, point[name] ?? 0, -10, 10);
  return {
    value: checkFinite(`fields[${k}]`, point.value),
    decenterY: factor('decenterY'),
    compressX: factor('compressX'),
    compressY: factor('compressY'),
  };
}

function readSpectrum(spectrum: readonly SpectralLine[]): { wavelength: number; weight: number }[] {
  const lines = Array.from(spectrum, (line, k) => {
    checkOptions(`spectrum[${k}]`, line, ['wavelength', 'weight']);
    return {
      wavelength: checkRange(`spectrum[${k}].wavelength`, line.wavelength, ...WAVELENGTHS),
      weight: checkRange(`spectrum[${k}].weight`, line.weight ?? 1, 0),
    };
  }).filter(({ weight }) => weight > 0);
  const total = lines.reduce((sum, { weight }) => sum + weight, 0);
  checkPositive("The sum of spectrum's weights", total);
  return lines.map(({ wavelength, weight }) => ({ wavelength, weight: weight / total }));
}

export function lightOf(media: readonly Dispersion[], wavelength: number): Light {
  const indices = Float64Array.from(media, (medium) => {
    const index = indexOf(medium, wavelength);
    if (index > 0 && index < Infinity) return index;
    const hint = wavelength >= 100 ? ' Wavelengths are in µm.' : '';
    throw new MtfError(
      'glass-range',
      `The formula of ${medium.name ?? 'a glass'} gives no index at ${wavelength} µm.${hint}`,
    );
  });
  return { wavelength, indices };
}

/** One warning for each wavelength that lies outside the range of any glass. */
export function rangeWarnings(media: readonly Dispersion[], wavelengths: readonly number[]): readonly MtfWarning[] {
  return mergeWarnings(
    wavelengths.flatMap((wavelength) => {
      const names = media.flatMap(({ name = 'a glass', range }) =>
        range && (wavelength < range[0] || wavelength > range[1])
          ? `${name} (${range.map((end) => +end.toPrecision(4)).join(' to ')} µm)`
          : [],
      );
      if (names.length === 0) return [];
      const message = `${wavelength} µm is outside the range of ${[...new Set(names)].join(', ')}, so the index there is extrapolated.`;
      return { code: 'glass-range', message };
    }),
  );
}
