import { MtfError } from '@mtf-kit/core';
import { hasSignature, textAt, viewOf } from '../../input/bytes.js';
import { readTiffTags } from '../metadata/tiff-tags.js';
import { isFrame, segmentsOf } from './segments.js';

// The Multi-Picture Format is CIPA DC-007. Its index is a TIFF directory, with 16 bytes for each picture in one tag.
const LABEL = 'MPF\0';
const ENTRIES = 0xb002;
const ENTRY_SIZE = 16;
/** The classes of picture, in the third byte of an entry. Thumbnails are class 1, and gain maps class 5. */
const CLASS = { untyped: 0, view: 2, primary: 3 };
/** Phones store gain, depth and matte maps as untyped pictures, and say so in the metadata at their start. */
const AUXILIARY = /hdrgm|HDRGainMap|iso:ts:21496|AuxiliaryImageType|depthData/;
const METADATA_LENGTH = 4096;

export interface FurtherPicture {
  start: number;
  /** Whether the index calls it a photograph in its own right, as those of a stereo pair or a panorama are. */
  isView: boolean;
}

/** The pictures that follow a JPEG's first, without its thumbnails and maps. A damaged index lists none. */
export function furtherPictures(bytes: Uint8Array): FurtherPicture[] {
  try {
    for (const segment of segmentsOf(bytes)) {
      if (isFrame(segment)) break;
      if (hasSignature(segment.body, LABEL)) return listedIn(segment.body.subarray(LABEL.length), bytes);
    }
  } catch (error) {
    if (!(error instanceof MtfError)) throw error;
  }
  return [];
}

function listedIn(index: Uint8Array, bytes: Uint8Array): FurtherPicture[] {
  const { numbers, littleEndian } = readTiffTags(index);
  const entries = viewOf(Uint8Array.from(numbers(ENTRIES) ?? []));
  const pictures: FurtherPicture[] = [];
  for (let entry = ENTRY_SIZE; entry + ENTRY_SIZE <= entries.byteLength; entry += ENTRY_SIZE) {
    const kind = (entries.getUint32(entry, littleEndian) >> 16) & 0xff;
    const start = index.byteOffset - bytes.byteOffset + entries.getUint32(entry + 8, littleEndian);
    // An editor may drop the further pictures and keep their index.
    if (!hasSignature(bytes, '\xff\xd8\xff', start) || pictures.some((picture) => picture.start === start)) continue;
    const isView = kind === CLASS.view || kind === CLASS.primary;
    const isPlain = kind === CLASS.untyped && !AUXILIARY.test(textAt(bytes, start, METADATA_LENGTH));
    if (isView || isPlain) pictures.push({ start, isView });
  }
  return pictures;
}
