import { MtfError, type Image } from '@mtf-kit/core';
import { hasSignature } from '../../input/bytes.js';
import { iccEncoding } from '../metadata/icc-encoding.js';
import type { ImageFormat, StoredImage } from '../../input/image-format.js';
import { exifOrientation, turnUpright } from '../metadata/exif.js';
import { startJpegDecoder } from './decode-samples.js';
import { readFrame, type Frame } from './frame.js';
import { furtherPictures } from './multi-picture.js';
import { damaged, isFrame, segmentsOf, type Segment } from './segments.js';

export const jpeg: ImageFormat = {
  name: 'jpeg',
  matches: (bytes) => hasSignature(bytes, '\xff\xd8\xff'),
  list(bytes) {
    const first = pictureIn(bytes);
    const others = furtherPictures(bytes).flatMap(({ start, isView }) => {
      const picture = pictureOrFault(bytes.subarray(start), first);
      // An untyped picture of half the size or less is a preview or a map of depth.
      return isView || 2 * picture.width > first.width ? [picture] : [];
    });
    return [first, ...others];
  },
};

/** The picture that `bytes` start with. */
function pictureIn(bytes: Uint8Array): StoredImage {
  const segments: Segment[] = [];
  let frame: Frame | undefined;
  for (const segment of segmentsOf(bytes)) {
    if (isFrame(segment) && frame) throw damaged('it has two frame headers');
    if (isFrame(segment)) frame = readFrame(segment);
    segments.push(segment);
  }
  if (!frame) throw damaged('it holds no picture');
  const labelled = (label: string): Uint8Array | undefined =>
    segments.find(({ body }) => hasSignature(body, label))?.body.subarray(label.length);

  // The profile follows two bytes that number its parts. Without one, JFIF and EXIF both mean sRGB.
  const profile = labelled('ICC_PROFILE\0')?.subarray(2);
  const encoding = profile ? iccEncoding(profile) : 'srgb';
  const decode = async (): Promise<Image> => {
    const decodeSamples = await startJpegDecoder();
    const image = { ...frame, data: decodeSamples(segments), maxValue: 255, encoding };
    return turnUpright(image, exifOrientation(labelled('Exif\0\0')));
  };
  return { width: frame.width, height: frame.height, decode };
}

/** A damaged further picture is refused only when it is asked for. */
function pictureOrFault(bytes: Uint8Array, { width, height }: StoredImage): StoredImage {
  try {
    return pictureIn(bytes);
  } catch (error) {
    if (!(error instanceof MtfError)) throw error;
    return { width, height, decode: () => Promise.reject(error) };
  }
}
