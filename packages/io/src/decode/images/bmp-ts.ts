// The BMP library with the Buffer that it reads from, as one chunk that is loaded on demand.
export { decode } from 'bmp-ts';
export { Buffer } from 'buffer/index.js';
