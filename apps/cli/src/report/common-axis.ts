import { MtfError, type Curve } from '@mtf-kit/core';
import type { UnitFlags } from '../flags/output-flags.js';
import { isModulation } from './curve-kinds.js';
import { inUnit, lengthFactor } from './units.js';

export interface Source {
  /** The input, as the user named it. */
  file: string;
  curves: readonly Curve[];
}

const AXES = ['frequency', 'field', 'focus'] as const;

function inLengthUnit(curve: Curve, unit: string): Curve {
  const factor = lengthFactor(curve.unit, unit);
  return { ...curve, unit, coords: curve.coords.map((coord) => coord * factor) };
}

/** Each source's MTF curves along the first axis that all of them have, in one unit. */
export function onCommonAxis<T extends Source>(sources: readonly T[], flags: UnitFlags): T[] {
  const along = ({ curves }: Source, axis: string): Curve[] =>
    curves.filter((curve) => isModulation(curve) && curve.axis === axis);
  const axis = AXES.find((each) => sources.every((source) => along(source, each).length > 0));
  if (!axis) {
    const axesOf = (source: Source): string => AXES.filter((each) => along(source, each).length > 0).join(' and ');
    const held = sources.map(
      (source) => `${source.file} has ${axesOf(source) ? `MTF against ${axesOf(source)}` : 'no MTF'}`,
    );
    throw new MtfError('mixed-curves', `These cannot share a figure: ${held.join(', ')}.`);
  }

  const units = sources.map((source) => new Set(along(source, axis).map(({ unit }) => unit)));
  const all = new Set(units.flatMap((each) => [...each]));
  if (axis === 'frequency') {
    const unit = flags.toUnit ?? (all.has('cy/mm') ? 'cy/mm' : [...all][0]);
    return sources.map((source) => ({
      ...source,
      curves: along(source, axis).map((curve) => inUnit(curve, unit, flags)),
    }));
  }
  // A certificate may give the field twice, as a height and as an angle.
  const converts = (from: string, to: string): boolean => !Number.isNaN(lengthFactor(from, to));
  const unit = [...all].find((to) => units.every((own) => [...own].some((from) => converts(from, to))));
  if (unit === undefined) {
    throw new MtfError(
      'mixed-curves',
      `These cannot share a figure: their ${axis} is in ${[...all].join(' and in ')}.`,
    );
  }
  return sources.map((source) => ({
    ...source,
    curves: along(source, axis).flatMap((curve) => (converts(curve.unit, unit) ? inLengthUnit(curve, unit) : [])),
  }));
}
