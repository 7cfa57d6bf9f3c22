import { viewOf } from '../../input/bytes.js';
import { invalidFile, truncatedFile } from '../../input/errors.js';

export const PROGRESSIVE = 0xc2;
export const LOSSLESS = 0xc3;
const END_OF_IMAGE = 0xd9;

export interface Segment {
  marker: number;
  body: Uint8Array;
  /** What lies between it and the next segment: after a scan's header, its compressed data. */
  data: Uint8Array;
}

export function damaged(reason: string): Error {
  return invalidFile(`The JPEG is damaged: ${reason}.`);
}

export function isFrame({ marker }: Segment): boolean {
  return marker >= 0xc0 && marker <= 0xcf && ![0xc4, 0xc8, 0xcc].includes(marker);
}

const isRestart = (marker: number): boolean => marker >= 0xd0 && marker <= 0xd7;

/** Each segment in turn, up to the end of the first picture. */
export function* segmentsOf(bytes: Uint8Array): Generator<Segment> {
  for (let offset = nextMarker(bytes, 2); bytes[offset + 1] !== END_OF_IMAGE;) {
    const end = offset + 4 > bytes.length ? Infinity : offset + 2 + viewOf(bytes).getUint16(offset + 2);
    if (end > bytes.length) throw truncatedFile(`more of the JPEG after byte ${bytes.length}`);
    const next = nextMarker(bytes, end);
    yield { marker: bytes[offset + 1], body: bytes.subarray(offset + 4, end), data: bytes.subarray(end, next) };
    offset = next;
  }
}

/** Passes over compressed data, in which 0xff is followed by 0, by a restart marker or by padding. */
function nextMarker(bytes: Uint8Array, from: number): number {
  for (let offset = bytes.indexOf(0xff, from); offset >= 0; offset = bytes.indexOf(0xff, offset + 1)) {
    const next = bytes[offset + 1];
    if (next !== 0 && next !== 0xff && !isRestart(next)) return offset;
  }
  return bytes.length;
}
