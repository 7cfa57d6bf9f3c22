import { PROGRESSIVE, type Segment } from './segments.js';

const SCAN = 0xda;
const JFIF = 0xe0;

/**
 * The file without the harmless faults that cameras leave, on which the library gives up as on damage: bytes between
 * segments, an unknown JFIF version, and zeros in the fields that only a progressive scan uses. With `unpadded`, a run
 * of zeros at the end of a scan is cut to one.
 */
export function tidyJpeg(segments: Segment[], unpadded: boolean): Uint8Array {
  const isProgressive = segments.some(({ marker }) => marker === PROGRESSIVE);
  const parts = segments.flatMap(({ marker, body: given, data }) => {
    const body = Uint8Array.from(given);
    const length = body.length + 2;
    if (marker === JFIF) body[5] = 1;
    if (marker === SCAN && !isProgressive && body.length >= 3) body.set([0, 63, 0], body.length - 3);
    const scan = unpadded ? data.subarray(0, data.findLastIndex((byte) => byte !== 0) + 2) : data;
    return [[0xff, marker, length >> 8, length & 255], body, marker === SCAN ? scan : []];
  });
  const whole = [[0xff, 0xd8], ...parts, [0xff, 0xd9]];
  const file = new Uint8Array(whole.reduce((total, { length }) => total + length, 0));
  let offset = 0;
  for (const part of whole) {
    file.set(part, offset);
    offset += part.length;
  }
  return file;
}
