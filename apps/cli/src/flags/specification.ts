import { FREQUENCY_UNITS, invalidOption, MtfError, type SpecificationPoint } from '@mtf-kit/core';
import type { Parse } from './flag.js';
import type { UnitFlags } from './output-flags.js';
import { fraction, list, numberOrText } from './parse.js';
import { showNumber, showQuantity } from '../report/numbers.js';
import { convertValue } from '../report/units.js';

/** One point of --min: the MTF at `frequency` is at least `min`. */
export interface Demand {
  min: number;
  frequency: number;
  /** Of `frequency`, where the user wrote one. */
  unit?: string;
}

const demand: Parse<Demand> = (given, flag) => {
  const [, level, digits = '', written] = /^([^@]+)@(.*?)\s*([a-z]+\/[a-z]+)?$/i.exec(given) ?? [];
  const frequency = numberOrText(digits);
  const unit = written?.toLowerCase().replace(/^lp\/(?!ph)/, 'cy/');
  const isKnown = unit === undefined || FREQUENCY_UNITS.some((known) => known === unit);
  if (typeof frequency === 'string' || !(frequency >= 0 && frequency < Infinity) || !isKnown) {
    throw invalidOption(flag, given, `MTF@FREQUENCY, as in 0.3@50 or 30%@0.25cy/px (${FREQUENCY_UNITS.join(', ')})`);
  }
  return { min: fraction(level.trim(), `The MTF of ${flag}`), frequency, unit };
};

export const MIN_FLAG = {
  value: 'MTF@F,...',
  parse: list(demand),
  repeatable: true,
  help: 'the least MTF at a frequency: 0.3@50 (cy/mm), or 30%@0.25cy/px',
};

/**
 * A demand with its unit. A bare frequency is in `stated`, the unit of the flags, or else in cy/mm. Below 1 it is far
 * likelier to be meant in cy/px, and as cy/mm any lens would pass it, so it is taken only for a curve that is in cy/px.
 */
export function withUnit(given: Demand, stated: string | undefined, curveUnit: string | undefined): Required<Demand> {
  const { min, frequency, unit = stated } = given;
  if (unit !== undefined || frequency >= 1 || frequency === 0) return { min, frequency, unit: unit ?? 'cy/mm' };
  if (curveUnit === 'cy/px') return { min, frequency, unit: curveUnit };
  const bare = `${min}@${frequency}`;
  throw new MtfError('ambiguous-unit', `--min ${bare} needs its unit: write ${bare}cy/px or ${bare}cy/mm.`);
}

export function showDemand({ min, frequency, unit }: Required<Demand>): string {
  return `${showNumber(min, 6)} at ${showQuantity(frequency, unit, 6)}`;
}

/** Demands with their frequencies in `unit`, as core and plot take them. */
export function specificationIn(
  unit: string,
  demands: readonly Required<Demand>[],
  flags: UnitFlags,
): SpecificationPoint[] {
  return demands.map(({ min, frequency, unit: own }) => ({
    min,
    frequency: convertValue(frequency, own, unit, flags),
  }));
}
