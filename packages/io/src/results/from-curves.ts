import { convertFrequency, mergeWarnings, type Curve, type MtfWarning } from '@mtf-kit/core';
import { invalidFile } from '../decode/input/errors.js';
import type { Reading } from '../options/reading.js';
import type { Contents } from './read-result.js';

export interface Point {
  coord: number;
  value: number;
  /** Where it stands in the file. */
  line?: number;
}

/** A curve through points in any order, with its coordinates ascending. Refuses a coordinate with two values. */
export function curveThrough(points: readonly Point[], description: Omit<Curve, 'coords' | 'values'>): Curve {
  const sorted = points.toSorted((a, b) => a.coord - b.coord);
  const distinct = sorted.filter(({ coord, value, line }, i) => {
    const before = sorted[i - 1];
    if (coord !== before?.coord) return true;
    if (value === before.value) return false;
    const values = `the values ${before.value} and ${value}`;
    throw invalidFile(`The ${description.axis} ${coord} has ${values}; expected one for each curve.`, line);
  });
  const stated = Object.entries(description).filter(([, value]) => value !== undefined);
  return {
    ...(Object.fromEntries(stated) as typeof description),
    coords: Float64Array.from(distinct, ({ coord }) => coord),
    values: Float64Array.from(distinct, ({ value }) => value),
  };
}

/** The result for a file of curves. */
export function fromCurves(format: string, curves: Curve[], warnings: readonly MtfWarning[] = []): Contents {
  return withWarnings(
    { format, curves, warnings: mergeWarnings(curves.flatMap((curve) => curve.warnings ?? [])) },
    warnings,
  );
}

/** Contents with more warnings of their file. Each curve carries them too, so that they follow it into a plot. */
export function withWarnings(contents: Contents, warnings: readonly MtfWarning[]): Contents {
  if (warnings.length === 0) return contents;
  const curves = contents.curves.map((curve) => ({ ...curve, warnings: mergeWarnings(warnings, curve.warnings) }));
  return { ...contents, curves, warnings: mergeWarnings(warnings, contents.warnings) };
}

/** A curve in cy/px is put in cy/mm when there is a pitch, as one measured from a photograph would be. */
export function withPitch(curve: Curve, reading: Reading): Curve {
  const pitch = curve.unit === 'cy/px' ? reading.use('pitch') : undefined;
  return pitch === undefined ? curve : convertFrequency(curve, 'cy/mm', { pitch });
}
