import { invalidOption, type Region } from '@mtf-kit/core';
import { flagGroup, type Values } from './flag.js';
import type { OutputFlags } from './output-flags.js';
import { integer, numberOrText } from './parse.js';

function region(given: string, flag: string): Region {
  const numbers = given.split(',').map(numberOrText);
  if (numbers.length !== 4 || !numbers.every((number) => Number.isInteger(number) && Number(number) >= 0)) {
    throw invalidOption(flag, given, 'x,y,width,height in whole pixels from 0 at the top left, such as 40,0,100,200');
  }
  const [x, y, width, height] = numbers as number[];
  return { x, y, width, height };
}

/** The options of io's `read` that are for photographs. */
export const EDGE_FLAGS = flagGroup('Slanted edges', {
  roi: { value: 'X,Y,W,H', parse: region, help: 'measure the edge in this region, counted from 0 at the top left' },
  standard: { help: "make the choices of sfrmat5, for ISO 12233's own number" },
  fitOrder: { value: 'N', parse: integer(1, 5), help: 'the order of the fit to the edge (default 5)' },
});

export type EdgeFlags = Values<typeof EDGE_FLAGS> & OutputFlags & { gamma?: number | 'srgb' };
