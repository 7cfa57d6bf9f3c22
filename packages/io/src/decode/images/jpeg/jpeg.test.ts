import { createHash } from 'node:crypto';
import { expect, it } from 'vitest';
import { jpegFile } from '../files.fixture.js';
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

const flat = (side, value) => jpegFile({ width: side, height: side, values: Array(side * side).fill(value) });

/** A picture of 50s, whose index lists `second` as being of a type of CIPA DC-007. */
function multiPicture(type, second) {
  const first = flat(32, 50);
  const start = Buffer.from(
    'ffd8ffe200404d504600' + '4d4d002a00000008' + '0001b0020007000000200000001a00000000',
    'hex',
  );
  const entries = Buffer.alloc(32);
  entries.writeUInt32BE(0x20030000, 0);
  entries.writeUInt32BE(type, 16);
  entries.writeUInt32BE(second.length, 20);
  entries.writeUInt32BE(start.length + 32 + first.length - 2 - 10, 24);
  return Buffer.concat([start, entries, first.subarray(2), second]);
}

it.each([0x020002, 0])('an MPO file with a second picture of type %i warns, and plane picks it', async (type) => {
  const bytes = multiPicture(type, flat(32, 200));
  const [first, second] = [await readImage(bytes), await readImage(bytes, { plane: 2 })];
  expect([first.data[0], second.data[0]]).toEqual([50, 200]);
  expect(first.warnings).toMatchObject([{ code: 'first-of-stack', option: 'plane' }]);
  expect((await readImage(bytes.subarray(0, -20))).data[0]).toBe(50);
  await expect(readImage(bytes.subarray(0, -20), { plane: 2 })).rejects.toMatchObject({ code: 'truncated-file' });
});

it.each([
  ['a large thumbnail', 0x40010002, flat(32, 200)],
  ['a small untyped picture', 0, flat(16, 200)],
  ['a gain map', 0, Buffer.concat([Buffer.from('\xff\xd8\xff\xe1\0\x08\0hdrgm', 'latin1'), flat(32, 9).subarray(2)])],
  ['a picture that was dropped', 0x020002, Buffer.alloc(0)],
])('a JPEG whose index lists %s holds one image', async (_, type, second) => {
  expect((await readImage(multiPicture(type, second))).warnings ?? []).toEqual([]);
});
