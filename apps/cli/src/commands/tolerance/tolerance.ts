import { MtfError } from '@mtf-kit/core';
import { MIN_FLAG, withUnit } from '../../flags/specification.js';
import { defineCommand } from '../command.js';
import { flagGroup } from '../../flags/flag.js';
import { OUTPUT_FLAGS } from '../../flags/output-flags.js';
import { choice, fraction, integer, list, range } from '../../flags/parse.js';
import { describeLens, lensTitle } from '../lens/describe-lens.js';
import { MODEL_FLAGS, MODEL_LIMIT_FLAGS, SENSOR_UNIT_FLAGS } from '../lens/lens-flags.js';
import { lensInputs, loadLens } from '../lens/load-lens.js';
import { zernikeTerms } from '../lens/parse-terms.js';
import { Output } from '../../output/output.js';
import { extendReport } from '../../report/report.js';
import { afterConversion, convertValue, specificationIn } from '../../report/units.js';
import { withTidyExit } from '../../terminal/interrupt.js';
import { progressBar } from '../../terminal/progress.js';
import { PERCENTILES, spreadReport, yieldReport } from './tolerance-report.js';

const TOLERANCE_FLAGS = flagGroup('Tolerances', {
  zernikeTolerance: {
    value: 'TERM=SIZE,...',
    parse: zernikeTerms,
    repeatable: true,
    help: "errors of terms, such as 4=0.03,5-11=0.01, in the lens's convention",
  },
  defocusTolerance: { value: 'UM', parse: range(0), help: 'the error of focus' },
  distribution: {
    value: 'NAME',
    parse: choice(['normal', 'uniform']),
    help: 'normal (default): sizes are standard deviations; uniform: ± limits',
  },
  trials: { value: 'N', parse: integer(1), help: 'how many lenses to build (default 1000)' },
  seed: { value: 'N', parse: integer(0), help: 'the same seed gives the same lenses (default 1)' },
  percentiles: {
    value: 'LIST',
    parse: list(range(0, 100)),
    repeatable: true,
    help: 'the curves to give (default 5,50,95)',
  },
  min: MIN_FLAG,
  minYield: { value: 'FRACTION', parse: fraction, help: 'exit with 1 if fewer than this meet every --min' },
  workers: { value: 'N', parse: integer(1), help: 'threads (default: one a core)' },
});

export const tolerance = defineCommand({
  name: 'tolerance',
  operands: '[LENS.json]',
  summary: 'Monte Carlo tolerancing: percentile curves and yield',
  description:
    'Builds many copies of a lens with seeded errors in its Zernike terms and focus, and gives percentiles of their MTF and the share that meets a specification along both x and y. The lens is described as for mtf-kit lens.',
  examples: [
    ['tolerance --efl 50 --f-number 4 --zernike-tolerance 5-11=0.03 --min 0.75@50', 'the yield of 1000 lenses'],
    [
      'tolerance scope.json --defocus-tolerance 20 --seed 7 --min 0.4@50 --min-yield 95%',
      'exit with 1 if fewer than 95% pass',
    ],
  ],
  flags: { ...TOLERANCE_FLAGS, ...MODEL_FLAGS, ...OUTPUT_FLAGS, ...SENSOR_UNIT_FLAGS, ...MODEL_LIMIT_FLAGS },

  async run(operands, given) {
    const {
      zernikeTolerance,
      defocusTolerance,
      distribution,
      trials = 1000,
      seed,
      percentiles = PERCENTILES,
      minYield,
      workers,
    } = given;
    if (!zernikeTolerance && defocusTolerance === undefined) {
      throw new MtfError(
        'missing-option',
        'Give --zernike-tolerance, such as 4-11=0.02, or --defocus-tolerance in µm, or both.',
      );
    }
    if (minYield !== undefined && !given.min)
      throw new MtfError('missing-option', '--min-yield needs --min, such as 0.3@50.');
    if (given.min?.some(({ orientation, field }) => orientation || field)) {
      throw new MtfError(
        'invalid-option',
        'A trial is held to each --min along x and y, so it takes no orientation or field.',
      );
    }
    const output = new Output(given, lensInputs(operands, given));
    const { lens, pupil, file, ...remarks } = await loadLens(operands[0], given);
    const flags = { ...given, efl: lens.focus.efl };
    const points = (flags.min ?? []).map((point) => withUnit(point, flags.toUnit, ['cy/mm']));
    const specification = flags.min && specificationIn('cy/mm', points, flags);
    // A conversion that lacks a flag should fail now, not after the trials.
    convertValue(1, 'cy/mm', flags.toUnit, flags);

    const { monteCarlo } = await import('@mtf-kit/core/node');
    const progress = await progressBar(trials, 'lenses');
    const zernikes = zernikeTolerance && { terms: Object.fromEntries(zernikeTolerance) };
    const study = {
      tolerances: { zernikes, defocus: defocusTolerance },
      distribution,
      trials,
      seed,
      percentiles,
      specification,
    };
    const result = await withTidyExit(
      () =>
        monteCarlo(lens, { ...study, workers, onProgress: ({ done }) => progress.show(done) }).finally(progress.hide),
      progress.hide,
    );

    const spread = spreadReport(`Tolerancing: ${lensTitle(lens, pupil)}`, result, points, flags);
    const verdict = yieldReport(result, points, minYield);
    const run = `${result.trials}, ${distribution ?? 'normal'} errors, seed ${result.seed}`;
    const report = extendReport(
      spread,
      { facts: [...describeLens(lens, pupil), ['Trials', run]], ...remarks },
      verdict,
    );
    const units = [flags.toUnit ?? 'cy/mm', ...points.map(({ unit }) => unit)];
    await output.publish({
      ...afterConversion(report, ['cy/mm'], units, flags),
      file,
      stem: file ? undefined : 'lens',
      pass: verdict.pass,
    });
    return output.finish();
  },
});
