import type { ImageFormat } from '../images/image-format.js';
import { hasSignature, textAt } from '../input/bytes.js';
import { invalidFile, truncatedFile, unsupportedFile } from '../input/errors.js';
import { checkImageSize } from '../input/limits.js';
import { samplesOf } from './samples.js';

const CARD = 80;
const BLOCK = 2880;
const TYPES: Partial<Record<string, string>> = { 8: 'u1', 16: 'i2', 32: 'i4', 64: 'i8', '-32': 'f4', '-64': 'f8' };
const MICRONS: Partial<Record<string, number>> = { nm: 1e-3, um: 1, micron: 1, mm: 1e3, m: 1e6 };

/** A header, and where its data start. */
interface Unit {
  text(keyword: string): string | undefined;
  number(keyword: string, absent?: number): number;
  axes: number[];
  start: number;
}

/** The first image of a FITS file. Its first row is the bottom one, unless ROWORDER says otherwise. */
export const fits: ImageFormat = {
  name: 'fits',
  matches: (bytes) => hasSignature(bytes, 'SIMPLE  ='),
  decode(bytes, maxPixels) {
    const { text, number, axes, start } = firstImage(bytes);
    const [width, height] = axes;
    if (axes.slice(2).some((length) => length !== 1)) {
      throw unsupportedFile(`The FITS image is a cube of ${axes.join(' × ')}. Save one plane, or their sum.`);
    }
    checkImageSize(width, height, maxPixels);
    const bits = number('BITPIX');
    const sample = samplesOf(bytes, { type: TYPES[bits] ?? '', littleEndian: false, start, count: width * height });
    if (!sample) throw invalidFile(`The FITS header has BITPIX = ${bits}; expected 8, 16, 32, 64, -32 or -64.`);

    const [scale, zero, blank] = [number('BSCALE', 1), number('BZERO', 0), bits > 0 ? number('BLANK', NaN) : NaN];
    const isTopDown = text('ROWORDER') === 'TOP-DOWN';
    const data = new Float64Array(width * height).map((_, i) => {
      const row = Math.floor(i / width);
      const stored = sample((isTopDown ? row : height - 1 - row) * width + (i % width));
      return stored === blank ? NaN : zero + scale * stored;
    });
    const largest = bits === 8 ? 255 : 2 ** (bits - 1) - 1;
    return { width, height, channels: 1, data, ...(bits > 0 && scale > 0 && { maxValue: zero + scale * largest }) };
  },
  pitch(bytes) {
    const { text, number } = firstImage(bytes);
    const along = (axis: number, cameraKeyword: string): number => {
      const microns = MICRONS[text(`CUNIT${axis}`)?.toLowerCase() ?? ''];
      return microns ? Math.abs(number(`CDELT${axis}`, NaN)) * microns : number(cameraKeyword, NaN);
    };
    const [x, y] = [along(1, 'XPIXSZ'), along(2, 'YPIXSZ')];
    return x > 0 ? [x, y > 0 ? y : x] : undefined;
  },
};

function firstImage(bytes: Uint8Array): Unit {
  for (let offset = 0; offset < bytes.length;) {
    const unit = readUnit(bytes, offset);
    if (unit.text('ZIMAGE') === 'T') throw unsupportedFile('The FITS image is compressed. Expand it with funpack.');
    const count = unit.axes.length === 0 ? 0 : unit.axes.reduce((product, length) => product * length);
    if ((unit.text('XTENSION') ?? 'IMAGE') === 'IMAGE' && unit.axes.length >= 2 && count > 0) return unit;
    const size = Math.abs((unit.number('BITPIX') / 8) * (count + unit.number('PCOUNT', 0)));
    offset = unit.start + BLOCK * Math.ceil(size / BLOCK);
  }
  throw unsupportedFile('The FITS file holds no two-dimensional image.');
}

function readUnit(bytes: Uint8Array, offset: number): Unit {
  const cards = new Map<string, string>();
  let end = offset;
  for (; !hasSignature(bytes, 'END     ', end); end += CARD) {
    if (end + CARD > bytes.length) throw truncatedFile('the END card of the FITS header');
    const card = /^(.{8})= *(?:'([^']*)'|([^/]*))/.exec(textAt(bytes, end, CARD));
    if (card) cards.set(card[1].trim(), (card[2] ?? card[3]).trim());
  }
  const number = (keyword: string, absent?: number): number => {
    // Fortran writes the exponent of a double with a D.
    const value = cards.get(keyword) ? Number(cards.get(keyword)?.replace(/d/i, 'e')) : undefined;
    if (value !== undefined && Number.isFinite(value)) return value;
    if (absent !== undefined && (value === undefined || Number.isNaN(absent))) return absent;
    throw invalidFile(`Expected a number for ${keyword} in the FITS header.`);
  };
  const axes = Array.from({ length: Math.min(number('NAXIS'), 999) }, (_, axis) => number(`NAXIS${axis + 1}`));
  return { text: (keyword) => cards.get(keyword), number, axes, start: BLOCK * Math.ceil((end + CARD) / BLOCK) };
}
