import { MtfError, showValue, type Image } from '@mtf-kit/core';
import { unsupportedFile } from '../input/errors.js';
import type { StoredImage } from '../input/image-format.js';
import { checkRun, readSamples, samplesLike, sizeOf, type SampleRun } from '../input/samples.js';

/** More planes than any focus stack has: the array is a list of something else. */
const MOST_PLANES = 65_536;
/** Beside a larger array, one with a shorter side than this is a table or a matrix of parameters. */
const SHORTEST_SIDE = 8;

/** An array of any number of dimensions, as it lies in a file. */
export interface StoredArray extends Omit<SampleRun, 'count'> {
  bytes: Uint8Array;
  shape: number[];
  /** Whether the first index runs fastest, as in Fortran and MATLAB. */
  isColumnMajor: boolean;
  /** Which axes are the rows, the columns and the colours. Any others count planes. */
  axes: { rows: number; columns: number; channels?: number | undefined };
  name?: string;
  isFloat: boolean;
  maxValue?: number;
}

/** The images of an array, in the order in which they are stored. */
export function planesOf(array: StoredArray): StoredImage[] {
  const { bytes, shape, axes, name, isFloat, maxValue } = array;
  const product = (lengths: number[]): number => lengths.reduce((all, length) => all * length, 1);
  const strides = shape.map((_, axis) => product(array.isColumnMajor ? shape.slice(0, axis) : shape.slice(axis + 1)));
  const planeAxes = [...shape.keys()].filter((axis) => !Object.values(axes).includes(axis));
  if (!array.isColumnMajor) planeAxes.reverse();
  const count = product(planeAxes.map((axis) => shape[axis]));
  if (count > MOST_PLANES) {
    throw new MtfError(
      'limit-exceeded',
      `The array has ${count} planes, over the limit of ${MOST_PLANES}. Save fewer.`,
    );
  }
  const [width, height] = [shape[axes.columns], shape[axes.rows]];
  const [channels, channelStride] =
    axes.channels === undefined ? [1, 0] : [shape[axes.channels], strides[axes.channels]];
  const [rowStride, columnStride] = [strides[axes.rows], strides[axes.columns]];
  const span = 1 + (height - 1) * rowStride + (width - 1) * columnStride + (channels - 1) * channelStride;
  const length = width * height * channels;
  let whole: Image['data'] | undefined;

  function samplesFrom(first: number): Image['data'] {
    const run = { ...array, count: product(shape) };
    checkRun(bytes, run);
    // Planes that are interleaved share one conversion of the whole array.
    const stored =
      span === length
        ? readSamples(bytes, { ...run, start: run.start + first * sizeOf(run.type), count: span })
        : (whole ??= readSamples(bytes, run)).subarray(first);
    if (span === length && columnStride === channels && channelStride <= 1) return stored;
    const data = samplesLike(stored, length);
    for (let row = 0, i = 0; row < height; row++) {
      for (let column = 0; column < width; column++) {
        const pixel = row * rowStride + column * columnStride;
        for (let channel = 0; channel < channels; channel++) data[i++] = stored[pixel + channel * channelStride];
      }
    }
    return data;
  }

  // Colour pictures are mostly bytes, whereas a short stack of anything else has the same shape.
  const mayBeStack = count === 1 && channels > 1 && array.type !== 'u1';
  const bands = mayBeStack ? planesOf({ ...array, axes: { ...axes, channels: undefined } }) : undefined;

  return Array.from({ length: count }, (_, plane) => {
    let [first, rest] = [0, plane];
    for (const axis of planeAxes) {
      first += (rest % shape[axis]) * strides[axis];
      rest = Math.floor(rest / shape[axis]);
    }
    const size = { width, height, channels: channels as Image['channels'], ...(maxValue && { maxValue }) };
    return { width, height, name, isFloat, bands, decode: () => ({ ...size, data: samplesFrom(first) }) };
  });
}

/** A variable of a workspace: its images, or the reason why it has none. */
export type Variable = { name: string } & ({ images: StoredImage[] } | { unfit: string });

/** The images among the variables of a workspace. */
export function imagesAmong(variables: Variable[]): StoredImage[] {
  const images = variables.flatMap((variable) => ('images' in variable ? variable.images : []));
  const large = images.filter(({ width, height }) => Math.min(width, height) >= SHORTEST_SIDE);
  if (images.length > 0) return large.length > 0 ? large : images;
  const reasons = variables.flatMap((variable) =>
    'unfit' in variable ? `${showValue(variable.name)} ${variable.unfit}` : [],
  );
  const found = reasons.length > 0 ? `: ${reasons.slice(0, 4).join('; ')}${reasons.length > 4 ? '; …' : ''}` : '';
  throw unsupportedFile(`The file holds no array of real numbers in rows and columns${found}. Save curves as CSV.`);
}
