import { mergeWarnings } from '@mtf-kit/core';
import { basename, parse } from 'node:path';
import type { OutputFlags } from '../flags/output-flags.js';
import { familyDrawing } from '../report/curve-drawings.js';
import { extent } from '../report/curve-kinds.js';
import { curveReport } from '../report/curve-report.js';
import { curveSummaries } from '../report/curve-tables.js';
import { showFixed, showNumber, showUnit } from '../report/numbers.js';
import type { Report } from '../report/report.js';
import { onCommonAxis } from './common-axis.js';
import { differences } from './differences.js';

/** The shortest names that tell files apart: with no extension, with it, as given, or else numbered. */
function shortNames(files: readonly string[]): string[] {
  const candidates = [files.map((file) => parse(file).name), files.map((file) => basename(file)), [...files]];
  return (
    candidates.find((names) => new Set(names).size === files.length) ?? files.map((file, i) => `${file} (${i + 1})`)
  );
}

/** The report on all the inputs together, and for --json one on each. The first input is the reference. */
export function compareReports(
  inputs: readonly (Report & { file: string })[],
  flags: OutputFlags,
): { whole: Report; parts: Report[] } {
  const sources = onCommonAxis(inputs, flags);
  const names = shortNames(sources.map(({ file }) => file));
  const [{ axis, unit }] = sources[0].curves;
  // Past the end of the shortest input there is nothing to compare.
  const shared = Math.min(
    ...sources.map(({ curves }) => extent(curves, (value) => value >= 0.003)[1]).filter((end) => end > 0),
  );
  const end = axis === 'frequency' ? (flags.maxFrequency ?? (shared < Infinity ? shared : undefined)) : undefined;
  const gaps = sources.map(({ curves }, i) =>
    i === 0 ? [] : differences(curves, sources[0].curves, axis === 'frequency' ? flags.maxFrequency : undefined),
  );

  const curves = sources.flatMap((source, i) =>
    source.curves.map((curve) => ({ ...curve, label: `${names[i]}: ${curve.label}` })),
  );
  const warnings = mergeWarnings(
    ...sources.map(({ file, warnings: own }) =>
      own.map(({ code, message }) => ({ code, message: `${file}: ${message}` })),
    ),
  );
  const title = names.length > 3 ? `${names[0]} and ${names.length - 1} others` : names.join(' and ');
  const overlay = curveReport({ title, curves, warnings }, { ...flags, maxFrequency: end });
  const rows = gaps.flatMap((list, i) =>
    list.map(({ label, reference, largest, at, rms }) => [
      `${names[i]}: ${label}`,
      reference,
      `${largest >= 0.0005 ? '+' : ''}${showFixed(largest)}`,
      showNumber(at),
      showFixed(rms),
    ]),
  );
  const table = {
    caption: `Difference from ${names[0]}`,
    columns: ['Curve', 'Less', 'Largest', `At (${showUnit(unit)})`, 'RMS'],
    rows,
    textColumns: 2,
  };
  const maxFrequency = flags.maxFrequency ?? (end && Math.min(1.5 * end, extent(curves)[1]));
  return {
    whole: {
      ...overlay,
      stem: 'compare',
      tables: [...overlay.tables, ...(rows.length > 0 ? [table] : [])],
      drawings: [familyDrawing(curves, { ...flags, maxFrequency })],
    },
    parts: sources.map((source, i) => ({
      ...source,
      data: { format: source.data?.format, summary: curveSummaries(source.curves, flags), differences: gaps[i] },
    })),
  };
}
