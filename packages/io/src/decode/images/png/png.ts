import type { Image } from '@mtf-kit/core';
import { hasSignature, textAt, viewOf } from '../../input/bytes.js';
import { decodeOrRefuse, invalidFile, truncatedFile, unsupportedFile } from '../../input/errors.js';
import type { ImageFormat } from '../../input/image-format.js';
import { unpackBits } from '../../input/samples.js';
import { exifEncoding, exifOrientation, turnUpright } from '../metadata/exif.js';
import { iccEncoding } from '../metadata/icc-encoding.js';
import { withPalette } from '../metadata/palette.js';
import { interlacedBits } from './interlaced-bits.js';

const SIGNATURE = '\x89PNG\r\n\x1a\n';
const HEADER_END = 33;
const COLOUR_TYPE = { grey: 0, palette: 3 };

export const png: ImageFormat = {
  name: 'png',
  matches: (bytes) => hasSignature(bytes, '\x89PNG'),
  list(bytes) {
    if (bytes.length < HEADER_END) throw truncatedFile('a PNG header');
    if (!hasSignature(bytes, SIGNATURE) || !hasSignature(bytes, 'IHDR', 12)) {
      throw invalidFile('The PNG header is damaged, as happens when an image is copied as text.');
    }
    const [width, height] = [viewOf(bytes).getUint32(16), viewOf(bytes).getUint32(20)];
    const still = { width, height, decode: () => decodePng(bytes, width, height) };
    const decode = (): never => {
      throw unsupportedFile('Only the first frame of an animated PNG is read. Save the frames as a TIFF stack.');
    };
    return [still, ...Array.from({ length: frameCount(bytes) - 1 }, () => ({ width, height, decode }))];
  },
};

/** An animated PNG states its frames in acTL, before any pixels. Each takes 38 bytes at least, which bounds a false count. */
function frameCount(bytes: Uint8Array): number {
  const view = viewOf(bytes);
  for (
    let at = HEADER_END;
    at + 12 <= bytes.length && !hasSignature(bytes, 'IDAT', at + 4);
    at += 12 + view.getUint32(at)
  ) {
    if (hasSignature(bytes, 'acTL', at + 4)) return Math.min(view.getUint32(at + 8), bytes.length / 38);
  }
  return 1;
}

async function decodePng(bytes: Uint8Array, width: number, height: number): Promise<Image> {
  const [bits, colourType, isInterlaced] = [bytes[24], bytes[25], bytes[28] !== 0];
  if (bits < 8 && !([1, 2, 4].includes(bits) && Object.values(COLOUR_TYPE).includes(colourType))) {
    throw invalidFile(`The PNG is damaged: colour type ${colourType} cannot have a depth of ${bits} bits.`);
  }
  const chunks = chunksOf(bytes);
  const first = (type: string): Uint8Array | undefined => chunks.get(type)?.[0];
  let image: Image;
  let profile: Uint8Array | undefined;
  if (bits < 8 && isInterlaced) {
    image = {
      width,
      height,
      channels: 1,
      data: await interlacedBits(chunks.get('IDAT') ?? [], { width, height, bits }),
    };
  } else {
    const { decode } = await import('fast-png');
    const { data, channels, iccEmbeddedProfile } = decodeOrRefuse('PNG', () => decode(bytes, { checkCrc: true }));
    const samples = bits < 8 ? unpackBits(data as Uint8Array, { bits, width, height }) : data;
    image = { width, height, channels: channels as Image['channels'], data: samples };
    profile = iccEmbeddedProfile?.profile;
  }
  image.maxValue = 2 ** bits - 1;
  const encoding = statedEncoding(first, profile);
  if (encoding) image.encoding = encoding;
  if (colourType === COLOUR_TYPE.palette) image = withPalette(image, first('PLTE') ?? new Uint8Array());
  return turnUpright(image, exifOrientation(first('eXIf')));
}

/** The chunks of each type. The library passes over those that describe the encoding. */
function chunksOf(bytes: Uint8Array): Map<string, Uint8Array[]> {
  const chunks = new Map<string, Uint8Array[]>();
  const view = viewOf(bytes);
  for (let offset = SIGNATURE.length; !chunks.has('IEND');) {
    const end = offset + 12 <= bytes.length ? offset + 12 + view.getUint32(offset) : Infinity;
    if (end > bytes.length) throw truncatedFile(`more of the PNG after byte ${bytes.length}`);
    const type = textAt(bytes, offset + 4, 4);
    if (type === 'IHDR' && chunks.has(type)) throw invalidFile('The PNG is damaged: it has two headers.');
    if (!chunks.has(type)) chunks.set(type, []);
    chunks.get(type)?.push(bytes.subarray(offset + 8, end - 4));
    offset = end;
  }
  return chunks;
}

/** In the order of precedence that the PNG specification gives these chunks. */
function statedEncoding(
  chunk: (type: string) => Uint8Array | undefined,
  profile: Uint8Array | undefined,
): Image['encoding'] {
  const transfer = chunk('cICP')?.[1];
  if (transfer !== undefined) return ({ 8: 'linear', 13: 'srgb' } as const)[transfer] ?? 'gamma';
  if (profile) return iccEncoding(profile);
  if (chunk('sRGB')) return 'srgb';
  const gamma = chunk('gAMA');
  if (gamma?.length !== 4) return exifEncoding(chunk('eXIf'));
  return Math.abs(viewOf(gamma).getUint32(0) / 100_000 - 1) < 0.01 ? 'linear' : 'gamma';
}
