/** A square of `samples` × `samples` points, `step` mm apart, whose middle is at (x, y) mm. */
export interface Lattice {
  readonly samples: number;
  readonly step: number;
  readonly x: number;
  readonly y: number;
}

export interface Bounds {
  readonly left: number;
  readonly right: number;
  readonly bottom: number;
  readonly top: number;
}

/** The lattice whose outermost points lie on the longer sides of `bounds`. */
export function latticeOver({ left, right, bottom, top }: Bounds, samples: number): Lattice {
  const step = Math.max(right - left, top - bottom) / (samples - 1);
  return { samples, step, x: (left + right) / 2, y: (bottom + top) / 2 };
}

/** The coordinate, in mm, of a row or column. */
export function latticeCoordinate(lattice: Lattice, axis: 'x' | 'y', index: number): number {
  return lattice[axis] + (index - (lattice.samples - 1) / 2) * lattice.step;
}

export function latticeAxis(lattice: Lattice, axis: 'x' | 'y'): Float64Array {
  return new Float64Array(lattice.samples).map((_, index) => latticeCoordinate(lattice, axis, index));
}

/** A lattice over the same square with its points `factor` times as far apart. */
export function stretchLattice(lattice: Lattice, factor: number): Lattice {
  if (factor === 1) return lattice;
  // Each point stands for a cell, and this many cells come nearest to filling the span.
  const samples = Math.max(Math.round((lattice.samples - 1) / factor), 1);
  return { ...lattice, samples, step: lattice.step * factor };
}
