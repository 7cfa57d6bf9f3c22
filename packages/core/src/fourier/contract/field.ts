/**
 * A sampled pupil field, A · exp(i 2π φ), as the back ends take it. It is a recipe rather than an array, so that the
 * kernel can evaluate it straight into its own memory.
 */
export interface Field {
  /** The field has this many columns. It has as many rows too, except in `rowAutocorrelation`. */
  readonly samples: number;
  /** For each row, the columns that pass light, as ascending pairs: [first, past the last, first, ...]. */
  readonly runs: readonly (readonly number[])[];
  /**
   * For each row, the `degree + 1` Chebyshev coefficients of φ in waves, in a variable that goes from −1 at the row's
   * first open column to +1 at its last. Those of order 0 come first, for all rows, then those of order 1.
   */
  readonly series: ArrayLike<number>;
  readonly degree: number;
  /** Row-major waves to add to the series. */
  readonly phase: Float64Array | undefined;
  /** Row-major A, which is otherwise 1. */
  readonly amplitude: Float64Array | undefined;
}

/** A field and what its squared transform is multiplied by in a sum of intensities. */
export interface WeightedField extends Field {
  readonly weight: number;
  /** The sum of A² over the samples. */
  readonly energy: number;
}

/** The step of the series' variable from one column of a row to the next. */
export function seriesStep(runs: readonly number[]): number {
  return 2 / Math.max(runs[runs.length - 1] - 1 - runs[0], 1);
}

/** Writes φ along one row of a field, with NaN where no light passes. */
export function phaseOfRow(field: Field, row: number, into: Float64Array): void {
  const { samples, series, degree, phase } = field;
  const runs = field.runs[row];
  const step = seriesStep(runs);
  const rows = field.runs.length;
  into.fill(NaN);
  for (let r = 0; r < runs.length; r += 2) {
    for (let column = runs[r]; column < runs[r + 1]; column++) {
      const t = (column - runs[0]) * step - 1;
      let next = 0;
      let afterNext = 0;
      for (let k = degree; k > 0; k--) {
        const clenshaw = series[k * rows + row] - afterNext + 2 * t * next;
        afterNext = next;
        next = clenshaw;
      }
      into[column] = series[row] - afterNext + t * next + (phase ? phase[row * samples + column] : 0);
    }
  }
}
