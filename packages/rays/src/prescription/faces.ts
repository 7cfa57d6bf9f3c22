import {
  checkBoolean,
  checkChoice,
  checkFinite,
  checkInteger,
  checkNumbers,
  checkOptions,
  checkPositive,
  checkRange,
  invalidOption,
  MtfError,
  showValue,
  type Assumption,
} from '@mtf-kit/core';
import { FORMULAS, indexOf, modelDispersion, type Dispersion } from '../glass/dispersion.js';
import { findGlass } from '../glass/find-glass.js';
import { PRESCRIPTION_LIMITS, type Annulus, type Glass, type Shape, type Surface } from './prescription.js';

/** A checked shape, in the form that the tracer uses. */
export interface Profile {
  readonly curvature: number;
  readonly conic: number;
  /** The coefficients of r², r⁴, … and of r, r³, …; empty where there are none. */
  readonly even: Float64Array;
  readonly odd: Float64Array;
}

/** A checked surface. */
export interface Face extends Profile {
  readonly mirror: boolean;
  readonly semiDiameter: number | undefined;
  /** Rays pass from `inner` to `outer`, but for those in the obscuration. */
  readonly inner: number;
  readonly outer: number;
  readonly obscuration: { readonly inner: number; readonly outer: number } | undefined;
}

export const SHAPE_KEYS = ['radius', 'conic', 'asphere'];
const SURFACE_KEYS = [
  ...SHAPE_KEYS,
  'thickness',
  'glass',
  'mirror',
  'stop',
  'semiDiameter',
  'clearAperture',
  'obscuration',
];

export const AIR: Dispersion = { formula: 'cauchy', coefficients: [1] };

export function readProfile(name: string, { radius = 0, conic = 0, asphere = {} }: Shape): Profile {
  const isFlat = radius === 0 || Math.abs(radius) === Infinity;
  if (typeof asphere !== 'object' || !asphere || Array.isArray(asphere)) {
    throw invalidOption(`${name}.asphere`, asphere, 'coefficients by their power, such as { 4: 1e-5 }');
  }
  const [even, odd]: number[][] = [[], []];
  for (const [key, value] of Object.entries(asphere)) {
    const power = checkInteger(`each power in ${name}.asphere`, Number(key), 1, PRESCRIPTION_LIMITS.power);
    if (checkFinite(`${name}.asphere[${key}]`, value) !== 0) (power % 2 ? odd : even)[(power - 1) >> 1] = value;
  }
  return {
    curvature: isFlat ? 0 : 1 / checkFinite(`${name}.radius`, radius),
    conic: checkFinite(`${name}.conic`, conic),
    even: Float64Array.from(even, (value) => value ?? 0),
    odd: Float64Array.from(odd, (value) => value ?? 0),
  };
}

/** With `clip`, the semi-diameter stops rays too. */
export function readFace(name: string, surface: Surface, clip: boolean): Face {
  checkOptions(name, surface, SURFACE_KEYS);
  const { mirror = false, stop = false, semiDiameter, clearAperture, obscuration } = surface;
  checkBoolean(`${name}.stop`, stop);
  if (semiDiameter !== undefined) checkPositive(`${name}.semiDiameter`, semiDiameter);
  const clear = clearAperture === undefined ? undefined : readAnnulus(`${name}.clearAperture`, clearAperture);
  const { curvature, conic, even, odd } = readProfile(name, surface);
  return {
    curvature,
    conic,
    even,
    odd,
    mirror: checkBoolean(`${name}.mirror`, mirror),
    semiDiameter: semiDiameter ?? (clear && Number.isFinite(clear.outer) ? clear.outer : undefined),
    inner: clear?.inner ?? 0,
    outer: Math.min(clear?.outer ?? Infinity, (clip && semiDiameter) || Infinity),
    obscuration: obscuration === undefined ? undefined : readAnnulus(`${name}.obscuration`, obscuration),
  };
}

function readAnnulus(name: string, annulus: Annulus): { inner: number; outer: number } {
  checkOptions(name, annulus, ['inner', 'outer']);
  const outer = checkPositive(`${name}.outer`, annulus.outer);
  return { inner: checkRange(`${name}.inner`, annulus.inner ?? 0, 0, outer), outer };
}

/** Adds to `assumed` where a glass's name was not found as it stands. */
export function readGlass(name: string, glass: Glass | undefined, assumed: Assumption[]): Dispersion {
  if (glass === undefined) return AIR;
  if (typeof glass === 'number') return { formula: 'cauchy', coefficients: [checkPositive(name, glass)] };
  if (typeof glass === 'string') return namedGlass(name, glass, assumed);
  if (typeof glass === 'object' && glass && 'formula' in glass) {
    checkOptions(name, glass, ['name', 'formula', 'coefficients', 'range']);
    checkChoice(`${name}.formula`, glass.formula, Object.keys(FORMULAS));
    checkNumbers(`${name}.coefficients`, glass.coefficients);
    if (glass.range !== undefined && checkNumbers(`${name}.range`, glass.range).length !== 2) {
      throw invalidOption(`${name}.range`, glass.range, '[shortest, longest] in µm');
    }
    return glass;
  }
  checkOptions(name, glass, ['nd', 'vd', 'dPgF']);
  return modelDispersion({
    nd: checkPositive(`${name}.nd`, glass.nd),
    vd: checkFinite(`${name}.vd`, glass.vd),
    dPgF: checkFinite(`${name}.dPgF`, glass.dPgF ?? 0),
  });
}

/** The index of a glass relative to air, at a wavelength in µm. Far outside the glass's range it may be NaN. */
export function refractiveIndex(glass: Glass, wavelength: number): number {
  return indexOf(readGlass('glass', glass, []), checkPositive('wavelength', wavelength));
}

function namedGlass(option: string, name: string, assumed: Assumption[]): Dispersion {
  const found = findGlass(name);
  if (!found) {
    const message = `${option} is ${showValue(name)}, which is not in the glass table. Give { nd, vd } or its dispersion formula.`;
    throw new MtfError('unknown-glass', message, { option });
  }
  const { glass, maker } = found;
  if (found.substitute) {
    assumed.push({ option, value: glass.name, message: `${name} was taken as ${glass.name} (${maker}).` });
  }
  return glass;
}
