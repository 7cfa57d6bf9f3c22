import type { Image } from '@mtf-kit/core';
import { hasSignature, textAt } from '../input/bytes.js';
import { invalidFile, truncatedFile, unsupportedFile } from '../input/errors.js';
import type { Header, ImageFormat, StoredImage } from '../input/image-format.js';
import type { SampleType } from '../input/samples.js';
import { micronsIn, statedPitch } from '../input/stated-length.js';
import { planesOf } from './planes.js';

const CARD = 80;
const BLOCK = 2880;
const TYPES: Partial<Record<string, SampleType>> = { 8: 'u1', 16: 'i2', 32: 'i4', 64: 'i8', '-32': 'f4', '-64': 'f8' };

/** A header, and where its data start. */
interface Unit {
  text(keyword: string): string | undefined;
  comment(keyword: string): string;
  number(keyword: string, absent?: number): number;
  axes: number[];
  start: number;
}

/** The images and the planes of the cubes in a FITS file. A first row is the bottom one, unless ROWORDER says otherwise. */
export const fits: ImageFormat = {
  name: 'fits',
  matches: (bytes) => hasSignature(bytes, 'SIMPLE  ='),
  list(bytes) {
    const units = unitsOf(bytes);
    const images = units.flatMap((unit) => imagesOf(bytes, unit, units[0]));
    if (images.length === 0) throw unsupportedFile('The FITS file holds no two-dimensional image.');
    return images;
  },
};

function unitsOf(bytes: Uint8Array): Unit[] {
  const units: Unit[] = [];
  for (let offset = 0; offset === 0 || hasSignature(bytes, 'XTENSION', offset);) {
    const unit = readUnit(bytes, offset);
    const count = unit.axes.length === 0 ? 0 : unit.axes.reduce((product, length) => product * length);
    const size = Math.abs((unit.number('BITPIX') / 8) * (count + unit.number('PCOUNT', 0)));
    units.push(unit);
    offset = unit.start + BLOCK * Math.ceil(size / BLOCK);
  }
  return units;
}

function imagesOf(bytes: Uint8Array, unit: Unit, primary: Unit): StoredImage[] {
  const { text, number, axes, start } = unit;
  const name = text('EXTNAME');
  if (text('ZIMAGE') === 'T') {
    const decode = (): never => {
      throw unsupportedFile('The FITS image is tile-compressed. Expand it with funpack.');
    };
    return [{ width: number('ZNAXIS1', 1), height: number('ZNAXIS2', 1), name, decode }];
  }
  if ((text('XTENSION') ?? 'IMAGE') !== 'IMAGE' || axes.length < 2 || axes.includes(0)) return [];
  const bits = number('BITPIX');
  const type = isUnsigned64(unit) ? 'u8' : TYPES[bits];
  if (!type) throw invalidFile(`The FITS header has BITPIX = ${bits}; expected 8, 16, 32, 64, -32 or -64.`);
  const samples = {
    bytes: isUnsigned64(unit) ? withOffset(bytes, unit) : bytes,
    start,
    type,
    littleEndian: false,
    isFloat: bits < 0,
  };
  const pitch = worldPitch(unit) ?? cameraPitch(unit) ?? cameraPitch(primary);
  const header = headerOf([unit, primary]);
  return planesOf({ ...samples, shape: axes, isColumnMajor: true, axes: { columns: 0, rows: 1 }, name }).map(
    (plane) => ({
      ...plane,
      pitch,
      path: pathOf(text('BUNIT')),
      header,
      decode: async () => physicalValues(await plane.decode(), unit),
    }),
  );
}

function pathOf(unit: string | undefined): StoredImage['path'] {
  if (/^waves?$/i.test(unit ?? '')) return { unit: 'waves', scale: 1 };
  const microns = micronsIn(unit);
  if (!(microns > 0)) return undefined;
  return microns < 1 ? { unit: 'nm', scale: 1000 * microns } : { unit: 'um', scale: microns };
}

/** What the first of `units` to give each fact says. The standard has no keyword for a wavelength or a serial number. */
function headerOf(units: Unit[]): Header {
  const stated = (...keywords: string[]): string | undefined =>
    units.flatMap(({ text }) => keywords.map(text)).find(Boolean);
  const wavelengths = units.flatMap((unit) =>
    ['WAVELEN', 'WAVELENG', 'WAVELNTH', 'WAVE', 'LAMBDA'].map((keyword) => wavelengthOf(unit, keyword)),
  );
  return {
    title: stated('OBJECT'),
    wavelengths: wavelengths.filter((microns) => microns > 0).slice(0, 1),
    date: stated('DATE-OBS'),
    serialNumber: stated('SERIALNO', 'SERIALNU', 'SERIAL', 'SERNUM', 'SERNO'),
  };
}

/** In µm, by the unit in its value, in its comment or in WAVEUNIT. NaN where there is none. */
function wavelengthOf({ text, comment }: Unit, keyword: string): number {
  const [, value, suffix] = /^([\d.]+(?:[ed][-+]?\d+)?) *(.*)$/i.exec(text(keyword) ?? '') ?? [];
  if (value === undefined) return NaN;
  const inComment = [...comment(keyword).matchAll(/[[(]([^\])]*)|\bin +(\w+)|(\w+)$/g)].map((match) =>
    match.slice(1).join(''),
  );
  const microns = [suffix, ...inComment, text('WAVEUNIT')].map(micronsIn).find((size) => size > 0) ?? NaN;
  return Number((Number(value.replace(/d/i, 'e')) * microns).toPrecision(12));
}

