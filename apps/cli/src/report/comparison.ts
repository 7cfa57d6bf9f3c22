import { mergeWarnings } from '@mtf-kit/core';
import { basename, parse } from 'node:path';
import type { OutputFlags } from '../flags/output-flags.js';
import { familyDrawing } from './curve-drawings.js';
import { extent } from './curve-kinds.js';
import { curveReport } from './curve-report.js';
import { curveSummaries } from './curve-tables.js';
import { showFixed, showNumber, showUnit } from './numbers.js';
import type { Report, Table } from './report.js';
import { onCommonAxis } from './common-axis.js';
import { differences, type Difference } from './differences.js';
import { inputStyles } from './input-styles.js';

/** The shortest names that tell files apart: with no extension, with it, as given, or else numbered. */
function shortNames(files: readonly string[]): string[] {
  const candidates = [files.map((file) => parse(file).name), files.map((file) => basename(file)), [...files]];
  return (
    candidates.find((names) => new Set(names).size === files.length) ?? files.map((file, i) => `${file} (${i + 1})`)
  );
}

function differenceTables(gaps: readonly Difference[][], names: readonly string[], unit: string): Table[] {
  const rows = gaps.flatMap((list, i) =>
    list.map(({ label, reference, largest, at, rms }) => [
      `${names[i]}: ${label}`,
      reference,
      `${largest >= 0.0005 ? '+' : ''}${showFixed(largest)}`,
      showNumber(at),
      showFixed(rms),
    ]),
  );
  const columns = ['Curve', 'Against', 'Largest', `At (${showUnit(unit)})`, 'RMS'];
  return rows.length > 0 ? [{ caption: `Difference from ${names[0]}`, columns, rows, textColumns: 2 }] : [];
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

  const labelled = sources.map((source, i) =>
    source.curves.map((curve) => ({ ...curve, label: `${names[i]}: ${curve.label}` })),
  );
  const curves = labelled.flat();
  const warnings = mergeWarnings(
    ...sources.map(({ file, warnings: own }) =>
      own.map(({ code, message }) => ({ code, message: `${file}: ${message}` })),
    ),
  );
  const title = names.length > 3 ? `${names[0]} and ${names.length - 1} others` : names.join(' and ');
  const overlay = curveReport({ title, curves, warnings }, { ...flags, maxFrequency: end });
  const maxFrequency = flags.maxFrequency ?? (end && Math.min(1.5 * end, extent(curves)[1]));
  return {
    whole: {
      ...overlay,
      stem: 'compare',
      tables: [...overlay.tables, ...differenceTables(gaps, names, unit)],
      drawings: [familyDrawing(curves, { ...flags, maxFrequency }, { styles: inputStyles(labelled) })],
    },
    parts: sources.map((source, i) => ({
      ...source,
      data: { format: source.data?.format, summary: curveSummaries(source.curves, flags), differences: gaps[i] },
    })),
  };
}
