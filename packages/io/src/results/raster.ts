/** Samples as a picture or a listing has them, the top row first. */
export interface Raster {
  width: number;
  height: number;
  at(row: number, column: number): number;
}

export function rasterOfRows(rows: readonly ArrayLike<number>[]): Raster {
  return { width: rows[0].length, height: rows.length, at: (row, column) => rows[row][column] };
}

/** The samples in a Grid's order, in which +y is up and so the bottom row comes first. */
export function bottomUp({ width, height, at }: Raster): Float64Array {
  const data = new Float64Array(width * height);
  for (let row = 0; row < height; row++) {
    for (let column = 0; column < width; column++) data[(height - 1 - row) * width + column] = at(row, column);
  }
  return data;
}

/** An ascending axis whose 0 lies at the index `origin`. */
export function evenAxis(length: number, step: number, origin: number): Float64Array {
  return new Float64Array(length).map((_, index) => (index - origin) * step);
}

export function scaledBy(raster: Raster, factor: number): Raster {
  return { ...raster, at: (row, column) => factor * raster.at(row, column) };
}
