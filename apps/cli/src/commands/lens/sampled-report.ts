import { cascadeMtf, mergeWarnings, Mtf, Psf, type Curve } from '@mtf-kit/core';
import { standardCurves } from '@mtf-kit/io';
import { extendReport } from '../../report/extend-report.js';
import { psfMap } from '../../report/grid-drawings.js';
import { psfMerit } from '../../report/merit.js';
import { mtfReport } from '../../report/mtf-report.js';
import { showNumber } from '../../report/numbers.js';
import type { Report } from '../../report/report.js';
import { budget } from './camera.js';
import { closedFormLimit } from './describe-lens.js';
import type { MethodFlags, System } from './system.js';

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
  return extendReport(
    mtfReport({ title, mtf, curves, warnings, nyquist, limit: closedFormLimit(lens, mtf.cutoff ?? NaN) }, flags),
    { facts: [['Method', `FFT, ${pupil.samples} samples, Q ${lens.focus.Q ?? 2}`]] },
    { ...psfMerit(psf, flags.encircled), drawings: [psfMap(psf)] },
    budget([x, y], blurs, flags),
  );
}
