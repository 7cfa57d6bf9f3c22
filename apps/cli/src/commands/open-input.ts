import { read, type ReadOptions } from '@mtf-kit/io';
import { EDGE_FLAGS } from '../flags/edge-flags.js';
import { readPhotograph } from './read-photograph.js';
import { flagGroup, type Values } from '../flags/flag.js';
import { INPUT_FLAGS, LIMIT_FLAGS } from '../flags/input-flags.js';
import { OUTPUT_FLAGS, UNIT_FLAGS } from '../flags/output-flags.js';
import { text } from '../flags/parse.js';
import { fileReport } from '../report/file-report.js';
import type { Report } from '../report/report.js';
import { pickCurves } from '../report/pick-curves.js';
import type { Input } from '../terminal/read-bytes.js';

/** The flags of every command that takes any kind of file. */
export const FILE_FLAGS = {
  ...OUTPUT_FLAGS,
  ...flagGroup('Output', {
    only: {
      value: 'TEXT',
      parse: (given: string, flag: string) => [text(given, flag)],
      repeatable: true,
      help: 'keep only curves with these words in their label, or this orientation',
    },
  }),
  ...INPUT_FLAGS,
  ...EDGE_FLAGS,
  ...UNIT_FLAGS,
  ...LIMIT_FLAGS,
};

export type FileFlags = Values<typeof FILE_FLAGS>;

function readOptions(name: string, flags: FileFlags): ReadOptions {
  const keys = Object.keys({ ...INPUT_FLAGS, ...LIMIT_FLAGS }) as (keyof FileFlags)[];
  const { q: Q, ...options } = Object.fromEntries(keys.map((key) => [key, flags[key]]));
  return { ...options, Q, name } as ReadOptions;
}

/** The report on a file of any kind. */
export async function openInput({ name, bytes }: Input, flags: FileFlags): Promise<Report> {
  const photograph = await readPhotograph({ name, bytes }, flags);
  if (photograph) return photograph;
  const result = await read(bytes, readOptions(name, flags));
  return fileReport(name, { ...result, curves: [...pickCurves(result.curves, flags.only)] }, flags);
}
