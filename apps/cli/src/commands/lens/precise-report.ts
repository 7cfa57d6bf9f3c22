import { MtfError, preciseMtf, type Curve } from '@mtf-kit/core';
import { familyDrawing } from '../../report/curve-drawings.js';
import { curveReport } from '../../report/curve-report.js';
import { tableCoords } from '../../report/curve-tables.js';
import { extendReport } from '../../report/extend-report.js';
import { showQuantity } from '../../report/numbers.js';
import type { Report } from '../../report/report.js';
import { convertValue, frequencyScale, inUnit } from '../../report/units.js';
import { budget, throughCamera } from './camera.js';
import { closedFormLimit } from './describe-lens.js';
import type { MethodFlags, System } from './system.js';

function withPoints(curve: Curve, more: Curve): Curve {
  const points = new Map(
    [curve, more].flatMap(({ coords, values }) => Array.from(coords, (f, i) => [f, values[i]] as const)),
  );
  const coords = Float64Array.from(points.keys()).sort();
  return { ...curve, coords, values: coords.map((frequency) => points.get(frequency) ?? NaN) };
}

/** The MTF by quadrature: x, y and each --azimuth. There is no grid, so nothing that needs a PSF. */
export function preciseReport({ title, lens, pupil, blurs, nyquist }: System, flags: MethodFlags): Report {
  if (flags.encircled) throw new MtfError('invalid-option', '--encircled needs a PSF, which --precise does not make.');
  const azimuths = [0, Math.PI / 2, ...(flags.azimuth ?? [])];
  const along = (azimuth: number, frequencies?: number[]): Curve =>
    preciseMtf(pupil, { ...lens.focus, azimuth, frequencies, maxNodes: flags.maxNodes });
  const totals = (curves: Curve[]): Curve[] => curves.map((curve, i) => throughCamera(curve, blurs, azimuths[i]));
  const scale = convertValue(1, 'cy/mm', flags.toUnit, flags);

  // The table's frequencies join each curve's own, so that its values are exact rather than interpolated.
  const traced = azimuths.map((azimuth) => along(azimuth));
  const at = tableCoords(
    totals(traced).map((curve) => inUnit(curve, flags.toUnit, flags)),
    flags,
  );
  const bare = traced.map((curve, i) =>
    withPoints(
      curve,
      along(
        azimuths[i],
        at.map((frequency) => frequency / scale),
      ),
    ),
  );

  const cutoff = traced[0].coords[traced[0].coords.length - 1];
  const report = curveReport({ title, curves: totals(bare) }, { ...flags, at });
  const marks = { diffractionLimit: closedFormLimit(lens, cutoff), nyquist: nyquist && nyquist * scale };
  const facts = [
    ['Cutoff', showQuantity(cutoff * scale, report.curves[0].unit)],
    ['Method', 'quadrature, with no sampling error'],
  ] as const;
  return extendReport(
    { ...report, drawings: [familyDrawing(report.curves, flags, { ...frequencyScale(flags), ...marks })] },
    { facts, data: { cutoff: cutoff * scale } },
    budget(bare.slice(0, 2), blurs, { ...flags, at }),
  );
}
