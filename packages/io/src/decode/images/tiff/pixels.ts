import type { Image } from '@mtf-kit/core';
import { invalidFile, truncatedFile, unsupportedFile } from '../../input/errors.js';
import { checkImageSize } from '../../input/limits.js';
import { samplesLike } from '../../input/samples.js';
import { TAG, type TiffTags } from '../metadata/tiff-tags.js';
import { blockDecoder, plainSize } from './block.js';
import { COMPRESSION } from './compression.js';

/** In pixels: a tile may be larger than a small image, but not without limit. */
const LARGEST_SPARE_TILE = 8192 ** 2;

/** Where one of several images under a directory lies. */
export interface Plane {
  /** Is added to the offsets of the strips or tiles. */
  shift?: number;
  /** The one sample to keep of each pixel. Default: all. */
  band?: number;
}

/** The samples of a directory's image as they are stored, from its strips or tiles. */
export async function readPixels(bytes: Uint8Array, tags: TiffTags, { shift = 0, band }: Plane = {}): Promise<Image> {
  const { first, numbers } = tags;
  const [width, height] = [first(TAG.width, 0), first(TAG.height, 0)];
  const stored = first(TAG.samplesPerPixel, 1);
  const channels = (band === undefined ? stored : 1) as Image['channels'];
  const decodeBlock = blockDecoder(tags);
  const isPlain = first(TAG.compression, COMPRESSION.none) === COMPRESSION.none;

  const isTiled = tags.has(TAG.tileWidth);
  const blockWidth = isTiled ? first(TAG.tileWidth, 0) : width;
  const blockHeight = isTiled ? first(TAG.tileHeight, 0) : Math.min(first(TAG.rowsPerStrip, 0) || height, height);
  checkImageSize(blockWidth, blockHeight, Math.max(width * height, LARGEST_SPARE_TILE));
  const planes = first(TAG.planar, 1) === 2 ? stored : 1;
  // A block with many samples to each pixel is expanded whole, so they count toward the limit.
  if (band !== undefined) checkImageSize((blockWidth * stored) / planes, blockHeight);
  const [across, down] = [Math.ceil(width / blockWidth), Math.ceil(height / blockHeight)];
  const offsets = numbers(TAG.tileOffsets) ?? numbers(TAG.stripOffsets) ?? [];
  const sizes = numbers(TAG.tileByteCounts) ?? numbers(TAG.stripByteCounts);
  if (offsets.length !== across * down * planes) {
    throw invalidFile(`The TIFF is damaged: it lists ${offsets.length} of ${across * down * planes} strips or tiles.`);
  }

  const blocks = offsets.map((offset, i) => {
    const [left, top] = [(i % across) * blockWidth, (Math.floor(i / across) % down) * blockHeight];
    const shape = {
      width: blockWidth,
      height: isTiled ? blockHeight : Math.min(blockHeight, height - top),
      channels: stored / planes,
    };
    if (offset === 0)
      throw unsupportedFile('The TIFF leaves out some of its strips or tiles. Save it with all of them.');
    const start = offset + shift;
    const end = start + (isPlain ? plainSize(shape, first(TAG.bitsPerSample, 1)) : (sizes?.[i] ?? 0));
    if (end > bytes.length) throw truncatedFile(`TIFF pixels up to byte ${end}, but there are ${bytes.length} bytes`);
    return { ...shape, bytes: bytes.subarray(start, end), left, top, firstChannel: Math.floor(i / (across * down)) };
  });

  let data: Image['data'] | undefined;
  for (const block of blocks) {
    if (band !== undefined && planes > 1 && block.firstChannel !== band) continue;
    const samples = await decodeBlock(block);
    data ??= samplesLike(samples, width * height * channels);
    // A tile may reach past the image.
    const columns = Math.min(block.width, width - block.left);
    const [source, target] = band === undefined ? [0, block.firstChannel] : [planes > 1 ? 0 : band, 0];
    for (let row = 0; row < Math.min(block.height, height - block.top); row++) {
      const from = row * block.width * block.channels + source;
      const to = ((block.top + row) * width + block.left) * channels + target;
      if (block.channels === channels) data.set(samples.subarray(from, from + columns * channels), to);
      else for (let i = 0; i < columns; i++) data[to + i * channels] = samples[from + i * block.channels];
    }
  }
  return { width, height, channels, data: data as Image['data'] };
}
