import {
  checkChoice,
  checkFinite,
  checkInteger,
  checkPositive,
  checkRange,
  invalidOption,
  isFrequencyUnit,
} from '@mtf-kit/core';
import type { Parse } from './flag.js';

const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const BYTES_IN: Record<string, number> = { '': 1, k: 2 ** 10, m: 2 ** 20, g: 2 ** 30 };

/** A decimal number, or else the text itself for the error to show. Number() alone would take '' and '0x10'. */
export function numberOrText(given: string): number | string {
  const plain = given.trim().replace('−', '-');
  return DECIMAL.test(plain) ? Number(plain) : given;
}

export const finite: Parse<number> = (given, flag) => checkFinite(flag, numberOrText(given));

export const positive: Parse<number> = (given, flag) => checkPositive(flag, numberOrText(given));

export function range(min: number, max?: number): Parse<number> {
  return (given, flag) => checkRange(flag, numberOrText(given), min, max);
}

export function integer(min: number, max?: number): Parse<number> {
  return (given, flag) => checkInteger(flag, numberOrText(given), min, max);
}

export const text: Parse<string> = (given, flag) => {
  if (given === '') throw invalidOption(flag, given, 'at least one character');
  return given;
};

/** One of some words, in any letter case. */
export function choice<const T extends string>(choices: readonly T[]): Parse<T> {
  return (given, flag) => checkChoice(flag, given.trim().toLowerCase(), choices);
}

/** A number, or one word in its place. */
export function numberOr<const T extends string>(word: T): Parse<number | T> {
  return (given, flag) => {
    const value = given.toLowerCase() === word ? word : numberOrText(given);
    if (value === word || Number.isFinite(value)) return value as number | T;
    throw invalidOption(flag, given, `a number or "${word}"`);
  };
}

/** Any unit of spatial frequency, spelt as curves have it: lp/µm is cy/um. */
export const frequencyUnit: Parse<string> = (given, flag) => {
  const unit = given.trim().toLowerCase().replace(/^lp\//, 'cy/').replace(/[µμ]/, 'u');
  if (isFrequencyUnit(unit)) return unit;
  throw invalidOption(flag, given, 'a unit of frequency, such as cy/mm, cy/px, lw/ph, cy/mrad or cy/deg');
};

/** One item for each time that a flag is given, so that an item may hold a comma. */
export function each<T>(item: Parse<T>): Parse<T[]> {
  return (given, flag) => [item(given, flag)];
}

/** Items with commas between them. */
export function list<T>(item: Parse<T>): Parse<T[]> {
  return (given, flag) => given.split(',').map((part) => item(part.trim(), flag));
}

/** Radians, or degrees when it says so. */
export const angle: Parse<number> = (given, flag) => {
  const [, digits, unit = 'rad'] = /^(.*?)(deg|°|rad)?$/is.exec(given) ?? [];
  const value = numberOrText(digits);
  if (typeof value === 'string' || !Number.isFinite(value)) {
    throw invalidOption(flag, given, 'an angle in radians, or in degrees as in 30deg');
  }
  return unit.toLowerCase() === 'rad' ? value : (value * Math.PI) / 180;
};

/** From 0 to 1, or a percentage when it says so. */
export const fraction: Parse<number> = (given, flag) => {
  const value = numberOrText(given.replace(/%$/, ''));
  const share = typeof value === 'string' ? NaN : value / (given.endsWith('%') ? 100 : 1);
  if (!(share >= 0 && share <= 1))
    throw invalidOption(flag, value, 'a fraction from 0 to 1, or a percentage such as 30%');
  return share;
};

/** A number of bytes, or of kB, MB or GB, each 1024 of the last. */
export const byteCount: Parse<number> = (given, flag) => {
  const [, digits, prefix] = /^(.*?)([kmg]?)b?$/is.exec(given) ?? [];
  const bytes = Math.floor(Number(numberOrText(digits) || NaN) * BYTES_IN[prefix.toLowerCase()]);
  if (!(bytes >= 1 && bytes < Infinity)) throw invalidOption(flag, given, 'a number of bytes, or a size such as 500MB');
  return bytes;
};

export const interval: Parse<[number, number]> = (given, flag) => {
  const [from, to, ...rest] = list(finite)(given, flag);
  if (!(from < to) || rest.length > 0) throw invalidOption(flag, given, 'FROM,TO with the lesser first, as in -50,50');
  return [from, to];
};
