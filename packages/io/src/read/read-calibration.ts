import { checkOptions, isModulation, MtfError, type Curve, type ToneTable } from '@mtf-kit/core';
import type { FileContents } from '../decode/input/bytes.js';
import { withFileName } from '../decode/input/errors.js';
import type { ReadOptions } from '../options/options.js';
import { readGrid } from './read-grid.js';
import { read } from './read.js';

const OPTIONS = ['name', 'maxBytes'] as const;
type Options = Pick<ReadOptions, (typeof OPTIONS)[number]>;

/** Reads two columns, the stored value and its light, as the option `toneTable` takes them. */
export async function readToneTable(contents: FileContents, options: Options = {}): Promise<ToneTable> {
  checkOptions('readToneTable options', options, OPTIONS);
  const { data, width, height } = await readGrid(contents, options);
  if (width !== 2) {
    throw refusal(`A tone table has two columns, the stored value and its light, but this has ${width}.`, options);
  }
  return Array.from({ length: height }, (_, row) => [data[2 * row], data[2 * row + 1]]);
}

/** Reads the one MTF of a file, as the option `chartMtf` takes it. The file must state its unit. */
export async function readChartMtf(contents: FileContents, options: Options = {}): Promise<Curve> {
  checkOptions('readChartMtf options', options, OPTIONS);
  const { curves, assumed } = await read(contents, options);
  const mtfs = curves.filter((curve) => curve.axis === 'frequency' && isModulation(curve));
  if (mtfs.length !== 1) throw refusal(`The chart's MTF must be one curve, but this file has ${mtfs.length}.`, options);
  if (assumed.some(({ option }) => option === 'unit')) {
    throw refusal(`The chart's MTF must state its unit, in a heading such as "Frequency (cy/mm)".`, options);
  }
  return mtfs[0];
}

function refusal(message: string, { name }: Options): unknown {
  return withFileName(new MtfError('invalid-option', message), name);
}
