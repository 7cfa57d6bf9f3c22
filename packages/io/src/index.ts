export { readImage, type ReadImageOptions } from './image/read-image.js';
export { toCsv } from './stored/to-csv.js';
export { toJson, type CurveSet } from './stored/to-json.js';
