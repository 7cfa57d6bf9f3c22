import { flagGroup, type Values } from './flag.js';
import { choice, frequencyUnit, integer, list, positive, range, text } from './parse.js';

export const OUTPUT_FLAGS = flagGroup('Output', {
  out: { value: 'DIR', parse: text, help: 'where plots and other files go (default ./mtf-out)' },
  format: {
    value: 'LIST',
    parse: list(choice(['svg', 'png', 'csv', 'json', 'none'])),
    repeatable: true,
    help: 'the files to write: any of svg,png,csv,json, or none (default svg)',
  },
  json: { help: 'print one line of JSON per input; no files unless --out or --format' },
  html: {
    value: '[NAME.html]',
    parse: (given: string) => given,
    help: 'write one self-contained report (default: report.html in --out)',
  },
  at: { value: 'LIST', parse: list(range(0)), repeatable: true, help: "the table's frequencies, such as 10,30,50" },
  maxFrequency: { value: 'F', parse: positive, help: 'where plots and the table end' },
  title: { value: 'TEXT', parse: text, help: 'the title of the plots and the report' },
});

export const UNIT_FLAGS = flagGroup('Frequency units', {
  toUnit: { value: 'UNIT', parse: frequencyUnit, help: 'convert to cy/mm, cy/px, lw/ph, cy/mrad, cy/deg, ...' },
  pixelPitch: { value: 'UM', parse: positive, help: "the sensor's pitch, for cy/px" },
  pictureHeight: { value: 'MM', parse: positive, help: 'the picture height, for lw/ph' },
  pictureRows: { value: 'N', parse: integer(1), help: 'the picture height in pixels, for lw/ph' },
  efl: { value: 'MM', parse: positive, help: 'the focal length, for cy/mrad and cy/deg' },
});

/** `pitch` stands in for `pixelPitch`. */
export type UnitFlags = Values<typeof UNIT_FLAGS> & { pitch?: number };
/** `flagFiles` are the paths of the files that flags were loaded from. */
export type OutputFlags = Values<typeof OUTPUT_FLAGS> & UnitFlags & { flagFiles?: readonly string[] };
