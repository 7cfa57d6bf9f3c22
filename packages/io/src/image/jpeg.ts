import type { Image } from '@mtf-kit/core';
import { hasSignature, viewOf } from '../input/bytes.js';
import { decodeOrRefuse, invalidFile, truncatedFile, unsupportedFile } from '../input/errors.js';
import { checkImageSize } from '../input/limits.js';
import { iccEncoding } from './icc-encoding.js';
import type { ImageFormat } from './image-format.js';
import { exifOrientation, turnUpright } from './orientation.js';

const START_OF_SCAN = 0xda;
const END_OF_IMAGE = 0xd9;
const ADOBE = 0xee;
const LAST_HUFFMAN_DCT_FRAME = 0xc2;

interface Segment {
  marker: number;
  body: Uint8Array;
}

export const jpeg: ImageFormat = {
  name: 'jpeg',
  matches: (bytes) => hasSignature(bytes, '\xff\xd8\xff'),
  async decode(bytes, maxPixels) {
    const segments = readSegments(bytes, maxPixels);
    const components = segments.find(isFrame)?.body[5];
    const labelled = (label: string): Uint8Array | undefined =>
      segments.find(({ body }) => hasSignature(body, label))?.body.subarray(label.length);

    const { default: library } = await import('jpeg-js');
    const { width, height, data } = decodeOrRefuse('JPEG', () =>
      library.decode(bytes, {
        useTArray: true,
        formatAsRGBA: false,
        // Adobe's segment says when the channels are RGB already, which the library would convert once more.
        colorTransform: segments.find(({ marker }) => marker === ADOBE)?.body[11] === 0 ? false : undefined,
        maxResolutionInMP: Infinity,
        maxMemoryUsageInMB: Infinity,
      }),
    );
    // The profile follows two bytes that number its parts. Without one, JFIF and EXIF both mean sRGB.
    const profile = labelled('ICC_PROFILE\0')?.subarray(2);
    const image: Image = {
      width,
      height,
      channels: components === 1 ? 1 : 3,
      data: components === 1 ? firstChannel(data) : data,
      maxValue: 255,
      encoding: profile ? iccEncoding(profile) : 'srgb',
    };
    return turnUpright(image, exifOrientation(labelled('Exif\0\0')));
  },
};

function isFrame({ marker }: Segment): boolean {
  return marker >= 0xc0 && marker <= 0xcf && ![0xc4, 0xc8, 0xcc].includes(marker);
}

/** Walks the whole file, since the library fills in the missing part of a short one without a word. */
function readSegments(bytes: Uint8Array, maxPixels: number | undefined): Segment[] {
  const segments: Segment[] = [];
  for (let offset = nextMarker(bytes, 2); bytes[offset + 1] !== END_OF_IMAGE;) {
    if (offset + 4 > bytes.length) throw truncatedFile(`more of the JPEG after byte ${bytes.length}`);
    const end = offset + 2 + viewOf(bytes).getUint16(offset + 2);
    const segment = { marker: bytes[offset + 1], body: bytes.subarray(offset + 4, end) };
    if (isFrame(segment) && end <= bytes.length) checkFrame(segment, maxPixels);
    segments.push(segment);
    offset = nextMarker(bytes, end);
  }
  if (!segments.some(isFrame) || !segments.some(({ marker }) => marker === START_OF_SCAN)) {
    throw invalidFile('The JPEG is damaged: it holds no picture.');
  }
  return segments;
}

/** Passes over compressed data, in which 0xff is followed by 0, by a restart marker or by padding. */
function nextMarker(bytes: Uint8Array, from: number): number {
  for (let offset = bytes.indexOf(0xff, from); offset >= 0; offset = bytes.indexOf(0xff, offset + 1)) {
    const next = bytes[offset + 1];
    if (next !== 0 && next !== 0xff && !(next >= 0xd0 && next <= 0xd7)) return offset;
  }
  return bytes.length;
}

function checkFrame({ marker, body }: Segment, maxPixels: number | undefined): void {
  if (body.length < 6) throw invalidFile('The JPEG is damaged: its frame header is too short.');
  checkImageSize(viewOf(body).getUint16(3), viewOf(body).getUint16(1), maxPixels);
  if (marker > LAST_HUFFMAN_DCT_FRAME || body[0] !== 8 || ![1, 3].includes(body[5])) {
    throw unsupportedFile('The JPEG is lossless, arithmetic-coded, 12-bit or CMYK. Save it as PNG or TIFF.');
  }
}

function firstChannel(rgb: Uint8Array): Uint8Array {
  return new Uint8Array(rgb.length / 3).map((_, pixel) => rgb[3 * pixel]);
}
