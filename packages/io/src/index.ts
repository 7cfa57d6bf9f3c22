export { readImage, type ReadImageOptions } from './decode/images/read-image.js';
export type { Header, Photograph, ReadResult } from './results/read-result.js';
export type { ReadOptions } from './options/options.js';
export { readGrid, type PlainGrid, type ReadGridOptions } from './read/read-grid.js';
export { read } from './read/read.js';
export { standardCurves } from './results/standard-curves.js';
export { lensToJson, readLens } from './formats/stored/lens.js';
export { toCsv } from './formats/stored/to-csv.js';
export { toJson, type CurveSet } from './formats/stored/to-json.js';
