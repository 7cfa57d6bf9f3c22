import { pickCurves, type Curve } from '@mtf-kit/core';
import { read, type ReadOptions, type ReadResult } from '@mtf-kit/io';
import { flagGroup, type Values } from '../flags/flag.js';
import { DATA_SHEET_FLAGS, LIMIT_FLAGS, READ_FLAGS } from '../flags/input-flags.js';
import { OUTPUT_FLAGS, UNIT_FLAGS } from '../flags/output-flags.js';
import { each, text } from '../flags/parse.js';
import { photographReport } from '../report/edge/photograph-report.js';
import { fileReport } from '../report/file-report.js';
import { prescriptionReport, unusedSheetFlags } from '../report/prescription-report.js';
import type { Report } from '../report/report.js';
import { afterConversion, convertValue, frequencyUnits, SCALE_FLAGS } from '../report/units.js';
import type { Input } from '../terminal/read-bytes.js';

/** The flags of every command that takes any kind of file. */
export const FILE_FLAGS = {
  ...OUTPUT_FLAGS,
  ...flagGroup('Output', {
    only: {
      value: 'TEXT',
      parse: each(text),
      repeatable: true,
      help: 'keep only curves with these words in their label, or this orientation',
    },
  }),
  ...READ_FLAGS,
  ...DATA_SHEET_FLAGS,
  ...UNIT_FLAGS,
  ...LIMIT_FLAGS,
};

export type FileFlags = Values<typeof FILE_FLAGS>;

/** Reads a file with every flag that is an option of `read`. */
async function readFile({ name, bytes }: Input, flags: FileFlags): Promise<ReadResult> {
  const given = Object.entries(flags).filter(([key]) => key in READ_FLAGS || key in LIMIT_FLAGS);
  const { q: Q, ...rest } = Object.fromEntries(given);
  const options = { ...rest, Q, name } as ReadOptions;
  // The sensor's pitch is a photograph's own. It is not a PSF's, which may have been magnified.
  const { pixelPitch: pitch = flags.pitch } = flags;
  if (flags.as === 'edge') return read(bytes, { ...options, pitch });
  const { bestFocus, toUnit = 'cy/mm' } = flags;
  if (bestFocus !== undefined && toUnit !== 'cy/mm') {
    // A frequency in angle takes the lens's own focal length, which only a first reading tells.
    const { efl } = await read(bytes, { ...options, bestFocus: undefined });
    if (efl) options.bestFocus = convertValue(bestFocus, toUnit, 'cy/mm', { efl: Math.abs(efl), ...flags });
  }
  const result = await read(bytes, options);
  return result.photograph && pitch !== flags.pitch ? read(bytes, { ...options, pitch }) : result;
}

/** The report on a file of any kind. With `withColours`, that of a lone edge also has a curve for each colour. */
export async function openInput(input: Input, flags: FileFlags, withColours = false): Promise<Report> {
  const result = await readFile(input, flags);
  const { photograph, prescription, curves, header, assumed } = result;
  const pick = (all: Curve[]): Curve[] => (flags.only ? pickCurves(all, flags.only) : all);
  const report = photograph
    ? photographReport(input.name, { ...result, photograph }, flags, withColours)
    : prescription
      ? await prescriptionReport(input.name, { ...result, prescription }, flags, pick)
      : fileReport(input.name, { ...result, curves: pick(curves) }, flags);
  // A flag that only converts units counts as ignored until a conversion needs it.
  const scales = SCALE_FLAGS.filter((key) => flags[key] !== undefined && !(photograph && key === 'pixelPitch'));
  const opened = {
    ...report,
    header,
    assumed,
    ignored: [...result.ignored, ...scales, ...unusedSheetFlags(result, flags)],
  };
  return afterConversion(opened, frequencyUnits(curves), flags.toUnit ? [flags.toUnit] : [], {
    efl: report.efl,
    ...flags,
  });
}
