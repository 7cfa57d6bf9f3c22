import { showValue, unitFactor, type MtfWarning, type SpectralLine } from '@mtf-kit/core';
import { PRESCRIPTION_LIMITS, type FieldPoint, type Prescription, type SystemAperture } from '@mtf-kit/rays';
import { invalidFile, unsupportedFile } from '../../decode/input/errors.js';
import type { Reading } from '../../options/reading.js';
import { numberAt, numberOr, positiveAt, type Entry } from './entries.js';
import { limitExceeded, type Section } from './sections.js';

export const APERTURE_KEYWORDS = ['FNUM', 'ENPD', 'OBNA', 'FLOA'];
const UNITS = new Map(Object.entries({ MM: 'mm', CM: 'cm', IN: 'in', INCH: 'in', M: 'm', METER: 'm' }));
const FIELD_TYPES = ['angle', 'objectHeight', 'paraxialImageHeight', 'realImageHeight'] as const;
const RAY_AIMINGS = ['none', 'paraxial', 'real'] as const;
/** What FTYP's numbers are, in order. */
const FTYP = { type: 0, telecentric: 1, fields: 2, wavelengths: 3, afocal: 6 };
/** Zemax's own default, in µm. */
const DEFAULT_WAVELENGTH = 0.55;

/** The file's unit of length, in mm. */
export function readUnit(system: Section): number {
  const entry = system.get('UNIT');
  const unit = UNITS.get(entry?.words[0]?.toUpperCase() ?? 'MM');
  if (!unit) throw invalidFile(`UNIT is ${showValue(entry?.words[0])}, not MM, CM, IN or METER.`, entry?.line);
  return unitFactor(unit, 'mm');
}

/** Refuses the modes that are out of scope, and warns of an environment that is not the usual one. */
export function checkModes(system: Section): MtfWarning[] {
  const [types, apodization, environment] = ['FTYP', 'GFAC', 'ENVD'].map((keyword) => system.get(keyword));
  if (numberOr(types, FTYP.afocal, 0) !== 0) {
    throw unsupportedFile('FTYP sets an afocal image space, which has no MTF in cy/mm.', types?.line);
  }
  const kind = numberOr(apodization, 1, 0);
  if (kind > 1 || (kind === 1 && numberOr(apodization, 0, 0) !== 0)) {
    throw unsupportedFile('GFAC sets an apodization, but only an evenly lit pupil is traced.', apodization?.line);
  }
  const [temperature, pressure] = [numberOr(environment, 0, 20), numberOr(environment, 1, 1)];
  if (Math.abs(temperature - 20) <= 5 && Math.abs(pressure - 1) < 0.05) return [];
  const message = `Line ${environment?.line}: ENVD sets ${temperature} °C and ${pressure} atm, but the glasses were taken at 20 °C and 1 atm.`;
  return [{ code: 'lens-data-assumed', message }];
}

export function isTelecentric(system: Section): boolean {
  return numberOr(system.get('FTYP'), FTYP.telecentric, 0) !== 0;
}

function choose<T>(entry: Entry | undefined, index: number, choices: readonly T[], what: string): T {
  const number = numberOr(entry, index, 0);
  if (choices[number] !== undefined) return choices[number];
  throw unsupportedFile(`${entry?.keyword} sets the ${what} ${number}, which is not supported.`, entry?.line);
}

export function readRayAiming(system: Section): Prescription['rayAiming'] {
  return choose(system.get('RAIM'), 1, RAY_AIMINGS, 'ray aiming');
}

export function readAperture(system: Section, stop: Section, unit: number, warnings: MtfWarning[]): SystemAperture {
  const [fNumber, diameter, cone, floating] = APERTURE_KEYWORDS.map((keyword) => system.get(keyword));
  // A second number of 1 marks the variant of each kind: the working f-number, and the cone's half angle in degrees.
  if (fNumber)
    return numberOr(fNumber, 1, 0) ? { workingFNumber: positiveAt(fNumber, 0) } : { fNumber: positiveAt(fNumber, 0) };
  if (diameter) return { entrancePupil: unit * positiveAt(diameter, 0) };
  if (cone && numberOr(cone, 1, 0))
    throw unsupportedFile("OBNA gives the object's cone angle. Save the lens with an object-space NA.", cone.line);
  if (cone) return { objectNa: positiveAt(cone, 0) };

  const size = stop.get('DIAM');
  if (!size)
    throw invalidFile('The file gives no aperture: no FNUM, ENPD or OBNA, and no DIAM on the stop.', floating?.line);
  const stopRadius = unit * positiveAt(size, 0);
  if (!floating) {
    const message = `The file gives no aperture, so the stop's semi-diameter of ${+stopRadius.toPrecision(6)} mm was taken.`;
    warnings.push({ code: 'lens-data-assumed', message });
  }
  return { stopRadius };
}

