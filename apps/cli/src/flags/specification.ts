import { invalidOption, MtfError, type SpecificationPoint } from '@mtf-kit/core';
import type { Parse } from './flag.js';
import { choice, fraction, frequencyUnit, list, numberOrText } from './parse.js';

/** A point of a specification whose unit is settled. */
export type PointWithUnit = SpecificationPoint & { unit: string };

const FORM = 'MTF@FREQUENCY[:ORIENTATION][:FROM-TO], as in 0.3@50, 30%@0.25cy/px or 0.4@30:tangential:0-15';
const ORIENTATIONS = {
  tangential: 'tangential',
  sagittal: 'sagittal',
  t: 'tangential',
  s: 'sagittal',
  x: 'x',
  y: 'y',
} as const;

/** An orientation, or a range of field such as 0-15, or 10- for all from 10 outward. */
function limit(given: string, flag: string): Partial<SpecificationPoint> {
  if (/^[a-z]+$/i.test(given)) {
    const names = Object.keys(ORIENTATIONS) as (keyof typeof ORIENTATIONS)[];
    return { orientation: ORIENTATIONS[choice(names)(given, `The orientation of ${flag}`)] };
  }
  const [first, last, ...rest] = given.split(/-|–|\.\./);
  const [from, to] = [numberOrText(first), last === '' ? Infinity : numberOrText(last ?? first)];
  if (typeof from === 'number' && typeof to === 'number' && from <= to && rest.length === 0)
    return { field: [from, to] };
  throw invalidOption(
    `The field of ${flag}`,
    given,
    'FROM-TO, distances from the axis with the lesser first, as in 0-15',
  );
}

const point: Parse<SpecificationPoint> = (given, flag) => {
  const [demand, ...rest] = given.split(':');
  const [, level, digits = '', unit] = /^([^@]+)@(.*?)\s*([a-z]+\/\p{L}+)?$/iu.exec(demand) ?? [];
  const frequency = numberOrText(digits);
  const limits = rest.map((text) => limit(text.trim(), flag));
  const isRepeated = new Set(limits.flatMap(Object.keys)).size < limits.length;
  if (typeof frequency === 'string' || !(frequency >= 0 && frequency < Infinity) || isRepeated) {
    throw invalidOption(flag, given, FORM);
  }
  const min = fraction(level.trim(), `The MTF of ${flag}`);
  return Object.assign({ min, frequency, unit: unit && frequencyUnit(unit, `The unit of ${flag}`) }, ...limits);
};

export const MIN_FLAG = {
  value: 'MTF@F,...',
  parse: list(point),
  repeatable: true,
  help: 'the least MTF at a frequency: 0.3@50 (cy/mm), or 30%@0.25cy/px',
};

/**
 * A point with its unit. A bare frequency is in `stated`, the unit of the flags, or else in cy/mm. Below 1 it is far
 * likelier to be meant in cy/px, and as cy/mm any lens would pass it, so it is taken only for curves that are in cy/px.
 */
export function withUnit(
  given: SpecificationPoint,
  stated: string | undefined,
  curveUnits: readonly string[],
): PointWithUnit {
  const { min, frequency, unit = stated } = given;
  if (unit !== undefined || frequency >= 1 || frequency === 0) return { ...given, unit: unit ?? 'cy/mm' };
  if (curveUnits.every((own) => own === 'cy/px')) return { ...given, unit: 'cy/px' };
  const bare = `${min}@${frequency}`;
  throw new MtfError('ambiguous-unit', `--min ${bare} needs its unit: write ${bare}cy/px or ${bare}cy/mm.`);
}
