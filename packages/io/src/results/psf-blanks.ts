import { MtfError, type MtfWarning } from '@mtf-kit/core';

/** The share of a PSF's samples that may be blank. One dead column of a frame of 64 is within it. */
const MOST_BLANK = 0.02;

/** Fills the blank (NaN) samples of a PSF from their neighbours, in place, and says so. */
export function fillBlanks(data: Float64Array, width: number): MtfWarning[] {
  let count = 0;
  for (let i = 0; i < data.length; i++) if (Number.isNaN(data[i])) count++;
  if (count === 0) return [];
  if (count > Math.max(1, MOST_BLANK * data.length)) {
    const message = `${count} of the PSF's ${data.length} samples are blank (NaN), too many to fill. Set crop to leave them out or, if the file is a map of a pupil, read it as a wavefront.`;
    throw new MtfError('invalid-option', message, { option: 'as', suggested: 'wavefront' });
  }

  // A patch is filled from its rim inward.
  const valueAt = (i: number, right: number, down: number): number => {
    const column = (i % width) + right;
    return column < 0 || column >= width ? NaN : (data[i + down * width + right] ?? NaN);
  };
  let blanks: number[] = [];
  for (let i = 0; i < data.length; i++) if (Number.isNaN(data[i])) blanks.push(i);
  for (let before = Infinity; blanks.length > 0 && blanks.length < before;) {
    before = blanks.length;
    const values = blanks.map((i) => interpolate((right, down) => valueAt(i, right, down)));
    blanks.forEach((i, k) => (data[i] = values[k]));
    blanks = blanks.filter((i) => Number.isNaN(data[i]));
  }
  const message =
    count === 1
      ? '1 blank pixel was filled from its neighbours.'
      : `${count} blank pixels were filled from their neighbours.`;
  return [{ code: 'blank-pixels', message }];
}

/** By a cubic along the row and the column, which follows a peak, or else by the mean of the nearest four. */
function interpolate(near: (right: number, down: number) => number): number {
  const meanOf = (values: number[]): number => {
    const known = values.filter((value) => !Number.isNaN(value));
    return known.reduce((sum, value) => sum + value, 0) / known.length;
  };
  const cubic = (x: number, y: number): number =>
    (4 * (near(x, y) + near(-x, -y)) - near(2 * x, 2 * y) - near(-2 * x, -2 * y)) / 6;
  const smooth = meanOf([cubic(1, 0), cubic(0, 1)]);
  return Number.isNaN(smooth) ? meanOf([near(1, 0), near(-1, 0), near(0, 1), near(0, -1)]) : smooth;
}
