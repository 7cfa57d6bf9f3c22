import {
  groupCurves,
  judgeCurves,
  MtfError,
  type Check,
  type Curve,
  type SpecificationPoint,
  type Verdict,
} from '@mtf-kit/core';
import type { OutputFlags } from '../flags/output-flags.js';
import { withUnit, type PointWithUnit } from '../flags/specification.js';
import { familyDrawing } from './curve-drawings.js';
import { count, MISSING, showFixed, showNumber, showQuantity } from './numbers.js';
import type { Drawing, Report } from './report.js';
import { afterConversion, frequencyScale, frequencyUnits } from './units.js';

type CheckFlags = OutputFlags & { unit?: string; focus?: number; only?: string[]; strict?: boolean };

/** A curve that is skipped for one of these reasons might have answered another specification. */
const NEAR_MISSES = ['other-frequency', 'other-orientation', 'no-orientation', 'other-field', 'no-field'];

/** As in '0.4 at 30 cy/mm, tangential, field 0 to 15'. */
export function showPoint({ min, frequency, unit, orientation, field }: PointWithUnit): string {
  const range = field && `field ${field[1] === Infinity ? `from ${field[0]}` : [...new Set(field)].join(' to ')}`;
  return [`${showNumber(min, 6)} at ${showQuantity(frequency, unit, 6)}`, orientation, range]
    .filter(Boolean)
    .join(', ');
}

/** To three places, or to as many more as it takes for the figure shown to have the value's own verdict. */
function showMeasured({ value, min, pass }: Check): string {
  if (value === null) return MISSING;
  const places = [3, 4, 5, 6, 8, 12].find((each) => Number(value.toFixed(each)) >= min === pass);
  return places === undefined ? String(value) : showFixed(value, places);
}

/** Each reason for skipping, with the curves that it was given for. */
function showSkipped({ skipped }: Verdict): string[] {
  return [...new Set(skipped.map(({ reason }) => reason))].map((reason) => {
    const group = skipped.filter((curve) => curve.reason === reason);
    return `${group.length > 1 ? count(group.length, 'curve') : group[0].label} (${reason})`;
  });
}

/** A figure for each group of the curves that were judged, with the points that it answers or that no curve does. */
function drawingsOf(
  curves: readonly Curve[],
  points: PointWithUnit[],
  { checks }: Verdict,
  flags: CheckFlags,
): Drawing[] {
  const judged = new Set(checks.flatMap(({ curveIndex }) => (curveIndex === null ? [] : curves[curveIndex])));
  return groupCurves([...judged]).map((group) => {
    const own = checks.filter(({ curveIndex }) => curveIndex === null || group.includes(curves[curveIndex]));
    const specification = points.filter((_, i) => own.some(({ pointIndex }) => pointIndex === i));
    // Every curve here was judged, whatever its role.
    const judge = { focus: flags.focus, include: ['ideal', 'model'] } as const;
    return familyDrawing(group, flags, { ...frequencyScale(flags), specification, judge });
  });
}

/** The verdict on a photograph in which a named region holds no edge. */
export function missingRegionReport(title: string, { code, reason: message, option }: MtfError): Report {
  return {
    title,
    pass: false,
    curves: [],
    warnings: [{ code, message, option }],
    facts: [
      ['Verdict', 'FAIL: a region is missing'],
      ['Not measured', message],
    ],
    tables: [],
    drawings: [],
    data: { checks: [], skipped: [] },
  };
}

/** A file's report, turned into its verdict against a specification. */
export function checkReport(report: Report, specification: readonly SpecificationPoint[], given: CheckFlags): Report {
  const flags = { efl: report.efl, ...given };
  const { curves, warnings, survey } = report;
  const { focus, only, strict, toUnit, unit } = flags;
  const points = specification.map((point) => withUnit(point, toUnit ?? unit, frequencyUnits(curves)));
  const verdict = judgeCurves(curves, points, { focus, only, ...frequencyScale(flags) });
  const { checks, skipped } = verdict;
  const reasons = showSkipped(verdict);
  if (skipped.filter(({ code }) => !NEAR_MISSES.includes(code)).length === curves.length) {
    const remedy = skipped.some(({ code }) => code === 'no-focus' || code === 'other-focus') ? { option: 'focus' } : {};
    throw new MtfError('no-curves', `There is nothing to check: it holds ${reasons.join('; ') || 'no curve'}.`, remedy);
  }

  const isSuspect = Boolean(strict) && warnings.length > 0;
  const failures = checks.filter(({ pass }) => !pass).length;
  const pass = verdict.pass && !isSuspect;
  const tally =
    failures > 0 ? `${failures} of ${count(checks.length, 'check')} failed` : `${count(checks.length, 'check')} passed`;
  const caveat =
    warnings.length > 0 ? `, with ${count(warnings.length, 'warning')}${isSuspect ? ' (--strict)' : ''}` : '';
  // A part of the field that could not be measured is named beside the verdict, whether or not it was judged.
  const unmeasured = warnings.filter(({ code }) => code === 'edges-skipped' || code === 'field-lost');
  const hasNotes = checks.some(({ note }) => note);
  const rows = checks.map((check) => [
    check.pass ? 'PASS' : 'FAIL',
    check.label ?? MISSING,
    showMeasured(check),
    showPoint(check),
    ...(hasNotes ? [check.note ?? ''] : []),
  ]);
  const usesUnitFlag = !toUnit && specification.some((point) => point.unit === undefined);
  const checked: Report = {
    ...report,
    pass,
    ignored: report.ignored?.filter((option) => !(option === 'unit' && usesUnitFlag)),
    facts: [
      ['Verdict', `${pass ? 'PASS' : 'FAIL'}: ${tally}${caveat}`],
      ...unmeasured.map(({ message }) => ['Not measured', message] as const),
      ...(survey?.facts ?? []),
    ],
    tables: [
      ...(survey?.tables ?? []),
      { columns: ['Result', 'Curve', 'MTF', 'Needs', ...(hasNotes ? ['Note'] : [])], rows, textColumns: 5 },
    ],
    notes: reasons.map((reason) => `Skipped: ${reason}.`),
    drawings: [...drawingsOf(curves, points, verdict, flags), ...(survey?.drawings ?? [])],
    data: { ...report.data, checks, skipped },
  };
  const judged = checks.flatMap(({ curveIndex }) => (curveIndex === null ? [] : curves[curveIndex]));
  return afterConversion(
    checked,
    points.map((point) => point.unit),
    frequencyUnits(judged),
    flags,
  );
}