export function readSpectrum(system: Section, reading: Reading): { spectrum: SpectralLine[]; primary: number } {
  const list = system.get('WAVL') ?? system.get('WAVN');
  const weights = system.get('WWGT') ?? system.get('WWGN');
  const numbered = [...system.keys()].filter((key) => key.startsWith('WAVM ')).length;
  const types = system.get('FTYP');
  const listed = numbered || (list?.words.length ?? 0);
  if (listed === 0) {
    const message = `The file gives no wavelength, so ${DEFAULT_WAVELENGTH} µm was taken.`;
    const wavelength = reading.assume('wavelength', DEFAULT_WAVELENGTH, message);
    return { spectrum: [{ wavelength }], primary: wavelength };
  }
  const count = numberOr(types, FTYP.wavelengths, 0) || listed;
  if (count > PRESCRIPTION_LIMITS.wavelengths)
    throw limitExceeded('wavelengths', PRESCRIPTION_LIMITS.wavelengths, types?.line);
  const spectrum = Array.from({ length: count }, (_, k) => {
    const entry = system.get(`WAVM ${k + 1}`);
    if (entry) return { wavelength: positiveAt(entry, 1), weight: numberAt(entry, 2, 1) };
    if (list && !numbered) return { wavelength: positiveAt(list, k), weight: numberOr(weights, k, 1) };
    throw invalidFile(`There are ${count} wavelengths, but no WAVM ${k + 1}.`, types?.line);
  });
  const primary = system.get('PWAV');
  const line = spectrum[numberOr(primary, 0, 1) - 1];
  if (!line) throw invalidFile(`The primary wavelength is none of the file's ${count}.`, primary?.line);
  return { spectrum, primary: line.wavelength };
}

/** Vignetting factors below this are rounding from Zemax's search for them. */
const NO_VIGNETTING = 1e-3;

/** The fields, each turned onto the y axis, where a rotationally symmetric lens images it alike. */
export function readFields(system: Section, unit: number): Pick<Prescription, 'fieldType' | 'fields'> {
  const types = system.get('FTYP');
  const fieldType = choose(types, FTYP.type, FIELD_TYPES, 'field type');
  const listOf = (keyword: string, old: string): Entry | undefined => system.get(keyword) ?? system.get(old);
  const [xs, ys] = [listOf('XFLN', 'XFLD'), listOf('YFLN', 'YFLD')];
  const count = numberOr(types, FTYP.fields, 0) || Math.max(xs?.words.length ?? 1, ys?.words.length ?? 1);
  if (count > PRESCRIPTION_LIMITS.fields)
    throw limitExceeded('fields', PRESCRIPTION_LIMITS.fields, (types ?? ys)?.line);
  if (count > 1 && !xs && !ys) throw invalidFile(`There are ${count} fields, but no YFLN.`, types?.line);

  const fields = Array.from({ length: count }, (_, k): FieldPoint => {
    const [x, y] = [numberOr(xs, k, 0), ys ? numberAt(ys, k) : 0];
    const lists = ['VDX', 'VDY', 'VCX', 'VCY', 'VAN'].map((name) => listOf(`${name}N`, `Z${name}`));
    const [dx, dy, cx, cy, angle] = lists.map((list) => numberOr(list, k, 0));
    const distance =
      fieldType === 'angle'
        ? Math.atan(Math.hypot(Math.tan(x * DEGREE), Math.tan(y * DEGREE))) / DEGREE
        : Math.hypot(x, y);
    const value = (x === 0 ? y : y === 0 ? x : +distance.toPrecision(12)) * (fieldType === 'angle' ? 1 : unit);
    const isAlongX = x !== 0 && y === 0;
    const [across, decenterY, compressX, compressY] = isAlongX ? [dy, dx, cy, cx] : [dx, dy, cx, cy];
    const skew = x !== 0 && y !== 0 ? [dx, dy, cx - cy] : [across, angle];
    if (skew.some((factor) => Math.abs(factor) > NO_VIGNETTING)) {
      const message = `Field ${k + 1} has vignetting factors that are not symmetric about its meridian. Put the fields along y.`;
      throw unsupportedFile(message, lists.find(Boolean)?.line);
    }
    return { value, ...(decenterY && { decenterY }), ...(compressX && { compressX }), ...(compressY && { compressY }) };
  });
  const distinct = fields.filter(({ value }, k) => fields.findIndex((other) => other.value === value) === k);
  return { fieldType, fields: distinct.map((field) => (Object.keys(field).length > 1 ? field : field.value)) };
}

const DEGREE = Math.PI / 180;
