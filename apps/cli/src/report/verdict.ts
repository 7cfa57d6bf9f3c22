import { MtfError, type Curve } from '@mtf-kit/core';
import type { OutputFlags } from '../flags/output-flags.js';
import { familyDrawing } from './curve-drawings.js';
import { families, groupBy } from './curve-kinds.js';
import { count, MISSING, showFixed } from './numbers.js';
import type { Drawing, Report } from './report.js';
import { frequencyScale, frequencyUnitOf } from './units.js';
import { showDemand, specificationIn, withUnit, type Demand } from '../flags/specification.js';
import { exemption, judge, type JudgeFlags, type Verdict } from './judge.js';

type CheckFlags = JudgeFlags & OutputFlags & { strict?: boolean };

/** To three places, or to as many more as it takes for the figure shown to have the value's own verdict. */
function showMeasured({ value, min, pass }: Verdict): string {
  if (value === null) return MISSING;
  const places = [3, 4, 5, 6, 8, 12].find((each) => Number(value.toFixed(each)) >= min === pass);
  return places === undefined ? String(value) : showFixed(value, places);
}

function drawingsOf(judged: readonly Curve[], demands: readonly Demand[], flags: CheckFlags): Drawing[] {
  return families(judged).map((family) => {
    const unit = frequencyUnitOf(family[0]) ?? '';
    const full = demands.map((demand) => withUnit(demand, flags.toUnit ?? flags.unit, unit));
    const specification = family[0].axis === 'focus' ? undefined : specificationIn(unit, full, flags);
    return familyDrawing(family, flags, { ...frequencyScale(flags), specification });
  });
}

/** A file's report, turned into its verdict against the demands. */
export function checkReport(report: Report, demands: readonly Demand[], flags: CheckFlags): Report {
  const { curves, warnings, title, data } = report;
  const candidates = curves.filter((curve) => exemption(curve, flags) === undefined);
  const { verdicts, judged } =
    candidates.length > 0 ? judge(candidates, demands, flags) : { verdicts: [], judged: new Set<Curve>() };
  const skipped = curves
    .filter((curve) => !judged.has(curve))
    .map((curve) => ({ label: curve.label, reason: exemption(curve, flags) ?? 'at another frequency' }));
  const reasons = groupBy(skipped, ({ reason }) => reason).map((group) => {
    const which = group.length > 1 ? count(group.length, 'curve') : group[0].label;
    return `${which} (${group[0].reason})`;
  });
  if (verdicts.length === 0)
    throw new MtfError('no-curves', `There is nothing to check: it holds ${reasons.join('; ') || 'no curve'}.`);

  const isSuspect = Boolean(flags.strict) && warnings.length > 0;
  const failures = verdicts.filter(({ pass }) => !pass).length;
  const pass = failures === 0 && !isSuspect;
  const tally = `${failures > 0 ? `${failures} of ` : ''}${count(verdicts.length, 'check')} ${failures > 0 ? 'failed' : 'passed'}`;
  const caveat =
    warnings.length > 0 ? `, with ${count(warnings.length, 'warning')}${isSuspect ? ' (--strict)' : ''}` : '';
  const hasNotes = verdicts.some(({ note }) => note);
  const rows = verdicts.map((verdict) => [
    verdict.pass ? 'PASS' : 'FAIL',
    verdict.label ?? MISSING,
    showMeasured(verdict),
    showDemand(verdict),
    ...(hasNotes ? [verdict.note ?? ''] : []),
  ]);
  return {
    title,
    curves,
    warnings,
    pass,
    facts: [['Verdict', `${pass ? 'PASS' : 'FAIL'}: ${tally}${caveat}`]],
    tables: [{ columns: ['Result', 'Curve', 'MTF', 'Needs', ...(hasNotes ? ['Note'] : [])], rows, textColumns: 5 }],
    notes: reasons.map((reason) => `Skipped: ${reason}.`),
    drawings: drawingsOf([...judged], demands, flags),
    data: { ...data, checks: verdicts, skipped },
  };
}