/** Unsigned integers are stored less BZERO. At 64 bits, adding it in floating point would round small counts away. */
function isUnsigned64({ number }: Unit): boolean {
  return number('BITPIX') === 64 && number('BZERO', 0) === 2 ** 63 && number('BSCALE', 1) === 1;
}

/** A copy of the file up to the end of a unit, with 2^63 added to each of its samples. */
function withOffset(bytes: Uint8Array, { start, axes }: Unit): Uint8Array {
  const copy = bytes.slice(0, start + axes.reduce((size, length) => size * length, 8));
  for (let i = start; i < copy.length; i += 8) copy[i] ^= 0x80;
  return copy;
}

/** Applies BSCALE, BZERO and BLANK, and puts the top row first. */
function physicalValues({ width, height, data: stored }: Image, unit: Unit): Image {
  const { text, number } = unit;
  const bits = number('BITPIX');
  const [scale, zero, blank] = [
    number('BSCALE', 1),
    isUnsigned64(unit) ? 0 : number('BZERO', 0),
    bits > 0 ? number('BLANK', NaN) : NaN,
  ];
  const isTopDown = text('ROWORDER') === 'TOP-DOWN';
  const isExactInSingle =
    scale === 1 && (bits === -32 ? zero === 0 : Math.abs(bits) <= 16 && [0, 32768].includes(zero));
  const data = new (isExactInSingle ? Float32Array : Float64Array)(width * height);
  for (let row = 0, i = 0; row < height; row++) {
    const first = (isTopDown ? row : height - 1 - row) * width;
    for (let k = first; k < first + width; k++) data[i++] = stored[k] === blank ? NaN : zero + scale * stored[k];
  }
  const largest = bits === 8 ? 255 : 2 ** (bits - 1) - 1;
  return { width, height, channels: 1, data, ...(bits > 0 && scale > 0 && { maxValue: zero + scale * largest }) };
}

/**
 * The length of one step along each pixel axis j. World axis i moves by CDi_j, or else by CDELTi × PCi_j (FITS Standard
 * 4.0, section 8.1). CROTA2 turns the axes without changing their steps.
 */
function worldPitch({ text, number }: Unit): [number, number] | undefined {
  const has = (stem: string): boolean => ['1_1', '1_2', '2_1', '2_2'].some((ij) => text(stem + ij) !== undefined);
  const isSpectrum = [1, 2].some((i) => /^(?:WAVE|AWAV|LAMBDA)/.test(text(`CTYPE${i}`) ?? ''));
  if (isSpectrum) return undefined;
  const element = (i: number, j: number): number => {
    if (has('CD') && !has('PC')) return number(`CD${i}_${j}`, 0);
    // The drafts of the standard wrote PC001002 for PC1_2.
    const turn = number(`PC${i}_${j}`, number(`PC00${i}00${j}`, i === j ? 1 : 0));
    return turn === 0 ? 0 : turn * number(`CDELT${i}`, has('PC') ? 1 : NaN);
  };
  const microns = (i: number, j: number): number =>
    element(i, j) === 0 ? 0 : element(i, j) * micronsIn(text(`CUNIT${i}`) || text('CUNIT1'));
  const [x, y] = [1, 2].map((j) => Math.hypot(microns(1, j), microns(2, j)));
  return statedPitch(x, y);
}

/** Camera programs state the size of a pixel in µm, binning included. */
function cameraPitch({ number }: Unit): [number, number] | undefined {
  return statedPitch(number('XPIXSZ', NaN), number('YPIXSZ', NaN));
}

function readUnit(bytes: Uint8Array, offset: number): Unit {
  const cards = new Map<string, string>();
  const comments = new Map<string, string>();
  let end = offset;
  for (; !hasSignature(bytes, 'END     ', end); end += CARD) {
    if (end + CARD > bytes.length) throw truncatedFile('the END card of the FITS header');
    const card = /^(.{8})= *(?:'((?:[^']|'')*)'|([^/]*))[^/]*\/?(.*)/.exec(textAt(bytes, end, CARD));
    if (!card) continue;
    cards.set(card[1].trim(), (card[2]?.replaceAll("''", "'") ?? card[3]).trim());
    comments.set(card[1].trim(), card[4].trim());
  }
  const number = (keyword: string, absent?: number): number => {
    // Fortran writes the exponent of a double with a D.
    const value = cards.get(keyword) ? Number(cards.get(keyword)?.replace(/d/i, 'e')) : undefined;
    if (value !== undefined && Number.isFinite(value)) return value;
    if (absent !== undefined && (value === undefined || Number.isNaN(absent))) return absent;
    throw invalidFile(`Expected a number for ${keyword} in the FITS header.`);
  };
  const axes = Array.from({ length: Math.min(number('NAXIS'), 999) }, (_, axis) => number(`NAXIS${axis + 1}`));
  if (!axes.every((length) => Number.isInteger(length) && length >= 0)) {
    throw invalidFile(`The FITS header gives a size of ${axes.join(' × ')}; expected whole numbers.`);
  }
  return {
    text: (keyword) => cards.get(keyword),
    comment: (keyword) => comments.get(keyword) ?? '',
    number,
    axes,
    start: BLOCK * Math.ceil((end + CARD) / BLOCK),
  };
}
