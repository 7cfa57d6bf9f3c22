import { sum } from 'd3-array';
import type { LegendTarget } from '../figure/figure.js';
import { node, roundPixel, translate, type Box, type SvgNode } from '../figure/node.js';
import { PADDING, type Page } from '../figure/page.js';
import { cleanText, shorten, text, textWidth } from '../figure/text.js';
import { cautionSign, verdictSign } from '../figure/theme.js';

export type Sign = 'pass' | 'fail' | 'caution';

export interface LegendEntry {
  text: string;
  /** Takes the place of the text where room is short. */
  brief?: string;
  /** Drawn about the origin. */
  swatch?: SvgNode[];
  /** Default SWATCH. */
  swatchWidth?: number;
  /** Drawn between the swatch and the text. */
  signs?: Sign[];
  /** Set on an entry that can be pressed. */
  target?: Omit<LegendTarget, 'box'>;
  /** A verdict is bold, and shows even with no legend. */
  isVerdict?: boolean;
}

export interface Legend {
  /** Of the curves. A long list of these is cut into pages. */
  entries: LegendEntry[];
  /** What follows them on every page: the key to the dashes, a tolerance, a verdict. */
  keys: LegendEntry[];
  /** Whether the entries run on like words, as on a data sheet. Otherwise they stand in columns where there is room. */
  flows: boolean;
}

/** An entry, and the width that it has, its gap included. */
interface Cell {
  entry: LegendEntry;
  width: number;
}

export interface LegendPlan {
  rows: Cell[][];
  rowHeight: number;
  height: number;
  fontSize: number;
}

/** The length of a line in the legend, in pixels. */
export const SWATCH = 22;
/** These five are in font sizes. A loose row is tall enough for a finger. */
const [GAP, SWATCH_GAP, SIGN, LOOSE_ROW, TIGHT_ROW] = [1.1, 0.45, 1.25, 2, 1.5];
/** The smallest type of a legend, as a fraction of the figure's. */
const SMALL_TYPE = 0.85;
const MAX_COLUMNS = 12;

function indentOf({ swatch, swatchWidth = SWATCH, signs = [] }: LegendEntry, fontSize: number): number {
  return (swatch ? swatchWidth + SWATCH_GAP * fontSize : 0) + signs.length * SIGN * fontSize;
}

function cellsOf(entries: LegendEntry[], isBrief: boolean, widest: number, fontSize: number): Cell[] {
  return entries.map((given) => {
    const entry = isBrief ? { ...given, text: given.brief ?? given.text } : given;
    // Bold type runs an eighth wider.
    const words = textWidth(entry.text, (entry.isVerdict ? 1.125 : 1) * fontSize);
    return { entry, width: Math.min(widest, indentOf(entry, fontSize) + words + GAP * fontSize) };
  });
}

const widthOf = (cells: Cell[]): number => sum(cells, ({ width }) => width);

/** Fills one row after another. */
function flow(cells: Cell[], room: number): Cell[][] {
  const rows: Cell[][] = [];
  for (const cell of cells) {
    const row = rows.at(-1);
    if (row && widthOf(row) + cell.width <= room) row.push(cell);
    else rows.push([cell]);
  }
  return rows;
}

/** As many columns as fit. An even number keeps tangential beside sagittal. */
function columns(cells: Cell[], room: number): Cell[][] {
  for (let count = Math.min(cells.length, MAX_COLUMNS); count > 0; count--) {
    const widths = new Array<number>(count).fill(0);
    for (const [i, { width }] of cells.entries()) widths[i % count] = Math.max(widths[i % count], width);
    if (count > 1 && (sum(widths) > room || (count % 2 === 1 && count < cells.length))) continue;
    return Array.from({ length: Math.ceil(cells.length / count) }, (_, row) =>
      cells.slice(row * count, (row + 1) * count).map(({ entry }, i) => ({ entry, width: widths[i] })),
    );
  }
  return [];
}

function planOf(rows: Cell[][], fontSize: number, spacing: number): LegendPlan {
  const rowHeight = Math.round(spacing * fontSize);
  return { rows, rowHeight, height: rows.length * rowHeight, fontSize };
}

/** The rows of a legend's entries and those of its keys. */
function arrange(
  { entries, keys, flows }: Legend,
  page: Page,
  fontSize: number,
  isBrief: boolean,
): [Cell[][], Cell[][]] {
  const room = page.width - 2 * PADDING + GAP * fontSize;
  // A long legend gets two columns at the cost of shortening its labels.
  const widest = entries.length > MAX_COLUMNS && room > 44 * fontSize ? room / 2 : room;
  const [cells, keyCells] = [cellsOf(entries, isBrief, widest, fontSize), cellsOf(keys, isBrief, room, fontSize)];
  const apart: [Cell[][], Cell[][]] = [(flows ? flow : columns)(cells, room), flow(keyCells, room)];
  const together = flow([...cells, ...keyCells], room);
  const isShorter = together.length < apart[0].length + apart[1].length;
  return together.length === 1 || (flows && isBrief && isShorter) ? [together, []] : apart;
}

