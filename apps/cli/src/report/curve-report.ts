import { mergeWarnings, type Curve, type MtfWarning } from '@mtf-kit/core';
import type { OutputFlags } from '../flags/output-flags.js';
import { curveDrawings } from './curve-drawings.js';
import { curveNotes, curveSummaries, curveTables } from './curve-tables.js';
import type { Report } from './report.js';
import { inUnit } from './units.js';

/** The usual report on any curves: in the unit of --to-unit, with their tables and figures. Spread it to add more. */
export function curveReport(
  source: { title: string; curves: readonly Curve[]; warnings?: readonly MtfWarning[] },
  flags: OutputFlags,
): Report {
  const curves = source.curves.map((curve) => inUnit(curve, flags.toUnit, flags));
  return {
    title: source.title,
    curves,
    warnings: source.warnings ?? mergeWarnings(curves.flatMap(({ warnings = [] }) => warnings)),
    // A run with --json reads no table, and one over a file of many curves would pay for it.
    tables: flags.json && flags.html === undefined ? [] : curveTables(curves, flags),
    notes: curveNotes(curves),
    drawings: curveDrawings(curves, flags),
    data: { summary: curveSummaries(curves, flags) },
  };
}
