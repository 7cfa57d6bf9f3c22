import type { MtfWarning } from '@mtf-kit/core';
import { optionAndFlag } from '../decode/input/errors.js';

/** Warns that an option was not used, since the file states something else. */
export function overruled<T extends number | string>(option: string, given: T | undefined, stated: T): MtfWarning[] {
  const isNear = typeof given === 'number' && Math.abs(given / (stated as number) - 1) < 0.005;
  if (given === undefined || given === stated || isNear) return [];
  const shown = typeof stated === 'number' ? Number(stated.toPrecision(6)) : stated;
  const message = `${optionAndFlag(option)} is ${given}, but the file states ${shown}, which was used.`;
  return [{ code: 'option-ignored', message }];
}
