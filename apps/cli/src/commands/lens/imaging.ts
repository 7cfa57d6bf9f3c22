import {
  cascadeMtf,
  mergeWarnings,
  Mtf,
  MtfError,
  preciseMtf,
  Psf,
  type Blur,
  type Curve,
  type Lens,
  type Pupil,
} from '@mtf-kit/core';
import { standardCurves } from '@mtf-kit/io';
import type { OutputFlags } from '../../flags/output-flags.js';
import { familyDrawing } from '../../report/curve-drawings.js';
import { curveReport } from '../../report/curve-report.js';
import { tableCoords } from '../../report/curve-tables.js';
import { psfMerit } from '../../report/merit.js';
import { mtfReport, psfMap } from '../../report/mtf-report.js';
import { showNumber, showQuantity } from '../../report/numbers.js';
import { extendReport, type Report } from '../../report/report.js';
import { convertValue, frequencyScale, inUnit } from '../../report/units.js';
import { budget, throughCamera } from './camera.js';
import { closedFormLimit } from './describe-lens.js';

/** A lens with the rest of its camera. */
interface System {
  title: string;
  lens: Lens;
  pupil: Pupil;
  blurs: readonly Blur[];
  /** In cy/mm, when the camera has pixels. */
  nyquist?: number;
}

/** What either method of computing its MTF takes. */
type MethodFlags = OutputFlags & {
  azimuth?: number[];
  encircled?: number[];
  maxNodes?: number;
  q?: number;
  precision?: string;
};

/** The MTF by FFT: x, y, the azimuthal average and each --azimuth. */
export function sampledReport({ title, lens, pupil, blurs, nyquist }: System, flags: MethodFlags): Report {
  const psf = Psf.fromPupil(pupil, lens.focus);
  const bare = Mtf.fromPupil(pupil, lens.focus);
  const mtf = blurs.length > 0 ? cascadeMtf(bare, blurs) : bare;
  const slices = standardCurves(mtf);
  const { orientation, coords, ...traits } = slices[0];
  const oblique = (flags.azimuth ?? []).map((azimuth): Curve => {
    const label = `${showNumber((azimuth * 180) / Math.PI)}°`;
    return { ...traits, label, coords, values: mtf.exactPolar(coords, azimuth) };
  });
  const curves = [...slices, ...oblique];
  const warnings = mergeWarnings(mtf.warnings, psf.warnings);
  const { x, y } = bare.slices();
  const inSingle = lens.focus.precision === 'single' ? ', single precision' : '';
  return extendReport(
    mtfReport({ title, mtf, curves, warnings, nyquist, limit: closedFormLimit(lens, mtf.cutoff ?? NaN) }, flags),
    { facts: [['Method', `FFT, ${pupil.samples} samples, Q ${lens.focus.Q ?? 2}${inSingle}`]] },
    { ...psfMerit(psf, flags.encircled), drawings: [psfMap(psf)] },
    budget([x, y], blurs, flags),
  );
}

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
    {
      facts,
      data: { cutoff: cutoff * scale },
      ignored: [...(flags.q === undefined ? [] : ['Q']), ...(flags.precision === undefined ? [] : ['precision'])],
    },
    budget(bare.slice(0, 2), blurs, { ...flags, at }),
  );
}
