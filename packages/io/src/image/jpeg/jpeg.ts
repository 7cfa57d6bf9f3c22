import type { Image } from '@mtf-kit/core';
import { hasSignature } from '../../input/bytes.js';
import { iccEncoding } from '../icc-encoding.js';
import type { ImageFormat } from '../image-format.js';
import { exifOrientation, turnUpright } from '../orientation.js';
import { readFrame, type Frame } from './frame.js';
import { toPixels } from './pixels.js';
import { decodePlanes } from './planes.js';
import { damaged, isFrame, segmentsOf, type Segment } from './segments.js';

/**
 * Gives the very samples that libjpeg-turbo does. The decoders written in JavaScript round otherwise and repeat
 * colour samples, and a level's difference moves a noisy SFR by more than two programs may disagree.
 */
export const jpeg: ImageFormat = {
  name: 'jpeg',
  matches: (bytes) => hasSignature(bytes, '\xff\xd8\xff'),
  decode(bytes, maxPixels) {
    const segments: Segment[] = [];
    let frame: Frame | undefined;
    for (const segment of segmentsOf(bytes)) {
      if (isFrame(segment) && frame) throw damaged('it has two frame headers');
      if (isFrame(segment)) frame = readFrame(segment, maxPixels);
      segments.push(segment);
    }
    if (!frame) throw damaged('it holds no picture');
    const labelled = (label: string): Uint8Array | undefined =>
      segments.find(({ body }) => hasSignature(body, label))?.body.subarray(label.length);

    const { width, height, components } = frame;
    // JFIF means YCbCr. Otherwise Adobe's segment, or else the components' names, may say that they are RGB.
    const adobe = labelled('Adobe');
    const names = String.fromCharCode(...components.map(({ id }) => id));
    const isRgb = !labelled('JFIF\0') && (adobe ? adobe[6] === 0 : names === 'RGB');
    // The profile follows two bytes that number its parts. Without one, JFIF and EXIF both mean sRGB.
    const profile = labelled('ICC_PROFILE\0')?.subarray(2);
    const image: Image = {
      width,
      height,
      channels: components.length === 1 ? 1 : 3,
      data: toPixels(frame, decodePlanes(frame, segments), isRgb),
      maxValue: 255,
      encoding: profile ? iccEncoding(profile) : 'srgb',
    };
    return turnUpright(image, exifOrientation(labelled('Exif\0\0')));
  },
};
