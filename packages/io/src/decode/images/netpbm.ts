import type { Image } from '@mtf-kit/core';
import { textAt } from '../input/bytes.js';
import { invalidFile, truncatedFile } from '../input/errors.js';
import type { ImageFormat, StoredImage } from '../input/image-format.js';
import { readSamples, unpackBits } from '../input/samples.js';

// The libraries for it (@thi.ng/pixel-io-netpbm, image-in-browser) rescale or misread a camera's 12 bits.
const GAP = /(?:\s|#[^\r\n]*[\r\n])+/.source;
const HEADER = /* @__PURE__ */ new RegExp(
  `^\\s*(?:P([14])${GAP}(\\d+)${GAP}(\\d+)|P([2356])${GAP}(\\d+)${GAP}(\\d+)${GAP}(\\d+))(?:#[^\\r\\n]*)?\\s`,
);
/** With its comments, in bytes. Most are far shorter. */
const HEADER_LENGTHS = [64, 8192];

const headerAt = (bytes: Uint8Array, offset: number): RegExpExecArray | null =>
  HEADER_LENGTHS.reduce<RegExpExecArray | null>(
    (found, length) => found ?? HEADER.exec(textAt(bytes, offset, length)),
    null,
  );

/** PGM, with its kin PBM and PPM: in text (P1 to P3), or in binary (P4 to P6), where images may follow one another. */
export const netpbm: ImageFormat = {
  name: 'pgm',
  matches: (bytes) => bytes[0] === 0x50 && headerAt(bytes, 0) !== null,
  list(bytes) {
    const images: StoredImage[] = [];
    for (let offset = 0, header; (header = headerAt(bytes, offset));) {
      const [kind, width, height, maxValue = 1] = header.slice(1).filter(Boolean).map(Number);
      if (maxValue < 1 || maxValue > 65535)
        throw invalidFile(`The PGM's largest value is ${maxValue}; expected 1 to 65535.`);
      const [channels, isBitmap, isText] = [kind % 3 === 0 ? 3 : 1, kind % 3 === 1, kind <= 3] as const;
      const [count, type] = [width * height * channels, maxValue > 255 ? 'u2' : 'u1'] as const;
      const size = isBitmap ? Math.ceil(width / 8) * height : count * Number(type[1]);
      // Programs for Windows may end the header with two characters.
      const isCrLf = header[0].endsWith('\r') && bytes.length === offset + header[0].length + 1 + size;
      const start = offset + header[0].length + Number(isCrLf);
      const samples = (): Image['data'] => {
        if (start + (isText ? count : size) > bytes.length) throw truncatedFile(`${count} samples of a PGM`);
        if (isText) return numbersOf(bytes.subarray(start), count, isBitmap);
        if (isBitmap) return unpackBits(bytes.subarray(start), { bits: 1, width, height });
        return readSamples(bytes, { type, littleEndian: false, start, count });
      };
      const decode = (): Image => {
        const data = samples();
        if (data.some((value) => value > maxValue))
          throw invalidFile(`The PGM has values above the ${maxValue} of its header.`);
        // In a bitmap, 1 is black.
        return { width, height, channels, data: isBitmap ? data.map((bit) => 1 - bit) : data, maxValue };
      };
      images.push({ width, height, decode });
      offset = isText ? bytes.length : start + size;
    }
    return images;
  },
};

function numbersOf(bytes: Uint8Array, count: number, isBitmap: boolean): Uint16Array {
  const samples = new Uint16Array(count);
  const tokens = new TextDecoder().decode(bytes).matchAll(isBitmap ? /#.*|(\S)/g : /#.*|([^\s#]+)/g);
  let length = 0;
  for (const [, token] of tokens) {
    if (token === undefined) continue;
    if (length === count) throw invalidFile(`The PGM has more than the ${count} samples of its header.`);
    samples[length] = Number(token);
    if (samples[length++] !== Number(token))
      throw invalidFile(`Sample ${length} of the PGM is not a whole number from 0 to 65535.`);
  }
  if (length < count) throw truncatedFile(`${count} samples of a PGM, but there are ${length}`);
  return samples;
}
