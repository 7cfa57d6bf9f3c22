import { fitZernikes, zernikeMode, type Pupil } from '@mtf-kit/core';
import { lensToJson } from '@mtf-kit/io';
import { defineCommand } from '../command.js';
import { flagGroup } from '../../flags/flag.js';
import { OUTPUT_FLAGS } from '../../flags/output-flags.js';
import { angle, integer, list, positive, text } from '../../flags/parse.js';
import { Output } from '../../output/output.js';
import { showFixed, showUnit } from '../../report/numbers.js';
import { extendReport, type Report } from '../../report/report.js';
import { wavefrontMap } from '../../report/mtf-report.js';
import { pupilMerit } from '../../report/merit.js';
import { afterConversion } from '../../report/units.js';
import { blursOf, CAMERA_FLAGS } from './camera.js';
import { describeLens, lensTitle } from './describe-lens.js';
import { FOCUS_FLAGS, focusSweeps, refocus } from './focus.js';
import { MODEL_FLAGS, MODEL_LIMIT_FLAGS, SENSOR_UNIT_FLAGS, type ModelFlags } from './lens-flags.js';
import { lensInputs, loadLens } from './load-lens.js';
import { preciseReport, sampledReport } from './imaging.js';

/** The first `count` Zernike terms of a pupil's wavefront, in the convention of the flags. */
function zernikeFit(pupil: Pupil, count: number | undefined, flags: ModelFlags): Partial<Report> {
  if (count === undefined) return {};
  const { ordering = 'noll', zernikeUnit: unit = 'waves', normalized, maxOrder } = flags;
  const { zernikes, dia, residualRms, warnings } = fitZernikes(pupil, { count, ordering, unit, normalized, maxOrder });
  const places = unit === 'nm' ? 2 : 4;
  const rows = Object.entries(zernikes.terms).map(([term, value]) => {
    const { n, m } = zernikeMode(ordering, Number(term));
    return [term, String(n), String(m), showFixed(value, places)];
  });
  const caption = `Zernike fit (${ordering}), leaving ${showFixed(residualRms, places)} ${showUnit(unit)} RMS`;
  return {
    tables: [{ caption, columns: ['Term', 'n', 'm', showUnit(unit)], rows, textColumns: 0 }],
    data: { fit: { zernikes, dia, residualRms } },
    warnings,
  };
}

export const lens = defineCommand({
  name: 'lens',
  operands: '[LENS.json]',
  summary: 'model a lens, and the camera behind it',
  description:
    'Computes the MTF, PSF and figures of merit of a lens that is described by flags, by a lens file, or by a lens file with flags laid over it.',
  examples: [
    ['lens --dia 10 --efl 20 --wavelength 0.5 --defocus -10', 'a perfect f/2 lens, 10 µm inside focus'],
    [
      'lens --dia 200 --f-number 8 --obscuration 0.3 --zernike 11=0.05 --save scope.json',
      'a telescope, kept in a lens file',
    ],
    [
      'lens scope.json --precise --best-focus 50 --through-focus 50',
      'the same at its best focus, with no sampling error',
    ],
    ['lens --efl 50 --f-number 4 --pixel 3.45 --jitter 1 --to-unit cy/px', "a camera's MTF budget"],
  ],
  flags: {
    ...MODEL_FLAGS,
    ...FOCUS_FLAGS,
    ...CAMERA_FLAGS,
    ...flagGroup('Analysis', {
      precise: { help: 'use quadrature, which has no sampling error, but gives no PSF or map' },
      azimuth: { value: 'ANGLE,...', parse: list(angle), repeatable: true, help: 'add a curve in this direction' },
      encircled: {
        value: 'UM,...',
        parse: list(positive),
        repeatable: true,
        help: 'give the energy within these radii',
      },
      fit: { value: 'N', parse: integer(1), help: 'fit this many Zernike terms to the wavefront' },
    }),
    ...OUTPUT_FLAGS,
    ...flagGroup('Output', { save: { value: 'FILE', parse: text, help: 'write the lens as a lens file' } }),
    ...SENSOR_UNIT_FLAGS,
    ...MODEL_LIMIT_FLAGS,
    ...flagGroup('Limits', {
      maxNodes: { value: 'N', parse: integer(1), help: 'the most quadrature nodes across the pupil (default 8192)' },
    }),
  },

  async run(operands, given) {
    const output = new Output(given, lensInputs(operands, given));
    const savePath = given.save && output.names.claim(given.save, '--save');
    const { pupil, file, warnings, assumed, ignored, ...loaded } = await loadLens(operands[0], given);
    const flags = { ...given, efl: loaded.lens.focus.efl, pitch: given.pixel };
    const { lens, report: focusing } = refocus(loaded.lens, pupil, flags);

    const blurs = blursOf(flags, lens, pupil.wavelength);
    const system = { title: lensTitle(lens, pupil), lens, pupil, blurs, nyquist: flags.pixel && 500 / flags.pixel };
    const imaging = flags.precise ? preciseReport(system, flags) : sampledReport(system, flags);
    const report = extendReport(
      { ...imaging, file, stem: file ? undefined : 'lens', facts: describeLens(lens, pupil) },
      focusing,
      pupilMerit(pupil, lens.focus),
      { facts: imaging.facts, warnings, assumed, ignored, drawings: pupil.pv > 0 ? [wavefrontMap(pupil)] : [] },
      focusSweeps(lens, pupil, blurs, flags),
      zernikeFit(pupil, flags.fit, flags),
    );
    await output.publish(afterConversion(report, ['cy/mm'], [flags.toUnit ?? 'cy/mm'], flags));
    if (savePath) await output.write(savePath, lensToJson(lens));
    return output.finish();
  },
});
