import { checkChoice, checkRange, invalidOption } from '@mtf-kit/core';
import { range } from 'd3-array';
import { checkAll } from '../figure/options.js';

/** Width and height in mm, lying on the long side: ISO 216 and ANSI Y14.1. */
export const PAPER_SIZES = {
  a4: [297, 210],
  a3: [420, 297],
  a2: [594, 420],
  a1: [841, 594],
  a0: [1189, 841],
  letter: [279.4, 215.9],
  tabloid: [431.8, 279.4],
} as const;

export interface PrintableChartOptions {
  /** A name among `PAPER_SIZES`, or a width and a height in mm. Default 'a3'. */
  paper?: keyof typeof PAPER_SIZES | readonly [width: number, height: number];
  /** The ground's reflectance over the squares', from 2 to 20. Default 4, as in ISO 12233. */
  contrast?: number;
}

/** The squares along the shorter side. An odd count puts one at the centre. */
const ROWS = 5;
/** A square's side, as a share of their spacing. Turned 45°, it still clears its neighbours by a quarter of that. */
const SIDE = 0.53;
/** The blank border, as a share of the shorter side. On A4 it is 8 mm, which printers leave anyway. */
const MARGIN = 0.04;
/** In degrees. Each is 5° or more from an axis and the diagonal, and over 3° from the slopes 1/2 and 1/3. */
const SLANTS = [5, 12, 22, 30, 40];

/**
 * A test chart of slanted squares, as an SVG file that prints at its true size. Each square is turned to face the
 * centre, as nearly as a useful slant allows, so that its edges are tangential and sagittal in the corners too.
 */
export function printableChart(options: PrintableChartOptions = {}): string {
  checkAll('printableChart', options, { paper: checkPaper, contrast: (name, value) => checkRange(name, value, 2, 20) });
  const { paper = 'a3', contrast = 4 } = options;
  const [width, height] = typeof paper === 'string' ? PAPER_SIZES[paper] : paper;
  const margin = MARGIN * Math.min(width, height);
  const spacing = (Math.min(width, height) - 2 * margin) / ROWS;
  const [xs, ys] = [width, height].map((length) => {
    const room = length - 2 * margin - spacing;
    const half = Math.floor(room / spacing / 2 + 0.1);
    return range(-half, half + 1).map((i) => (i * room) / (2 * half));
  });
  const side = SIDE * spacing;
  const squares = ys.flatMap((y) =>
    xs.map((x) => {
      const place = `translate(${mm(width / 2 + x)} ${mm(height / 2 + y)}) rotate(${slantAt(x, y)})`;
      return `<rect x="${mm(-side / 2)}" y="${mm(-side / 2)}" width="${mm(side)}" height="${mm(side)}" transform="${place}"/>`;
    }),
  );
  const grey = srgbGrey(1 / contrast);
  const caption = `mtf-kit slanted squares, ${mm(width)} × ${mm(height)} mm, nominal contrast ${contrast}:1`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${mm(width)}mm" height="${mm(height)}mm" viewBox="0 0 ${mm(width)} ${mm(height)}">`,
    `<title>${caption}</title>`,
    `<rect width="${mm(width)}" height="${mm(height)}" fill="#fff"/>`,
    `<g fill="${grey}">`,
    ...squares,
    `<text x="${mm(width / 2)}" y="${mm(height - margin)}" font-family="Helvetica, Arial, sans-serif" font-size="${mm(margin / 4)}" text-anchor="middle">${caption}</text>`,
    '</g>',
    '</svg>\n',
  ].join('\n');
}

function checkPaper(name: string, value: unknown): void {
  if (!Array.isArray(value)) return void checkChoice(name, value, Object.keys(PAPER_SIZES));
  if (value.length !== 2) throw invalidOption(name, value, 'a width and a height in mm');
  const [width, height] = value.map((length, i) => checkRange(`${name}[${i}]`, length, 1, 10_000));
  if (Math.max(width / height, height / width) > 4)
    throw invalidOption(name, value, 'at most 4 times as long as it is wide');
}

function mm(length: number): number {
  return Number(length.toFixed(3));
}

/** The useful slant that is nearest to a place's bearing from the centre, in degrees. */
function slantAt(x: number, y: number): number {
  const bearing = (Math.atan2(y, x) * 180) / Math.PI;
  const turn = bearing - 90 * Math.round(bearing / 90);
  const [nearest] = [...SLANTS].sort((a, b) => Math.abs(a - Math.abs(turn)) - Math.abs(b - Math.abs(turn)));
  return turn < 0 ? -nearest : nearest;
}

/** The grey of a reflectance over 0.0031, by the transfer curve of IEC 61966-2-1. */
function srgbGrey(reflectance: number): string {
  const level = Math.round(255 * (1.055 * reflectance ** (1 / 2.4) - 0.055));
  return `#${level.toString(16).repeat(3)}`;
}
