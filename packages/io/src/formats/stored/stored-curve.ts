import { showValue, type Curve, type MtfWarning } from '@mtf-kit/core';
import { invalidFile } from '../../decode/input/errors.js';
import { isObject, toNumbers } from './json.js';

const AXES = ['frequency', 'focus', 'field', 'position'] as const;
const ORIENTATIONS = ['x', 'y', 'tangential', 'sagittal'] as const;
const ROLES = ['ideal', 'model'] as const;
export const HELD = ['field', 'frequency', 'focus'] as const;

function expect<T>(name: string, value: unknown, isValid: boolean, expected: string): T {
  if (!isValid) throw invalidFile(`${name} must be ${expected}, but is ${showValue(value)}.`);
  return value as T;
}

function text(name: string, value: unknown): string {
  return expect(name, value, typeof value === 'string', 'text');
}

function oneOf<T extends string>(name: string, value: unknown, choices: readonly T[]): T {
  return expect(name, value, choices.includes(value as T), `one of ${choices.join(', ')}`);
}

function object(name: string, value: unknown): Record<string, unknown> {
  return expect(name, value, isObject(value), 'an object');
}

export function list(name: string, value: unknown): unknown[] {
  return expect(name, value, Array.isArray(value), 'a list');
}

export function storedWarnings(name: string, stored: unknown): MtfWarning[] {
  return list(name, stored).map((item, i) => {
    const { code, message, option, suggested } = object(`${name}[${i}]`, item);
    return {
      code: text(`${name}[${i}].code`, code),
      message: text(`${name}[${i}].message`, message),
      ...(option !== undefined && { option: text(`${name}[${i}].option`, option) }),
      ...(suggested !== undefined && { suggested: suggested as MtfWarning['suggested'] }),
    };
  });
}

/** The Curve that stored plain data describe. Keys that a Curve does not have are left out. */
export function storedCurve(name: string, stored: unknown): Curve {
  const { label, coords, values, axis, unit, orientation, quantity, channel, role, fixed, band, warnings } = object(
    name,
    stored,
  );
  const points = toNumbers(`${name}.coords`, coords);
  const alongside = (key: string, numbers: unknown): Float64Array => {
    const all = toNumbers(`${name}.${key}`, numbers);
    return expect(`${name}.${key}`, all, all.length === points.length, `as long as its ${points.length} coords`);
  };
  const curve: Curve = {
    label: text(`${name}.label`, label),
    coords: points,
    values: alongside('values', values),
    axis: oneOf(`${name}.axis`, axis, AXES),
    unit: text(`${name}.unit`, unit),
  };
  if (orientation !== undefined) curve.orientation = oneOf(`${name}.orientation`, orientation, ORIENTATIONS);
  if (quantity !== undefined) curve.quantity = text(`${name}.quantity`, quantity);
  if (channel !== undefined) curve.channel = text(`${name}.channel`, channel);
  if (role !== undefined) curve.role = oneOf(`${name}.role`, role, ROLES);
  if (fixed !== undefined) curve.fixed = storedFixed(`${name}.fixed`, fixed);
  if (band !== undefined) {
    const { low, high } = object(`${name}.band`, band);
    curve.band = { low: alongside('band.low', low), high: alongside('band.high', high) };
  }
  if (warnings !== undefined) curve.warnings = storedWarnings(`${name}.warnings`, warnings);
  return curve;
}

function storedFixed(name: string, stored: unknown): Curve['fixed'] {
  const entries = object(name, stored);
  const fixed: Curve['fixed'] = {};
  for (const key of HELD.filter((held) => entries[held] !== undefined)) {
    const { value, unit } = object(`${name}.${key}`, entries[key]);
    fixed[key] = { value: toNumbers(`${name}.${key}.value`, [value])[0], unit: text(`${name}.${key}.unit`, unit) };
  }
  return fixed;
}
