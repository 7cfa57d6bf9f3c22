import {
  convertCoords,
  extentOf,
  fieldFocusScan,
  firstCrossing,
  groupCurves,
  isModulation,
  peakOf,
  valueAt,
  type Curve,
} from '@mtf-kit/core';
import type { OutputFlags } from '../flags/output-flags.js';
import { count, roundValues, showFigures, showFixed, showNumber, showQuantity, showUnit } from './numbers.js';
import type { Table } from './report.js';

/** Curves get a column each while their labels fit this many characters, and otherwise a row each. */
const HEADER_WIDTH = 68;
const MOST_ROWS = 40;
/** The table ends where every MTF stays below this. */
const NEGLIGIBLE = 0.01;

/** ' at 25 cy/mm', where curves along field or focus share a frequency. */
export function atSharedFrequency(curves: readonly Curve[]): string {
  const held = curves[0].axis === 'frequency' ? undefined : curves[0].fixed?.frequency;
  if (!held) return '';
  const isShared = curves.every(
    ({ fixed }) => fixed?.frequency?.value === held.value && fixed.frequency.unit === held.unit,
  );
  return isShared ? ` at ${showQuantity(held.value, held.unit, 6)}` : '';
}

/** Where a table gives the values of one family of curves. */
export function tableCoords(curves: readonly Curve[], { at, maxFrequency }: OutputFlags, most = 12): number[] {
  const [from, to] = extentOf(curves);
  if (curves[0].axis !== 'frequency') return roundValues(from, to, most);
  if (at) return at;
  const own = [...curves[0].coords].filter((coord) => coord > 0 && coord <= (maxFrequency ?? Infinity));
  // A data sheet's few frequencies say more than values between them would.
  if (own.length > 0 && own.length <= most && curves.every(({ coords }) => coords.length <= most + 1)) {
    return own.sort((a, b) => a - b);
  }
  const [, lastNotable] = extentOf(curves, (value) => Math.abs(value) >= NEGLIGIBLE);
  const end = maxFrequency ?? (lastNotable > 0 ? Math.min(to, 1.08 * lastNotable) : to);
  return roundValues(Math.max(from, 0), end, most).filter((coord) => coord > 0);
}

/** The figures that sum up a curve, each with its heading. */
function summaryOf(curve: Curve): [string, string][] {
  if (curve.axis === 'frequency') {
    return [0.5, 0.1].map((level) => [`MTF${level * 100}`, showFigures(firstCrossing(curve, level))]);
  }
  const values = curve.values.filter(Number.isFinite).sort();
  if (curve.axis !== 'focus') return [['Lowest', showFixed(values[0])]];
  return [
    ['Peak', showFixed(values.at(-1))],
    ['Peak at', showNumber(peakOf(curve)?.coord)],
  ];
}

function familyTable(curves: readonly Curve[], flags: OutputFlags): Table {
  const [{ axis, unit }] = curves;
  const isTall = curves.reduce((width, { label }) => width + Math.max(label.length, 6) + 3, 0) <= HEADER_WIDTH;
  const coords = tableCoords(curves, flags, isTall ? 12 : 8);
  const shown = curves.slice(0, MOST_ROWS);
  const lines = [
    [
      isTall ? showUnit(unit) : 'Curve',
      ...coords.map((coord) => showNumber(coord, 6)),
      ...summaryOf(curves[0]).map(([name]) => name),
    ],
    ...shown.map((curve) => [
      curve.label,
      ...coords.map((coord) => showFixed(valueAt(curve, coord))),
      ...summaryOf(curve).map(([, value]) => value),
    ]),
  ];
  const [columns, ...rows] = isTall ? lines[0].map((_, i) => lines.map((line) => line[i])) : lines;
  const cut = shown.length < curves.length ? `: the first ${shown.length} of ${count(curves.length, 'curve')}` : '';
  return { caption: `MTF against ${axis} (${showUnit(unit)})${atSharedFrequency(curves)}${cut}`, columns, rows };
}

/** A table for each family of MTF curves: values at round coordinates, and MTF50 or the like. */
export function curveTables(curves: readonly Curve[], flags: OutputFlags): Table[] {
  return groupCurves(curves.filter(isModulation)).map((group) => {
    const family = group.map((curve) => convertCoords(curve, group[0].unit));
    const scan = fieldFocusScan(family, { frequency: flags.at?.[0] });
    const table = familyTable(scan?.inBestPlane ?? family, flags);
    if (!scan) return table;
    const [focus, frequency] = [scan.bestFocus, scan.frequency].map(({ value, unit }) => showQuantity(value, unit, 6));
    return { ...table, caption: `${table.caption}, at the best focus, ${focus} (judged at ${frequency})` };
  });
}

/** Says what the tables leave out. */
export function curveNotes(curves: readonly Curve[]): string[] {
  const others = groupCurves(curves.filter((curve) => !isModulation(curve)));
  const kinds = others.map((family) => count(family.length, `${family[0].quantity?.toUpperCase()} curve`));
  const isCut = groupCurves(curves).some((family) => family.length > MOST_ROWS);
  return [
    ...(kinds.length > 0 ? [`Also holds ${kinds.join(', ')}.`] : []),
    ...(isCut ? ['--json and --format csv give every curve, and --only picks some by label.'] : []),
  ];
}

/** For JSON: the table's figures for each MTF against frequency. */
export function curveSummaries(curves: readonly Curve[], { at }: OutputFlags): object[] {
  return curves
    .filter((curve) => curve.axis === 'frequency' && isModulation(curve))
    .map((curve) => ({
      label: curve.label,
      unit: curve.unit,
      mtf50: firstCrossing(curve, 0.5) ?? null,
      mtf10: firstCrossing(curve, 0.1) ?? null,
      ...(at && { at: at.map((frequency) => ({ frequency, value: valueAt(curve, frequency) ?? null })) }),
    }));
}
