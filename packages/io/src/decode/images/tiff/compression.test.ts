import { expect, it } from 'vitest';
import { expandLzw } from './compression.js';

/** Packs codes as TIFF 6.0 does: they widen one code before the table needs it. */
function packed(codes) {
  let sinceClear = 0;
  const bits = codes.map((code) => {
    const width = 9 + [254, 766, 1790].filter((count) => sinceClear >= count).length;
    sinceClear = code === 256 ? 0 : sinceClear + 1;
    return code.toString(2).padStart(width, '0');
  });
  return Uint8Array.from(bits.join('').match(/.{1,8}/g), (octet) => parseInt(octet.padEnd(8, '0'), 2));
}

it('expands the example of TIFF 6.0, section 13', () => {
  expect([...expandLzw(packed([256, 7, 258, 8, 8, 258, 6, 6, 257]), 99)]).toEqual([7, 7, 7, 8, 8, 7, 7, 6, 6]);
});

it('goes on when the table is full before it is cleared', () => {
  const literals = Array.from({ length: 3845 }, (_, i) => i % 251);
  const expanded = expandLzw(packed([256, ...literals, 4095, 256, 9, 258, 257]), 9999);
  expect([...expanded]).toEqual([...literals, literals[3837], literals[3838], 9, 9, 9]);
});

it('refuses a code that is not yet in the table', () => {
  expect(() => expandLzw(packed([256, 7, 300, 257]), 99)).toThrow(/damaged/);
});
