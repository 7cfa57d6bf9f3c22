import { compareCurves, extentOf, mergeWarnings, onCommonAxis, type Curve, type CurveDifference } from '@mtf-kit/core';
import type { CurveStyle } from '@mtf-kit/plot';
import { basename, parse } from 'node:path';
import type { OutputFlags } from '../flags/output-flags.js';
import { familyDrawing } from './curve-drawings.js';
import { curveReport } from './curve-report.js';
import { curveSummaries } from './curve-tables.js';
import { headerFacts } from './file-report.js';
import { INVISIBLE } from './mtf-report.js';
import { showFixed, showNumber, showUnit } from './numbers.js';
import type { Drawing, Report, Table } from './report.js';
import { afterConversion, frequencyScale, frequencyUnits } from './units.js';

/** Okabe and Ito's, which colour-blind readers can tell apart. */
const COLORS = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00', '#56b4e9'];
const COLOR_NAMES = ['blue', 'red', 'green', 'pink', 'amber', 'sky blue'];
/** Photographs of charts give more edges than this, and a legend of them all would run for pages. */
const MOST_NAMED = 24;
const DOTTED = '1.5 3';
const NO_COUNTERPART = 'No differences: no curve has just one counterpart in the first file. --only can pick them.';

/**
 * A colour for each input, where the dashes alone can tell its curves apart. An input with several field points needs
 * the colours for those, and then the plot's own choice stands.
 */
function inputStyles(inputs: readonly (readonly Curve[])[]): Record<string, CurveStyle> {
  const isSinglePoint = (curves: readonly Curve[]): boolean =>
    new Set(curves.map(({ orientation }) => orientation)).size === curves.length;
  if (inputs.length > COLORS.length || !inputs.every(isSinglePoint)) return {};
  const styles = inputs.flatMap((curves, i) =>
    curves.map(({ label, orientation }) => [
      label,
      { color: COLORS[i], ...(!orientation && curves.length > 1 && { dash: DOTTED }) },
    ]),
  );
  return Object.fromEntries(styles) as Record<string, CurveStyle>;
}

/** The edges of each chart in one colour, which the title names. */
function chartsDrawing(inputs: readonly (readonly Curve[])[], names: readonly string[], flags: OutputFlags): Drawing {
  const styles = inputs.flatMap((curves, i) => curves.map(({ label }) => [label, { color: COLORS[i] }] as const));
  const title = flags.title ?? names.map((name, i) => `${name} (${COLOR_NAMES[i]})`).join(', ');
  return familyDrawing(inputs.flat(), flags, {
    title,
    legend: false,
    lineWidth: 0.75,
    styles: Object.fromEntries(styles),
  });
}

/** The shortest names that tell files apart: with no extension, with it, as given, or else numbered. */
function shortNames(files: readonly string[]): string[] {
  const candidates = [files.map((file) => parse(file).name), files.map((file) => basename(file)), [...files]];
  return (
    candidates.find((names) => new Set(names).size === files.length) ?? files.map((file, i) => `${file} (${i + 1})`)
  );
}

function differenceTables(gaps: readonly CurveDifference[][], names: readonly string[], unit: string): Table[] {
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
  given: OutputFlags,
): { whole: Report; parts: Report[] } {
  // Lenses of different focal lengths leave it open which one a measurement in angles belongs to.
  const focalLengths = [...new Set(inputs.flatMap(({ efl }) => efl ?? []))];
  const flags = { ...(focalLengths.length === 1 && { efl: focalLengths[0] }), ...given };
  const files = inputs.map(({ file }) => file);
  const scale = frequencyScale(flags);
  const aligned = onCommonAxis(
    inputs.map(({ curves }) => curves),
    { unit: flags.toUnit, ...scale },
    files,
  );
  const sources = inputs.map((input, i) => {
    const converted = { ...input, curves: aligned[i] };
    return afterConversion(converted, frequencyUnits(input.curves), frequencyUnits(aligned.flat()), flags);
  });
  const names = shortNames(files);
  const [{ axis, unit }] = sources[0].curves;
  // Past the end of the shortest input there is nothing to compare.
  const shared = Math.min(
    ...sources.map(({ curves }) => extentOf(curves, (value) => value >= INVISIBLE)[1]).filter((end) => end > 0),
  );
  const end = axis === 'frequency' ? (flags.maxFrequency ?? (shared < Infinity ? shared : undefined)) : undefined;
  const gaps = sources.map(({ curves }, i) =>
    i === 0 ? [] : compareCurves(sources[0].curves, curves, { maxFrequency: flags.maxFrequency, ...scale }),
  );

  const labelled = sources.map((source, i) =>
    source.curves.map((curve) => ({ ...curve, label: `${names[i]}: ${curve.label}` })),
  );
  const curves = labelled.flat();
  const warnings = mergeWarnings(
    ...sources.map(({ file, warnings: own }) =>
      own.map((warning) => ({ ...warning, message: `${file}: ${warning.message}` })),
    ),
  );
  const title = names.length > 3 ? `${names[0]} and ${names.length - 1} others` : names.join(' and ');
  const overlay = curveReport({ title, curves, warnings }, { ...flags, maxFrequency: end });
  const maxFrequency = flags.maxFrequency ?? (end && Math.min(1.5 * end, extentOf(curves)[1]));
  const areCharts =
    inputs.every(({ survey }) => survey) && curves.length > MOST_NAMED && inputs.length <= COLORS.length;
  return {
    whole: {
      ...overlay,
      stem: 'compare',
      facts: sources.flatMap(({ header }, i) => {
        const stated = headerFacts(header).map(([, value]) => value);
        return stated.length > 0 ? [[names[i], stated.join('; ')] as const] : [];
      }),
      assumed: sources.flatMap(({ file, assumed = [] }) =>
        assumed.map((choice) => ({ ...choice, message: `${file}: ${choice.message}` })),
      ),
      // A flag is of use if any input needs it.
      ignored: sources[0].ignored?.filter((option) => sources.every(({ ignored }) => ignored?.includes(option))),
      notes: [...(overlay.notes ?? []), ...(gaps.flat().length === 0 ? [NO_COUNTERPART] : [])],
      tables: [...overlay.tables, ...differenceTables(gaps, names, unit)],
      drawings: [
        areCharts
          ? chartsDrawing(labelled, names, { ...flags, maxFrequency })
          : familyDrawing(curves, { ...flags, maxFrequency }, { styles: inputStyles(labelled) }),
      ],
    },
    parts: sources.map((source, i) => ({
      ...source,
      data: { format: source.data?.format, summary: curveSummaries(source.curves, flags), differences: gaps[i] },
    })),
  };
}
