import { showValue, type Curve } from '@mtf-kit/core';
import { invalidFile, truncatedFile, unsupportedFile } from '../../decode/input/errors.js';
import { wavelengthsIn, withHeader } from '../../results/header.js';
import type { Header } from '../../results/read-result.js';
import type { Format } from '../format.js';
import { curveThrough, fromCurves } from '../../results/from-curves.js';
import { checkLastNumber, isBlank, numberRow, rowsOfWidth, type NumberRow } from '../../decode/text/number-rows.js';
import { listingCells, numbersIn, parseNumber, plainText } from '../../decode/text/numbers.js';
import { lastLine, type TextFile } from '../../decode/text/text-file.js';

const TITLE = /\bposition\s+(\d+)\s+[a-z]+ mtf\b/i;
const CAPTION = /\bf\/\S+\s+rad\s+tan\b/i;
const FIELD = /\bfield\s+(\d+)\s*\((\w+)\)\s*=\s*\(([^)]*)\)\s*(deg|mm|cm|in)?/i;
const ROW = /^\s*\d[\d.,]*\s+[-−]?\d?[.,]\d/;
const LONGEST_LINE = 500;

/** One field of one zoom position. */
interface Block {
  position: string;
  /** From its title down to its column headings. */
  header: string[];
  rows: NumberRow[];
}

/** The output of Code V's MTF option: for each field, the diffraction limit and then each focus position. */
export const codeVMtf: Format<TextFile> = {
  matches: ({ head }) =>
    [TITLE, CAPTION].every((mark) => head.split('\n').some((line) => mark.test(line.slice(0, LONGEST_LINE)))),
  read(file) {
    const blocks = readBlocks(file);
    const isZoom = blocks.some(({ position }) => position !== blocks[0].position);
    const curves = blocks.flatMap((block) => blockCurves(block, isZoom));
    return withHeader(fromCurves('code-v-mtf', curves), factsOf(file, blocks[0]));
  },
};

/** The date ends a block's first line, the lens's title starts its second, and the wavelengths run down its right. */
function factsOf({ head }: TextFile, { header }: Block): Header {
  const [title] = header[0].trim().split(/\s{3,}/);
  return {
    title: /^(?:field|wavelength)\b/i.test(title) ? undefined : title,
    wavelengths: wavelengthsIn(header.flatMap((line) => line.match(/\d{3,5}[.,]\d nm\b/gi) ?? []).join(' ')),
    date: /\bmtf\b.{0,80}?(\d\d?-\p{L}{3}-\d+)/iu.exec(head)?.[1],
  };
}

function readBlocks(file: TextFile): Block[] {
  const blocks: Block[] = [];
  file.lines.forEach((line, index) => {
    const text = line.slice(0, LONGEST_LINE);
    const [block, position] = [blocks.at(-1), TITLE.exec(text)?.[1]];
    if (position) blocks.push({ position, header: [], rows: [] });
    else if (!block || isBlank(text)) return;
    else if (!CAPTION.test(block.header.at(-1) ?? '')) block.header.push(plainText(text));
    else if (ROW.test(text) || /^\s*\d[\d\s.,]*$/.test(text)) block.rows.push(numberRow(file, index, cellsOf(text)));
  });
  const fields = listedFields(file);
  if (blocks.length < Math.max(fields, 1))
    throw truncatedFile(`${fields} fields, but found ${blocks.length}`, lastLine(file));
  const { length } = blocks[0].rows;
  for (const block of blocks) {
    if (block.rows.length < Math.max(length, 2)) {
      const line = block.rows.at(-1)?.line ?? lastLine(file);
      throw truncatedFile(`${Math.max(length, 2)} rows for each field, but found ${block.rows.length}`, line);
    }
    block.rows = rowsOfWidth(file, block.rows, block.rows[0].values.length);
  }
  const { rows } = blocks[blocks.length - 1];
  checkLastNumber(file, rows);
  return blocks;
}

/** The preface has a row X with a focal length for each field. */
function listedFields({ head }: TextFile): number {
  return numbersIn(/^[ \t]*x[ \t]+[-−\d].*/im.exec(head)?.[0] ?? '').length;
}

/** Code V writes no 0 before a decimal mark. */
function cellsOf(line: string): string[] {
  return listingCells(line.replace(/(?<=\s[-−]?)(?=[.,]\d)/g, '0'));
}

function blockCurves({ position, header, rows }: Block, isZoom: boolean): Curve[] {
  const [planeLine = '', caption] = header.slice(-2);
  const planes = cellsOf(planeLine)
    .map(parseNumber)
    .filter((focus) => !Number.isNaN(focus));
  const pairs = caption.match(/\brad\b/gi)?.length ?? 0;
  // After the frequency and the formula's limit, each pair has two columns, or one where the lens is symmetric.
  const perPair = (rows[0].values.length - 2) / pairs;
  if (pairs !== planes.length + 1 || ![1, 2].includes(perPair)) {
    const expected = 'the diffraction limit and then RAD and TAN for each focus position';
    throw invalidFile(`Expected ${expected}, under ${showValue(caption.trim())}.`, rows[0].line);
  }
  if (!/^\s*(?:l|lp|c|cy)\/mm\b/i.test(caption)) {
    throw unsupportedFile(`Expected frequencies in L/MM, under ${showValue(caption.trim())}.`, rows[0].line);
  }
  const { name, fixed } = fieldOf(header);
  const place = isZoom ? `Position ${position}, ${name.toLowerCase()}` : name;
  const quantity = header.some((line) => /square[ -]wave/i.test(line)) ? 'ctf' : undefined;
  const names = [
    `Diffraction limit, ${place.toLowerCase()}`,
    ...planes.map((focus) => (planes.length > 1 || focus !== 0 ? `${place}, focus ${focus}` : place)),
  ];
  return names.flatMap((label, pair) =>
    (['tangential', 'sagittal'] as const).map((orientation) => {
      const column = 2 + pair * perPair + (orientation === 'tangential' ? perPair - 1 : 0);
      const points = rows.map(({ line, values }) => ({ line, coord: values[0], value: values[column] }));
      const description = { axis: 'frequency', unit: 'cy/mm', orientation, quantity, fixed } as const;
      return curveThrough(points, {
        label: `${label}, ${orientation}`,
        ...description,
        role: pair === 0 ? 'ideal' : undefined,
      });
    }),
  );
}

function fieldOf(header: string[]): { name: string; fixed?: Curve['fixed'] } {
  const [, number, , coordinates = '', stated] = header.map((line) => FIELD.exec(line)).find(Boolean) ?? [];
  const [x, y] = numbersIn(coordinates);
  if (!stated || y === undefined) return { name: `Field ${number ?? ''}`.trim() };
  const unit = stated.toLowerCase();
  const value = x === 0 || y === 0 ? x + y : Math.hypot(x, y);
  return { name: `Field ${x}, ${y} ${unit}`, fixed: { field: { value, unit } } };
}
