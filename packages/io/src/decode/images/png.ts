import type { Image } from '@mtf-kit/core';
import { hasSignature, textAt, viewOf } from '../input/bytes.js';
import { decodeOrRefuse, invalidFile, truncatedFile, unsupportedFile } from '../input/errors.js';
import { checkImageSize } from '../input/limits.js';
import { iccEncoding } from './icc-encoding.js';
import type { ImageFormat } from './image-format.js';
import { exifOrientation, turnUpright } from './orientation.js';

const SIGNATURE = '\x89PNG\r\n\x1a\n';
const HEADER_END = 33;

export const png: ImageFormat = {
  name: 'png',
  matches: (bytes) => hasSignature(bytes, '\x89PNG'),
  async decode(bytes, maxPixels) {
    if (bytes.length < HEADER_END) throw truncatedFile('a PNG header');
    if (!hasSignature(bytes, SIGNATURE) || !hasSignature(bytes, 'IHDR', 12)) {
      throw invalidFile('The PNG header is damaged, as happens when an image is copied as text.');
    }
    const [width, height] = [viewOf(bytes).getUint32(16), viewOf(bytes).getUint32(20)];
    checkImageSize(width, height, maxPixels);
    const [depth, colourType, isInterlaced] = [bytes[24], bytes[25], bytes[28] !== 0];
    if (depth < 8 && (colourType !== 3 || isInterlaced)) {
      throw unsupportedFile(`The PNG has a depth of ${depth} bits, too few to measure. Save it with 8 or 16.`);
    }
    const chunks = firstChunks(bytes);

    const { decode, convertIndexedToRgb } = await import('fast-png');
    const decoded = decodeOrRefuse('PNG', () => decode(bytes, { checkCrc: true }));
    // Alpha is not measured, and the library needs palette entries of one length.
    const palette = decoded.palette?.map((colour) => colour.slice(0, 3));
    const isIndexed = colourType === 3;
    const data = isIndexed ? decodeOrRefuse('PNG', () => convertIndexedToRgb({ ...decoded, palette })) : decoded.data;
    const encoding = statedEncoding(chunks, decoded.iccEmbeddedProfile?.profile);
    const channels = (isIndexed ? 3 : decoded.channels) as Image['channels'];
    const image = {
      width,
      height,
      channels,
      data,
      maxValue: depth === 16 ? 65535 : 255,
      ...(encoding && { encoding }),
    };
    return turnUpright(image, exifOrientation(chunks.get('eXIf')));
  },
};

/** The first chunk of each type. The library passes over those that describe the encoding. */
function firstChunks(bytes: Uint8Array): Map<string, Uint8Array> {
  const chunks = new Map<string, Uint8Array>();
  const view = viewOf(bytes);
  for (let offset = SIGNATURE.length; !chunks.has('IEND');) {
    const end = offset + 12 <= bytes.length ? offset + 12 + view.getUint32(offset) : Infinity;
    if (end > bytes.length) throw truncatedFile(`more of the PNG after byte ${bytes.length}`);
    const type = textAt(bytes, offset + 4, 4);
    if (type === 'IHDR' && chunks.has(type)) throw invalidFile('The PNG is damaged: it has two headers.');
    if (!chunks.has(type)) chunks.set(type, bytes.subarray(offset + 8, end - 4));
    offset = end;
  }
  return chunks;
}

/** In the order of precedence that the PNG specification gives these chunks. */
function statedEncoding(chunks: Map<string, Uint8Array>, profile: Uint8Array | undefined): Image['encoding'] {
  const transfer = chunks.get('cICP')?.[1];
  if (transfer !== undefined) return ({ 8: 'linear', 13: 'srgb' } as const)[transfer] ?? 'gamma';
  if (profile) return iccEncoding(profile);
  if (chunks.has('sRGB')) return 'srgb';
  const gamma = chunks.get('gAMA');
  if (gamma?.length !== 4) return undefined;
  return Math.abs(viewOf(gamma).getUint32(0) / 100_000 - 1) < 0.01 ? 'linear' : 'gamma';
}
