/** Samples over a plane. Both axes ascend, so row 0 is the lowest y. */
export interface Grid {
  /** Row-major: `data[row * x.length + column]`. */
  readonly data: Float64Array;
  readonly x: Float64Array;
  readonly y: Float64Array;
}

/** A Grid as a caller gives it. The axes may come in any order. */
export interface GridInput {
  /** Flat and row-major, or an array of rows. */
  data: ArrayLike<number> | readonly ArrayLike<number>[];
  x: ArrayLike<number>;
  y: ArrayLike<number>;
}
