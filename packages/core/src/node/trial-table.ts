import { MtfError, type Curve } from '@mtf-kit/core';

/** The MTF of every trial at some frequencies, along one axis. */
export interface TrialTable {
  /** In cy/mm. */
  frequencies: Float64Array;
  /** The unperturbed lens's MTF at each frequency. */
  nominal: Float64Array;
  /** For each frequency, a value for each trial. */
  columns: Float64Array[];
  /** Takes in one trial's slice, which has the coordinates of the nominal one. */
  add: (trial: number, slice: Curve) => void;
}

/** Reads slices as `exactX` does: linearly between their points, and as 0 past the cutoff. */
function readerAt(coords: Float64Array, frequency: number, cutoff: number): (values: Float64Array) => number {
  const last = coords.length - 1;
  const index = (Math.abs(frequency) / coords[last]) * last;
  if (index > last * (1 + 1e-12)) {
    if (Math.abs(frequency) >= cutoff) return () => 0;
    throw new MtfError(
      'out-of-range',
      `The lens's MTF reaches ${coords[last]} cy/mm, short of ${frequency}. Raise focus.Q to 2.`,
      { option: 'focus.Q', suggested: 2 },
    );
  }
  const before = Math.min(Math.floor(index), last - 1);
  return (values) => Math.max(values[before] + (values[before + 1] - values[before]) * (index - before), 0);
}

export function trialTable(nominal: Curve, cutoff: number, frequencies: Float64Array, trials: number): TrialTable {
  const readers = Array.from(frequencies, (frequency) => readerAt(nominal.coords, frequency, cutoff));
  const columns = readers.map(() => new Float64Array(trials));
  return {
    frequencies,
    nominal: Float64Array.from(readers, (read) => read(nominal.values)),
    columns,
    add: (trial, { values }) => readers.forEach((read, k) => (columns[k][trial] = read(values))),
  };
}
