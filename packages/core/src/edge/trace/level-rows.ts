import type { LevelledPlane, Plane } from '../image/plane.js';
import { fitPolynomial, type Polynomial } from './polynomial.js';
import { mean } from '../statistics.js';
import type { Trace } from './trace.js';

/** The fewest rows from which a side's tone is followed along the edge. */
const MIN_ROWS = 12;

/**
 * Scales each row so that both tones are as in the middle one. Rows meet the edge at different phases, so light that
 * changes along it would otherwise ripple the profile. `reach` is the columns that the blur takes on each side.
 */
export function levelAlong(
  plane: Plane,
  trace: Trace,
  reach: number,
): { levelled: LevelledPlane; changeAlong: number } {
  const left = toneAlong(plane, trace, -3 * reach, -reach);
  const right = toneAlong(plane, trace, reach, 3 * reach);
  if (!left || !right) return { levelled: plane, changeAlong: 0 };
  const { data, width, height } = plane;
  const middle = mean(trace.rows);
  const [base, step] = [left.at(middle), right.at(middle) - left.at(middle)];
  const [biases, gains] = [new Float64Array(height), new Float64Array(height)];
  for (let y = 0; y < height; y++) {
    const rowBase = left.at(y);
    // The bound only acts on rows far past the traced ones, or on tones that are lost in noise.
    gains[y] = 1 / Math.max(0.25, (right.at(y) - rowBase) / step);
    biases[y] = base - rowBase * gains[y];
  }
  const changeAlong = Math.abs(((right.slopeAt(middle) - left.slopeAt(middle)) * trace.rows.length) / step);
  return { levelled: { data, width, height, biases, gains }, changeAlong };
}

/** The tone against row, of the strip between two offsets from the edge. */
function toneAlong({ data, width }: Plane, trace: Trace, from: number, to: number): Polynomial | undefined {
  const length = Math.round(to - from) | 0;
  const [rows, tones]: number[][] = [[], []];
  for (const row of trace.rows) {
    const start = Math.round(trace.path.at(row) + from) | 0;
    if (start < 0 || start + length > width) continue;
    rows.push(row);
    let sum = 0;
    for (let i = row * width + start, end = i + length; i < end; i++) sum += data[i];
    tones.push(sum / length);
  }
  if (rows.length < Math.max(MIN_ROWS, trace.rows.length / 2)) return undefined;
  return fitPolynomial(rows, tones, 1);
}
