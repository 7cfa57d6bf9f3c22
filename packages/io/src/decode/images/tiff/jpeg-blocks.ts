import type { Image } from '@mtf-kit/core';
import { hasSignature } from '../../input/bytes.js';
import { checkImageSize } from '../../input/limits.js';
import { startJpegDecoder, type JpegDecoder } from '../jpeg/decode-samples.js';
import { readFrame } from '../jpeg/frame.js';
import { decodeLossless } from '../jpeg/lossless.js';
import { damaged, isFrame, LOSSLESS, segmentsOf, type Segment } from '../jpeg/segments.js';
import { TAG, type TiffTags } from '../metadata/tiff-tags.js';
import type { Block } from './compression.js';
import { PHOTOMETRIC } from './directories.js';

const JFIF = 0xe0;
const ADOBE = 0xee;

/** Decodes the strips or tiles of a directory, each of which is a JPEG that may leave its tables to the directory (TIFF Technical Note 2). */
export function jpegBlocks(tags: TiffTags): (block: Block) => Promise<Image['data']> {
  const tables = Uint8Array.from(tags.numbers(TAG.jpegTables) ?? []);
  const shared = tables.length > 0 ? [...segmentsOf(tables)] : [];
  // Only the directory says whether the colours are RGB or YCbCr. Adobe's marker tells that to the library.
  const isYCbCr = tags.first(TAG.photometric, 0) === PHOTOMETRIC.yCbCr;
  const body = Uint8Array.from(`Adobe\0d\0\0\0\0${isYCbCr ? '\x01' : '\0'}`, (letter) => letter.charCodeAt(0));
  const colourModel: Segment = { marker: ADOBE, body, data: new Uint8Array() };
  let decode: JpegDecoder | undefined;

  return async (block) => {
    if (!hasSignature(block.bytes, '\xff\xd8')) throw damaged('a strip or tile has no header');
    const segments = [...shared, ...segmentsOf(block.bytes)].filter(({ marker }) => ![JFIF, ADOBE].includes(marker));
    const [frame, second] = segments.filter(isFrame);
    if (!frame || second) throw damaged('a strip or tile does not hold one picture');
    if (frame.marker === LOSSLESS) return decodeLossless(segments, block.width * block.height * block.channels);
    const { width, height, channels } = readFrame(frame);
    if (width !== block.width || height < block.height || channels !== block.channels) {
      throw damaged('its size is not that of its strip or tile');
    }
    checkImageSize(width, height);
    decode ??= await startJpegDecoder();
    return decode([colourModel, ...segments]);
  };
}
