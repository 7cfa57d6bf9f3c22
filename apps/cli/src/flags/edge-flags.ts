import { BAYER_PATTERNS, invalidOption, type Region } from '@mtf-kit/core';
import { readChartMtf, readRegions, readToneTable } from '@mtf-kit/io';
import { flagGroup, type Values } from './flag.js';
import type { OutputFlags } from './output-flags.js';
import { choice, integer, numberOrText, positive, range, text } from './parse.js';

function region(given: string, flag: string): Region {
  const numbers = given.split(',').map(numberOrText);
  if (numbers.length !== 4 || !numbers.every((number) => Number.isInteger(number) && Number(number) >= 0)) {
    throw invalidOption(flag, given, 'x,y,width,height in whole pixels from 0 at the top left, such as 40,0,100,200');
  }
  const [x, y, width, height] = numbers as number[];
  return { x, y, width, height };
}

/** A ratio such as 4, or 4:1 as charts are sold. */
function ratio(given: string, flag: string): number {
  const [light, dark = 1, ...rest] = given.split(':').map(numberOrText);
  const value = Number(light) / Number(dark);
  if (rest.length === 0 && value > 1 && value < Infinity) return value;
  throw invalidOption(flag, given, 'the ratio of light to dark, above 1, such as 4 or 4:1');
}

/** The options of io's `read` that are for photographs. */
export const EDGE_FLAGS = flagGroup('Slanted edges', {
  roi: { value: 'X,Y,W,H', parse: region, help: 'measure the edge in this region, counted from 0 at the top left' },
  regions: {
    value: 'FILE',
    parse: text,
    load: ({ name, bytes }) => readRegions(bytes, { name }),
    help: 'measure just the named regions of this JSON file, and fail if one is missing',
  },
  bayer: {
    value: 'PATTERN',
    parse: choice(BAYER_PATTERNS),
    help: 'a raw mosaic: rggb, grbg, gbrg or bggr, from the top left',
  },
  blackLevel: { value: 'N', parse: range(0), help: "the stored value of no light (default: the file's, or 0)" },
  toneTable: {
    value: 'FILE',
    parse: text,
    load: ({ name, bytes }) => readToneTable(bytes, { name }),
    help: 'the tone curve to undo: rows of stored value, light',
  },
  chartContrast: { value: 'RATIO', parse: ratio, help: "estimate gamma from the chart's contrast, such as 4:1" },
  chartMtf: {
    value: 'FILE',
    parse: text,
    load: ({ name, bytes }) => readChartMtf(bytes, { name }),
    help: "divide by the chart's own MTF",
  },
  magnification: { value: 'M', parse: positive, help: 'image size over chart size, for a --chart-mtf in cy/mm' },
  standard: { help: "make the choices of sfrmat5, for ISO 12233's own number" },
  fitOrder: { value: 'N', parse: integer(1, 5), help: 'the order of the fit to the edge (default 5)' },
});

export type EdgeFlags = Values<typeof EDGE_FLAGS> & OutputFlags & { gamma?: number | 'srgb' };
