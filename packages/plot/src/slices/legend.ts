import type { LegendTarget } from '../figure/figure.js';
import { node, roundPixel, type Box, type SvgNode } from '../figure/node.js';
import { PADDING } from '../figure/page.js';
import { cleanText, shorten, text, textWidth } from '../figure/text.js';

export interface LegendEntry {
  text: string;
  /** Drawn about the origin, SWATCH wide. */
  swatch: SvgNode[];
  /** Set on an entry that can be pressed. */
  target?: Omit<LegendTarget, 'box'>;
  dimmed?: boolean;
}

export const SWATCH = 22;
const INDENT = SWATCH + 6;
const GAP = 14;
/** In font sizes. */
const TIGHT_ROW = 1.5;

/** How entries are set out under a figure: in one row where they fit, and otherwise in columns. */
export interface LegendPlan {
  entries: LegendEntry[];
  /** Of each column. */
  widths: number[];
  rowHeight: number;
  height: number;
}

function columnWidths(entryWidths: number[], count: number): number[] {
  const widths = new Array<number>(count).fill(0);
  for (const [i, width] of entryWidths.entries()) widths[i % count] = Math.max(widths[i % count], width);
  return widths;
}

const total = (widths: number[]): number => widths.reduce((sum, width) => sum + width, 0);

function arrange(entries: LegendEntry[], figureWidth: number, fontSize: number): LegendPlan {
  const room = figureWidth - 2 * PADDING + GAP;
  // A long legend gets two columns at the cost of shortening its labels.
  const widest = entries.length > 12 && room > 44 * fontSize ? room / 2 : room;
  const entryWidths = entries.map((entry) => Math.min(widest, INDENT + textWidth(entry.text, fontSize) + GAP));
  let count = Math.max(1, Math.min(entries.length, 12));
  // An even number of columns keeps tangential beside sagittal.
  const isAwkward = (): boolean => count % 2 === 1 && count < entries.length;
  while (count > 1 && (isAwkward() || total(columnWidths(entryWidths, count)) > room)) count--;
  const rows = Math.ceil(entries.length / count);
  // A short legend can afford rows tall enough for a finger.
  const rowHeight = Math.round((rows > 4 ? TIGHT_ROW : 2) * fontSize);
  return { entries, widths: columnWidths(entryWidths, count), rowHeight, height: rows * rowHeight };
}

/** Where the words in full would force one column, tangential and sagittal become T and S, as on a data sheet. */
export function planLegend(entries: LegendEntry[], figureWidth: number, fontSize: number): LegendPlan {
  const plan = arrange(entries, figureWidth, fontSize);
  if (plan.widths.length > 1 || entries.length <= 2) return plan;
  const brief = entries.map((entry) => ({
    ...entry,
    text: entry.text.replace(', tangential', ', T').replace(', sagittal', ', S'),
  }));
  const briefPlan = arrange(brief, figureWidth, fontSize);
  return briefPlan.widths.length > 1 ? briefPlan : plan;
}

/** Cuts a legend down to `maxHeight`. It then shows one page of its entries, and says how many others there are. */
export function pageOfLegend(plan: LegendPlan, maxHeight: number, page: number, fontSize: number): LegendPlan {
  if (plan.height <= maxHeight) return plan;
  const { entries, widths } = plan;
  const rowHeight = Math.round(TIGHT_ROW * fontSize);
  const rows = Math.max(2, Math.floor(maxHeight / rowHeight));
  const needed = Math.ceil(entries.length / widths.length);
  if (rows >= needed) return { ...plan, rowHeight, height: needed * rowHeight };
  const size = (rows - 1) * widths.length;
  const start = (page % Math.ceil(entries.length / size)) * size;
  const shown = entries.slice(start, start + size);
  const label = `+${entries.length - shown.length} more`;
  const blanks = Array.from({ length: size - shown.length }, () => ({ text: '', swatch: [] }));
  const more: LegendEntry = { text: label, swatch: [], target: { label, action: 'more' } };
  return { ...plan, entries: [...shown, ...blanks, more], rowHeight, height: rows * rowHeight };
}

/** Draws a legend from `top` down, centred under the frame as far as the figure's edges allow. */
export function drawLegend(
  { entries, widths, rowHeight }: LegendPlan,
  top: number,
  frame: Box,
  { width, fontSize }: { width: number; fontSize: number },
): { drawing: SvgNode; targets: LegendTarget[] } {
  const used = total(widths) - GAP;
  const left = Math.max(PADDING, Math.min(frame.x + (frame.width - used) / 2, width - PADDING - used));
  const targets: LegendTarget[] = [];
  const drawn = entries.flatMap((entry, i) => {
    if (!entry.text) return [];
    const column = i % widths.length;
    const [x, y] = [left + total(widths.slice(0, column)), top + Math.floor(i / widths.length) * rowHeight];
    const box = { x: roundPixel(x - 3), y, width: roundPixel(widths[column] - GAP + 6), height: rowHeight };
    if (entry.target) targets.push({ ...entry.target, box });
    const indent = entry.swatch.length > 0 ? INDENT : 0;
    const shown = indent ? shorten(entry.text, widths[column] - indent - GAP, fontSize) : entry.text;
    const middle = y + rowHeight / 2;
    return node('g', { opacity: entry.dimmed ? 0.4 : undefined }, [
      ...(shown === entry.text ? [] : [node('title', {}, [cleanText(entry.text)])]),
      node('g', { transform: `translate(${roundPixel(x + SWATCH / 2)},${roundPixel(middle)})` }, entry.swatch),
      text(shown, x + indent, middle + 0.35 * fontSize, {
        'text-decoration': entry.dimmed ? 'line-through' : undefined,
      }),
    ]);
  });
  return { drawing: node('g', { class: 'mtf-legend' }, drawn), targets };
}
