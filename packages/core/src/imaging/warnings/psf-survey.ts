import type { Grid } from '../../model/grid.js';

/** What the warnings of a given PSF need from all its samples. */
export interface PsfSurvey {
  /** The PSF summed across each axis, leaving a value for each of that axis's coordinates. */
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly total: number;
  /** The sum of the samples below 0, and the lowest of them, or 0. */
  readonly negative: number;
  readonly least: number;
}

const known = /* @__PURE__ */ new WeakMap<Float64Array, PsfSurvey>();

/** It takes one pass over the samples, and is kept for as long as they are. */
export function surveyOf({ data, x, y }: Grid): PsfSurvey {
  const survey = known.get(data) ?? takeSurvey(data, x.length, y.length);
  known.set(data, survey);
  return survey;
}

function takeSurvey(data: Float64Array, width: number, height: number): PsfSurvey {
  const x = new Float64Array(width);
  const y = new Float64Array(height);
  let negative = 0;
  let least = 0;
  for (let row = 0; row < height; row++) {
    const values = data.subarray(row * width, (row + 1) * width);
    let sum = 0;
    for (let column = 0; column < values.length; column++) {
      const value = values[column];
      x[column] += value;
      sum += value;
      if (value >= 0) continue;
      negative += value;
      least = Math.min(least, value);
    }
    y[row] = sum;
  }
  return { x, y, total: y.reduce((sum, value) => sum + value), negative, least };
}