/** In full, unless that is long and the brief wording saves a row. */
function naturalRows(legend: Legend, page: Page): [Cell[][], Cell[][]] {
  const [full, brief] = [false, true].map((isBrief) => arrange(legend, page, page.fontSize, isBrief));
  const [long, short] = [full, brief].map((parts) => parts.flat().length);
  return long > (legend.flows ? 5 : 2) && short < long ? brief : full;
}

/** A legend with all the height that it wants. */
export function planLegend(legend: Legend, page: Page): LegendPlan {
  const rows = naturalRows(legend, page).flat();
  return planOf(rows, page.fontSize, rows.length > 4 ? TIGHT_ROW : LOOSE_ROW);
}

/**
 * Fits a legend into the height `wanted`, by closer rows, fewer words and smaller type, in that order. One that is
 * still taller than `most` shows one page of its entries, and says how many others there are.
 */
export function fitLegend(
  legend: Legend,
  page: Page,
  [wanted, most]: [number, number],
  pageNumber: number,
): LegendPlan {
  const { fontSize, words } = page;
  const [rows, keyRows] = naturalRows(legend, page);
  const squeezed = (size: number, spacing: number): LegendPlan =>
    planOf(arrange({ ...legend, flows: true }, page, size, true).flat(), size, spacing);
  const plans = [
    planLegend(legend, page),
    planOf([...rows, ...keyRows], fontSize, TIGHT_ROW),
    squeezed(fontSize, TIGHT_ROW),
    squeezed(SMALL_TYPE * fontSize, TIGHT_ROW),
    squeezed(SMALL_TYPE * fontSize, SIGN),
  ];
  const fitting = plans.find(({ height }) => height <= wanted) ?? plans.findLast(({ height }) => height <= most);
  const size = Math.max(1, Math.floor(most / plans[1].rowHeight) - keyRows.length - 1);
  if (fitting || rows.length <= size + 1) return fitting ?? plans[4];

  const start = (pageNumber % Math.ceil(rows.length / size)) * size;
  const shown = Array.from({ length: size }, (_, i) => rows[start + i] ?? []);
  const label = words.say('more', { count: rows.flat().length - shown.flat().length });
  const more: LegendEntry = { text: label, target: { label, name: label, labels: [], hidden: false, action: 'more' } };
  return planOf([...shown, cellsOf([more], false, page.width, fontSize), ...keyRows], fontSize, TIGHT_ROW);
}

export function drawSign(sign: Sign, x: number, y: number, scale: number): SvgNode {
  return sign === 'caution' ? cautionSign(x, y, scale) : verdictSign(sign === 'pass', x, y, scale);
}

/** Draws a legend from `top` down, centred under the frame as far as the figure's edges allow. */
export function drawLegend(
  { rows, rowHeight, fontSize }: LegendPlan,
  top: number,
  frame: Box,
  { width, words }: Page,
): { drawing: SvgNode; targets: LegendTarget[] } {
  const gap = GAP * fontSize;
  const used = Math.max(0, ...rows.map(widthOf)) - gap;
  const left = Math.max(PADDING, Math.min(frame.x + (frame.width - used) / 2, width - PADDING - used));
  const isMirrored = words.direction === 'rtl';
  const targets: LegendTarget[] = [];
  const drawn = rows.flatMap((cells, row) =>
    cells.map(({ entry, width: cellWidth }, column) => {
      const { swatch, swatchWidth = SWATCH, signs = [], target } = entry;
      const start = widthOf(cells.slice(0, column));
      const at = (offset: number): number => left + (isMirrored ? used - start - offset : start + offset);
      const [y, room, indent] = [top + row * rowHeight, cellWidth - gap, indentOf(entry, fontSize)];
      const box = { x: roundPixel(Math.min(at(0), at(room)) - 3), y, width: roundPixel(room + 6), height: rowHeight };
      if (target) targets.push({ ...target, box });

      const shown = shorten(entry.text, room - indent, fontSize);
      const middle = y + rowHeight / 2;
      const signAt = (i: number): number => at(indent - (signs.length - i) * SIGN * fontSize + fontSize / 2);
      return node(
        'g',
        { class: entry.isVerdict ? 'mtf-verdict' : undefined, opacity: target?.hidden ? 0.4 : undefined },
        [
          ...(shown === entry.text ? [] : [node('title', {}, [cleanText(entry.text)])]),
          ...(swatch ? [node('g', { transform: translate(at(swatchWidth / 2), middle) }, swatch)] : []),
          ...signs.map((sign, i) => drawSign(sign, signAt(i), middle, fontSize / 12)),
          text(shown, at(indent), middle + 0.35 * fontSize, {
            'text-decoration': target?.hidden ? 'line-through' : undefined,
            'font-weight': entry.isVerdict ? 'bold' : undefined,
          }),
        ],
      );
    }),
  );
  const style = { 'font-size': fontSize, 'text-anchor': isMirrored ? 'end' : undefined };
  return { drawing: node('g', { class: 'mtf-legend', ...style }, drawn), targets };
}
