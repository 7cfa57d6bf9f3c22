import { diffractionLimit, Mtf, MtfError, Pupil } from '@mtf-kit/core';
import { standardCurves } from '@mtf-kit/io';
import { flagName } from '../flags/flag.js';
import { OUTPUT_FLAGS, UNIT_FLAGS, type OutputFlags } from '../flags/output-flags.js';
import { Output, type ExitStatus } from '../output/output.js';
import { curveTables } from '../report/curve-tables.js';
import { mtfReport } from '../report/mtf-report.js';
import type { Report } from '../report/report.js';
import { inUnit } from '../report/units.js';
import { defineCommand } from './command.js';
import { reportEach } from './each-file.js';
import { FILE_FLAGS, openInput, type FileFlags } from './open-input.js';

const LENS = { dia: 10, efl: 20, wavelength: 0.5 };

/** A perfect f/2 lens, whose MTF is also known in closed form. */
function exampleReport(given: OutputFlags): Report {
  const { dia, efl, wavelength } = LENS;
  const flags = { ...given, efl };
  const mtf = Mtf.fromPupil(new Pupil({ dia, wavelength }), { efl });
  const cutoff = (1000 * dia) / (wavelength * efl);
  const frequencies = Array.from({ length: cutoff + 1 }, (_, i) => i);
  const closedForm = { ...diffractionLimit({ cutoff, frequencies }), label: 'Closed form' };
  const title = `A perfect f/${efl / dia} lens`;
  const report = mtfReport(
    { title, mtf, curves: standardCurves(mtf), warnings: mtf.warnings, limit: { cutoff } },
    flags,
  );
  return {
    ...report,
    stem: 'f2',
    facts: [['Lens', `dia ${dia} mm, efl ${efl} mm, wavelength ${wavelength} µm`], ...(report.facts ?? [])],
    tables: curveTables([...report.curves, inUnit(closedForm, flags.toUnit, flags)], flags),
    notes: ['For your own: mtf-kit FILE, mtf-kit lens --dia 10 --efl 50, or mtf-kit --help.'],
  };
}

async function showExample(flags: FileFlags): Promise<ExitStatus> {
  // The example has a lens of its own, and must not pass for the one that such a flag describes.
  const stray = Object.keys(flags).find((key) => key === 'efl' || !(key in OUTPUT_FLAGS || key in UNIT_FLAGS));
  if (stray) {
    throw new MtfError(
      'missing-option',
      `${flagName(stray)} is for a file, but none was named. To model a lens, use mtf-kit lens.`,
    );
  }
  const output = new Output(flags, []);
  await output.publish(exampleReport(flags));
  return output.finish();
}

export const read = defineCommand({
  name: 'read',
  operands: '[FILE...]',
  summary: 'the MTF of each file, or with none, of an f/2 lens',
  description:
    'Gives the modulation transfer function (MTF) of a lens or a camera, as a table and plots. A FILE is recognised by its content: a Zemax lens (.zmx) or listing, a Trioptics, Zygo, Code V, MTF Mapper or Imatest export, a spreadsheet of curves or of a PSF, a NumPy or FITS array, or an image.',
  examples: [
    ['', 'the f/2 example, with its plots in ./mtf-out'],
    ['lens.zmx --best-focus 30 --html', "a lens prescription's data sheet, refocused"],
    ['huygens-psf.txt --out plots --format svg,png,csv', 'a Zemax PSF, to plots and a CSV file'],
    ['wavefront.dat --f-number 2.8', "an interferometer's map"],
    ['spot.tif --pitch 0.5 --background auto --json', 'a photographed PSF, as JSON'],
    ['lab/*.mht --html', 'many certificates in one report'],
  ],
  flags: FILE_FLAGS,
  run: (paths, flags) =>
    paths.length === 0 ? showExample(flags) : reportEach(paths, flags, (input) => openInput(input, flags)),
});
