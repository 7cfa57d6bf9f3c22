import { micronsIn, statedPitch } from '../../input/stated-length.js';
import { TAG, type TiffTags } from '../metadata/tiff-tags.js';

/** MetaMorph's UIC2 tag, which has one entry for each plane. */
const METAMORPH_PLANES = 33629;

type Pitch = [number, number] | undefined;

/** A value in the description that ImageJ puts in a file's first directory. Undefined for any other writer. */
export function imageJValue(description: string, key: string): string | undefined {
  if (!description.startsWith('ImageJ=')) return undefined;
  const value = new RegExp(`^${key}=(.*)`, 'm').exec(description)?.[1];
  // ImageJ escapes what is not ASCII, as Java does. Other writers put µ in Latin-1, which is not UTF-8.
  return value
    ?.replace(/\\u([\da-f]{4})/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)))
    .replace('\ufffd', 'µ');
}

/** How many planes follow one another under a single directory, as ImageJ, MetaMorph and tifffile may write a stack. */
export function statedPlanes(description: string, tags: TiffTags): number {
  const shape = /^\{.*"truncated": *true/s.test(description) && /"shape": *\[([\d, ]+)\]/.exec(description)?.[1];
  if (!shape) return Number(imageJValue(description, 'images') ?? tags.count(METAMORPH_PLANES));
  const samples = shape.split(',').reduce((all, length) => all * Number(length), 1);
  return [TAG.width, TAG.height, TAG.samplesPerPixel].reduce((rest, tag) => rest / tags.first(tag, 1), samples);
}

/** The pitch of each of a file's images, where ImageJ or OME metadata state it. */
export function statedPitches(description: string, images: TiffTags[]): Pitch[] {
  if (/<(?:\w+:)?OME[\s>]/.test(description)) return omePitches(description, images);
  const unit = imageJValue(description, 'unit');
  // ImageJ turns a printer's dots per inch into a calibration in inches, and that is no pitch.
  if (unit === undefined || unit.startsWith('in')) return [];
  const yUnit = imageJValue(description, 'yunit') ?? unit;
  const { first } = images[0];
  const pitch = statedPitch(
    micronsIn(unit) / first(TAG.xResolution, NaN),
    micronsIn(yUnit) / first(TAG.yResolution, NaN),
  );
  return images.map(() => pitch);
}

/** Each Pixels element describes the next SizeZ × SizeC × SizeT planes. Its lengths are in µm unless it says otherwise. */
function omePitches(xml: string, images: TiffTags[]): Pitch[] {
  const pitches: Pitch[] = [];
  for (const [element] of xml.matchAll(/<(?:\w+:)?Pixels\s[^<>]*/g)) {
    const attribute = (name: string): string | undefined =>
      new RegExp(`\\s${name}\\s*=\\s*["']([^"']*)`)
        .exec(element)?.[1]
        .replace(/&#(x?[\da-f]{1,4});/gi, (_, code: string) => String.fromCharCode(Number(`0${code}`)));
    const along = (axis: string): number =>
      Number(attribute(`PhysicalSize${axis}`)) * micronsIn(attribute(`PhysicalSize${axis}Unit`) ?? 'um');
    const samples = ['Z', 'C', 'T'].reduce((all, axis) => all * Number(attribute(`Size${axis}`) ?? 1), 1);
    const end = pitches.length + samples / (images[pitches.length]?.first(TAG.samplesPerPixel, 1) ?? 1);
    const pitch = statedPitch(along('X'), along('Y'));
    while (pitches.length < Math.min(end, images.length)) pitches.push(pitch);
  }
  return pitches;
}
