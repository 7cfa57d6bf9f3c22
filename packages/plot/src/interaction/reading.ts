import { interpolator } from '@mtf-kit/core';
import { bisectCenter, groups } from 'd3-array';
import { isWithin } from '../figure/axis.js';
import type { DrawnCurve, Figure } from '../figure/figure.js';
import { wordsOf, type Words } from '../figure/words.js';
import { cellExtent } from '../map/sampling.js';
import { placeCursor, shownCurves, snap, type Cursor } from './cursor.js';

/** One curve's value under a cursor, or a map's. */
export interface ReadValue {
  label: string;
  /** The label in the figure's language. */
  name: string;
  value: number;
  /** The value in the figure's format. */
  text: string;
  color?: string;
  dash?: string;
  /** Whether the curve misses the specification. */
  failing?: boolean;
  /** Whether the curve has a warning. */
  doubtful?: boolean;
}

/** Values as a data sheet sets them out: a row for each field point, and a column for each orientation. */
export interface ReadingTable {
  /** 'T' and 'S', in the figure's language. */
  columns: string[];
  /** Failing ones first. A curve of neither orientation has a row of its own, with one cell. */
  rows: { name: string; color: string; failing: boolean; cells: (ReadValue | undefined)[] }[];
}

/** What a figure holds under a cursor. */
export interface Reading extends Cursor {
  /** The place in words, as in '250 cy/mm'. */
  place: string;
  /** One for a map. Otherwise one for each shown curve that has a value there, linear between its points, failing ones first. */
  values: ReadValue[];
  /** The same values, where the legend is keyed as on a data sheet. */
  table?: ReadingTable;
  /** The place and the followed value, for a screen reader. */
  spoken: string;
}

const DIGITS = 4;
/** A column of MTFs reads best with the same decimals in every row, and three are all that a measurement holds. */
const TABLE_FORMAT = '.3f';

function tableOf(read: [DrawnCurve, ReadValue][], words: Words): ReadingTable {
  const rows = groups(read, ([{ group, name }]) => group ?? name).map(([name, members]) => {
    const [[first, value]] = members;
    const side = (orientation: string): ReadValue | undefined =>
      members.find(([{ curve }]) => curve.orientation === orientation)?.[1];
    const cells = first.group ? [side('tangential'), side('sagittal')] : [value];
    return { name, color: first.color, failing: first.failing, cells };
  });
  return { columns: [words.say('tangentialShort'), words.say('sagittalShort')], rows };
}

function speak(place: string, followed: ReadValue | undefined, words: Words): string {
  if (!followed) return `${place}: ${words.say('noData')}`;
  const notes = (['failing', 'doubtful'] as const).filter((key) => followed[key]).map((key) => `, ${words.say(key)}`);
  return `${place}: ${followed.name} ${followed.text}${notes.join('')}`;
}

/** Reads a figure at a cursor, which may come from another figure. Null where this one does not show that place. */
export function readCursor(figure: Figure, given: Cursor | null | undefined): Reading | null {
  const cursor = placeCursor(figure, given);
  const { plane, grid } = figure;
  if (!cursor || !plane) return null;
  const words = wordsOf(figure);
  const across = (x: number): string => words.quantity(x, plane.x.unit, plane.x.format ?? DIGITS);
  if (!grid) {
    const shown = shownCurves(figure);
    const isTable = shown.some(({ group }) => group);
    const isFraction = isTable && plane.y.scale === 'linear' && plane.y.domain[1] - plane.y.domain[0] >= 1;
    const format = plane.y.format ?? (isFraction && plane.y.domain[1] <= 2 ? TABLE_FORMAT : DIGITS);
    const read = shown.flatMap((drawn): [DrawnCurve, ReadValue][] => {
      const { curve, name, color, dash, failing, doubtful } = drawn;
      const value = interpolator(curve)(cursor.x);
      const text = words.number(value, format);
      return Number.isNaN(value)
        ? []
        : [[drawn, { label: curve.label, name, value, text, color, dash, failing, doubtful }]];
    });
    const [place, values] = [across(cursor.x), read.map(([, value]) => value)];
    const spoken = speak(place, values.find(({ label }) => label === cursor.curve) ?? values[0], words);
    return { ...cursor, place, values, spoken, ...(isTable && { table: tableOf(read, words) }) };
  }
  const { x: askedX, y: askedY = 0 } = cursor;
  const isOnGrid = isWithin(askedX, cellExtent(grid.x)) && isWithin(askedY, cellExtent(grid.y));
  // A map's value belongs to a sample, so the place that is read out is the sample's.
  const x = isOnGrid ? snap(grid.x, askedX, plane.x.domain) : askedX;
  const y = isOnGrid ? snap(grid.y, askedY, plane.y.domain) : askedY;
  const value = isOnGrid ? grid.data[bisectCenter(grid.y, y) * grid.x.length + bisectCenter(grid.x, x)] : NaN;
  const place = `${across(x)}, ${words.quantity(y, plane.y.unit, plane.y.format ?? DIGITS)}`;
  const label = grid.label || words.say('value');
  const text = Number.isNaN(value) ? words.say('noData') : words.number(value, grid.format ?? DIGITS);
  const values = [{ label, name: label, value, text }];
  return { ...cursor, x, y, place, values, spoken: speak(place, values[0], words) };
}
