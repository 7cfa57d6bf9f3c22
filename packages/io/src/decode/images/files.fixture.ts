import { encode as encodePng } from 'fast-png';
import jpeg from 'jpeg-js';
import { deflateSync } from 'node:zlib';

// Each builder takes `values` interleaved, from the top row down.

function crc32(bytes) {
  let crc = ~0;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return ~crc >>> 0;
}

function numbers(type, values, littleEndian = false) {
  const size = Number(/\d+/.exec(type)) / 8;
  const view = new DataView(new ArrayBuffer(size * values.length));
  values.forEach((value, i) => view[`set${type}`](i * size, value, littleEndian));
  return Buffer.from(view.buffer);
}

export function pngFile({ width, height, values, channels = 1, depth = 8, chunks = {} }) {
  const data = (depth === 8 ? Uint8Array : Uint16Array).from(values);
  const file = encodePng({ width, height, channels, depth, data });
  const extra = Object.entries(chunks).flatMap(([type, body]) => {
    const typed = Buffer.concat([Buffer.from(type), Buffer.from(body)]);
    return [numbers('Uint32', [body.length]), typed, numbers('Uint32', [crc32(typed)])];
  });
  return Buffer.concat([file.subarray(0, 33), ...extra, file.subarray(33)]);
}

/** A TIFF header and directory, with its long values after it. `payload` starts at byte 8. */
export function tiffWithTags(tags, payload = Buffer.alloc(0), littleEndian = true) {
  const pack = (type, values) => numbers(type, values, littleEndian);
  const entries = Object.entries(tags).map(([tag, values]) => [Number(tag), [values].flat()]);
  let next = 8 + payload.length + 2 + 12 * entries.length + 4;
  const directory = entries.map(([tag, values]) => {
    const inline = values.length === 1 ? values[0] : (next += 4 * values.length) - 4 * values.length;
    return Buffer.concat([pack('Uint16', [tag, 4]), pack('Uint32', [values.length, inline])]);
  });
  const long = entries.filter(([, values]) => values.length > 1).map(([, values]) => pack('Uint32', values));
  const header = [Buffer.from(littleEndian ? 'II' : 'MM'), pack('Uint16', [42]), pack('Uint32', [8 + payload.length])];
  return Buffer.concat([...header, payload, pack('Uint16', [entries.length]), ...directory, Buffer.alloc(4), ...long]);
}

/** Clears the table before every byte, so that each code is a literal of nine bits. */
function lzw(bytes) {
  const bits = [...[...bytes].flatMap((byte) => [256, byte]), 257]
    .map((code) => code.toString(2).padStart(9, '0'))
    .join('');
  return Buffer.from(bits.match(/.{1,8}/g).map((octet) => parseInt(octet.padEnd(8, '0'), 2)));
}

function packBits(bytes) {
  const runs = bytes.toString('latin1').match(/([^])\1{0,100}/g);
  return Buffer.from(runs.flatMap((run) => [(257 - run.length) % 256, run.charCodeAt(0)]));
}

const COMPRESSIONS = {
  none: [1, (bytes) => bytes],
  lzw: [5, lzw],
  deflate: [8, deflateSync],
  packbits: [32773, packBits],
};

/** In strips of two rows, or in square tiles. */
export function tiffFile({
  width,
  height,
  values,
  channels = 1,
  type = 'Uint8',
  compression = 'none',
  tile,
  planar,
  littleEndian = true,
  predictor,
  tags,
}) {
  const [code, compress] = COMPRESSIONS[compression];
  const [across, down] = tile ? [tile, tile] : [width, 2];
  const all = Array.from({ length: channels }, (_, channel) => channel);
  const blocks = [];
  for (const plane of planar ? all.map((channel) => [channel]) : [all]) {
    for (let top = 0; top < height; top += down) {
      for (let left = 0; left < width; left += across) {
        const samples = [];
        for (let y = top; y < (tile ? top + down : Math.min(top + down, height)); y++) {
          const at = (x, channel) =>
            x >= left && x < width && y < height ? values[(y * width + x) * channels + channel] : 0;
          for (let x = left; x < left + across; x++)
            samples.push(...plane.map((channel) => at(x, channel) - (predictor ? at(x - 1, channel) : 0)));
        }
        blocks.push(compress(numbers(type, samples, littleEndian)));
      }
    }
  }
  const sizes = blocks.map(({ length }) => length);
  const offsets = sizes.map((_, i) => sizes.slice(0, i).reduce((sum, size) => sum + size, 8));
  const layout = tile ? { 322: tile, 323: tile, 324: offsets, 325: sizes } : { 273: offsets, 278: down, 279: sizes };
  const coding = {
    258: Number(/\d+/.exec(type)),
    259: code,
    317: predictor ? 2 : 1,
    339: { U: 1, I: 2, F: 3 }[type[0]],
  };
  const picture = { 256: width, 257: height, 262: channels < 3 ? 1 : 2, 277: channels, 284: planar ? 2 : 1 };
  return tiffWithTags({ ...picture, ...coding, ...layout, ...tags }, Buffer.concat(blocks), littleEndian);
}

export function jpegFile({ width, height, values, orientation }) {
  const data = Buffer.from(values.flatMap((value) => [value, value, value, 255]));
  const exifBuffer = orientation && Buffer.concat([Buffer.from('Exif\0\0'), tiffWithTags({ 274: orientation })]);
  return jpeg.encode({ width, height, data, exifBuffer }, 100).data;
}

export function npyFile({ width, height, values, dtype = '<f8', fortran = false, shape = [height, width] }) {
  const header = `{'descr': '${dtype}', 'fortran_order': ${fortran ? 'True' : 'False'}, 'shape': (${shape.join(', ')}), }\n`;
  const ordered = fortran ? values.map((_, i) => values[(i % height) * width + Math.floor(i / height)]) : values;
  const type = `${{ f: 'Float', c: 'Float', i: 'Int', u: 'Uint' }[dtype[1]]}${8 * dtype[2]}`;
  const start = [
    Buffer.from('\x93NUMPY\x01\0', 'latin1'),
    numbers('Uint16', [header.length], true),
    Buffer.from(header),
  ];
  return Buffer.concat([...start, numbers(type, ordered, dtype[0] === '<')]);
}

export function fitsHeader(cards) {
  const lines = Object.entries(cards).map(([keyword, value]) =>
    `${keyword.padEnd(8)}= ${value} / a comment`.padEnd(80),
  );
  return Buffer.from(`${lines.join('')}END`.padEnd(2880));
}

export function fitsFile({ width, height, values, type = 'Int16', first = { SIMPLE: 'T' }, cards }) {
  const bits = Number(/\d+/.exec(type)) * (type[0] === 'F' ? -1 : 1);
  const bottomUp = values.map((_, i) => values[(height - 1 - Math.floor(i / width)) * width + (i % width)]);
  const data = numbers(type, bottomUp);
  const header = fitsHeader({ ...first, BITPIX: bits, NAXIS: 2, NAXIS1: width, NAXIS2: height, ...cards });
  return Buffer.concat([header, data, Buffer.alloc(2880 - (data.length % 2880))]);
}
