import { invalidFile, truncatedFile, unsupportedFile } from '../input/errors.js';
import { checkImageSize } from '../input/limits.js';
import { TAG, type TiffTags } from './tiff-tags.js';

export const COMPRESSION = { none: 1, lzw: 5, deflate: 8, oldDeflate: 32946, packBits: 32773 } as const;
export const SAMPLE_FORMAT = { unsigned: 1, signed: 2, float: 3 } as const;
export const PHOTOMETRIC = { whiteIsZero: 0, blackIsZero: 1, rgb: 2, palette: 3 } as const;

/** How the samples of every block are stored. */
export interface TiffCoding {
  bits: number;
  sampleFormat: number;
  compression: number;
  predictor: number;
  littleEndian: boolean;
}

/** A strip or a tile, and where it belongs. A tile may reach past the image. */
export interface TiffBlock {
  bytes: Uint8Array;
  left: number;
  top: number;
  width: number;
  height: number;
  firstChannel: number;
  channels: number;
}

export interface TiffLayout {
  width: number;
  height: number;
  channels: 1 | 2 | 3 | 4;
  photometric: number;
  coding: TiffCoding;
  blocks: TiffBlock[];
}

/** What a TIFF's tags say of its first image, once it is known to be whole, within the limit and of a known kind. */
export function tiffLayout(bytes: Uint8Array, tags: TiffTags, maxPixels: number | undefined): TiffLayout {
  const first = (tag: number, absent: number): number => tags.numbers(tag)?.[0] ?? absent;
  const [width, height] = [first(TAG.width, 0), first(TAG.height, 0)];
  checkImageSize(width, height, maxPixels);
  const channels = first(TAG.samplesPerPixel, 1) as TiffLayout['channels'];
  const photometric = first(TAG.photometric, PHOTOMETRIC.blackIsZero);
  const coding = {
    bits: first(TAG.bitsPerSample, 1),
    sampleFormat: first(TAG.sampleFormat, SAMPLE_FORMAT.unsigned),
    compression: first(TAG.compression, COMPRESSION.none),
    predictor: first(TAG.predictor, 1),
    littleEndian: tags.littleEndian,
  };
  checkSupported(coding, photometric, channels);

  const isTiled = tags.numbers(TAG.tileOffsets) !== undefined;
  const blockWidth = isTiled ? first(TAG.tileWidth, 0) : width;
  const blockHeight = isTiled ? first(TAG.tileHeight, 0) : Math.min(first(TAG.rowsPerStrip, 0) || height, height);
  checkImageSize(blockWidth, blockHeight);
  const planes = first(TAG.planar, 1) === 2 ? channels : 1;
  const [across, down] = [Math.ceil(width / blockWidth), Math.ceil(height / blockHeight)];
  const offsets = tags.numbers(isTiled ? TAG.tileOffsets : TAG.stripOffsets) ?? [];
  const sizes = tags.numbers(isTiled ? TAG.tileByteCounts : TAG.stripByteCounts);
  if (offsets.length !== across * down * planes) {
    throw invalidFile(`The TIFF is damaged: it lists ${offsets.length} of ${across * down * planes} strips or tiles.`);
  }

  const blocks = offsets.map((offset, i) => {
    const top = (Math.floor(i / across) % down) * blockHeight;
    const rows = isTiled ? blockHeight : Math.min(blockHeight, height - top);
    const plainSize = (blockWidth * rows * (channels / planes) * coding.bits) / 8;
    const end = offset + (coding.compression === COMPRESSION.none ? plainSize : (sizes?.[i] ?? 0));
    if (end > bytes.length) throw truncatedFile(`TIFF pixels up to byte ${end}, but there are ${bytes.length} bytes`);
    return {
      bytes: bytes.subarray(offset, end),
      left: (i % across) * blockWidth,
      top,
      width: blockWidth,
      height: rows,
      firstChannel: Math.floor(i / (across * down)),
      channels: channels / planes,
    };
  });
  return { width, height, channels, photometric, coding, blocks };
}

function checkSupported({ bits, sampleFormat, compression }: TiffCoding, photometric: number, channels: number): void {
  const refuse = (what: string, cure: string): never => {
    throw unsupportedFile(`The TIFF has ${what}. Save it ${cure}.`);
  };
  if (!Object.values<number>(COMPRESSION).includes(compression)) {
    refuse(`compression ${compression}`, 'uncompressed, or with LZW, deflate or PackBits');
  }
  if (!(sampleFormat === SAMPLE_FORMAT.float ? [32, 64] : [8, 16]).includes(bits)) {
    refuse(`${bits}-bit samples`, 'with 8 or 16 bits, or as 32-bit floating point');
  }
  const allowedChannels = [[1, 2], [1, 2], [3, 4], [1]][photometric];
  if (!allowedChannels?.includes(channels)) {
    refuse(`colour model ${photometric} with ${channels} channels`, 'as grey or RGB');
  }
}
