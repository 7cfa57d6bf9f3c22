import { createHash } from 'node:crypto';
import { expect, it } from 'vitest';
import { readImage } from '../read-image.js';
import { ENCODED } from './encoded.fixture.js';

const FILES = ENCODED.map(({ base64, ...rest }) => ({ ...rest, bytes: Buffer.from(base64, 'base64') }));

it.each(FILES)("a JPEG that is $name gives libjpeg-turbo's samples", async ({ bytes, sha1 }) => {
  const { width, height, data } = await readImage(bytes);
  expect([width, height, createHash('sha1').update(data).digest('hex')]).toEqual([19, 17, sha1]);
});

it.each(FILES)('a JPEG that is $name is refused when its last scan has lost its end', async ({ bytes }) => {
  const spliced = Buffer.concat([bytes.subarray(0, -8), bytes.subarray(-2)]);
  await expect(readImage(spliced)).rejects.toThrow(/JPEG is damaged/);
});

const markerAt = (bytes, marker) => bytes.indexOf(Buffer.from([0xff, marker]));
const inserted = (bytes, at, count) => Buffer.concat([bytes.subarray(0, at), Buffer.alloc(count), bytes.subarray(at)]);
const withByte = (bytes, at, value) => bytes.map((byte, i) => (i === at ? value : byte));

it.each([
  ['bytes between its segments', (bytes) => inserted(bytes, markerAt(bytes, 0xdb), 3)],
  ['padding after its scan', (bytes) => inserted(bytes, bytes.length - 2, 40)],
  ['bytes after its end', (bytes) => inserted(bytes, bytes.length, 40)],
  ['an unknown JFIF version', (bytes) => withByte(bytes, 11, 2)],
  ['a scan that claims no frequencies', (bytes) => withByte(bytes, markerAt(bytes, 0xda) + 12, 0)],
])('a JPEG with %s reads like a clean one', async (_, fault) => {
  const { bytes, sha1 } = FILES.find(({ name }) => name.includes('restart'));
  const { data } = await readImage(fault(bytes));
  expect(createHash('sha1').update(data).digest('hex')).toBe(sha1);
});
