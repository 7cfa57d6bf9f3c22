import { toCsv, toJson } from '@mtf-kit/io';
import type { Curve } from '@mtf-kit/core';
import { encode } from 'fast-png';
import { gzipSync } from 'node:zlib';
import { bmpFile, matFile, npzFile, pgmFile, tiffFile, xlsxFile } from './binary-files.js';

/** A file that holds about `count` numbers. */
type Writer = (count: number) => string | Uint8Array;

const LENS = 'File : C:\\triplet.zmx\nTitle: Triplet\nDate : 3/4/2025\n\n';
/** Points in each curve of a file of many. */
const POINTS = 300;

const times = <T>(count: number, make: (index: number) => T): T[] =>
  Array.from({ length: Math.round(count) }, (_, index) => make(index));
const lines = (count: number, make: (index: number) => string): string => `${times(count, make).join('\n')}\n`;
const falling = (index: number, count = POINTS): string => (1 - index / (count + 1)).toFixed(6);
const sideFor = (count: number): number => 2 * Math.round(Math.sqrt(count) / 2);

/** Rows of a function of the radius, which is 1 at the middle of each side. */
function square(count: number, at: (radius: number) => number): number[][] {
  const half = sideFor(count) / 2;
  return times(2 * half, (row) => times(2 * half, (column) => at(Math.hypot(row - half, column - half) / half)));
}

const spot = (count: number): number[][] => square(count, (radius) => Math.exp(-100 * radius ** 2));
const bowl = (count: number, scale: number, outside: number): number[][] =>
  square(count, (radius) => (radius < 0.99 ? scale * (0.1 + 0.05 * radius ** 4) : outside));
const gridText = (rows: number[][], separator: string): string =>
  lines(rows.length, (row) => rows[row].map((value) => value.toExponential(4)).join(separator));

function curves(count: number): Curve[] {
  const coords = Float64Array.from(times(POINTS, (i) => i));
  const values = coords.map((coord) => Math.exp(-coord / POINTS));
  return times(count / POINTS / 2, (i) => ({ label: `Lens ${i}`, coords, values, axis: 'frequency', unit: 'cy/mm' }));
}

function zygo(count: number): Uint8Array {
  const [headerSize, side] = [834, sideFor(count)];
  const bytes = Buffer.alloc(headerSize + 4 * side * side);
  bytes.writeUInt32BE(0x881b036f, 0);
  bytes.writeUInt32BE(headerSize, 6);
  for (const offset of [68, 70]) bytes.writeUInt16BE(side, offset);
  for (const offset of [164, 176]) bytes.writeFloatBE(1, offset);
  bytes.writeFloatBE(0.6328e-6, 168);
  const phase = bowl(count, 4096, 2147483640).flat();
  phase.forEach((value, i) => bytes.writeInt32BE(Math.round(value), headerSize + 4 * i));
  return bytes;
}

function npy(count: number): Uint8Array {
  const side = sideFor(count);
  const header = `{'descr': '<f8', 'fortran_order': False, 'shape': (${side}, ${side}), }`.padEnd(118);
  const samples = Buffer.from(Float64Array.from(spot(count).flat()).buffer);
  return Buffer.concat([Buffer.from(`\x93NUMPY\x01\0\x76\0${header}`, 'latin1'), samples]);
}

function certificate(count: number): string {
  const row = (...cells: (string | number)[]): string => `<tr><td>${cells.join('</td><td>')}</td></tr>`;
  const rows = lines(POINTS, (i) => row(i, falling(i)));
  const table = `<b>Measurement Table: MTF vs. Frequency</b><table>${row('Freq. (lp/mm)', 'MTF 1')}${rows}</table>`;
  const page = `<html><body>${lines(count / POINTS / 2, () => table)}</body></html>`;
  return `MIME-Version: 1.0\nContent-Type: text/html\n\n${page}\n`;
}

/** Each format with how many numbers a usual large file of it holds. */
export const EXPORTS: Record<string, readonly [usual: number, write: Writer]> = {
  'Zemax PSF': [
    256 ** 2,
    (count) =>
      `Listing of Huygens PSF Data\n\n${LENS}0.5500 µm at 0.00 (deg).\nData spacing is 0.250 µm.\n` +
      `Image grid size: ${sideFor(count)} by ${sideFor(count)}\n\n${gridText(spot(count), '\t')}`,
  ],
  'Zemax wavefront': [
    256 ** 2,
    (count) =>
      `Listing of Wavefront Map Data\n\n${LENS}0.5500 µm at 0.00 (deg)\n` +
      `Pupil grid size: ${sideFor(count)} by ${sideFor(count)}\n\n${gridText(bowl(count, 1, 0), '\t')}`,
  ],
  'Zemax MTF': [
    20_000,
    (count) => {
      const rows = lines(POINTS, (i) => [i, falling(i), falling(i)].join('\t'));
      const block = (i: number): string => `Field: ${i} (deg)\nSpatial Frequency\tTangential\tSagittal\n${rows}`;
      const header = `Polychromatic Diffraction MTF\n\n${LENS}Spatial Frequency units are cycles per mm.\n\n`;
      return header + lines(count / POINTS / 3, block);
    },
  ],
  'Trioptics certificate': [10_000, certificate],
  'Trioptics field and focus': [
    21 * 21 * POINTS,
    (count) => {
      const values = times(POINTS, falling).join('\t');
      const pair = (i: number): string =>
        `ImgHeight\t${Math.floor(i / 21)}\tObjAngle\t0\tFocPos\t${i % 21}\tFreqPitch\t2.5\nMTF\t${values}`;
      return lines(count / POINTS, pair);
    },
  ],
  'Zygo .dat': [400 ** 2, zygo],
  'Code V .int': [
    256 ** 2,
    (count) => {
      const rows = bowl(count, 10_000, -32768).map((row) => row.map(Math.round).join(' '));
      return `Map\nGRD ${rows.length} ${rows.length} WFR WVL 0.5 SSZ 10000 NDA -32768\n${rows.join('\n')}\n`;
    },
  ],
  'MTF Mapper': [1000 * 65, (count) => lines(count / 65, () => `4 ${times(64, falling).join(' ')}`)],
  Imatest: [
    10_000,
    (count) => {
      const rows = lines(count / 2, (i) => `${i / count},${falling(i, count)}`);
      return `Imatest,5.2,Master\n\nCy/Pxl,MTF (Y)\n${rows}\nFile,chart.tif\n`;
    },
  ],
  'CSV of curves': [
    30_000,
    (count) => `Frequency (cy/mm),T,S\n${lines(count / 3, (i) => [i, falling(i, count), falling(i, count)].join())}`,
  ],
  'CSV of many curves': [
    30_000,
    (count) => {
      const names = times(count / POINTS, (k) => `Lens ${k}`);
      return `Frequency (cy/mm),${names.join()}\n${lines(POINTS, (i) => [i, ...names.map(() => falling(i))].join())}`;
    },
  ],
  'CSV grid': [256 ** 2, (count) => gridText(spot(count), ',')],
  'CSV list of x, y and value': [
    3 * 128 ** 2,
    (count) => {
      const rows = spot(count / 3).flatMap((row, y) => row.map((value, x) => [x, y, value]));
      return `x,y,Intensity\n${gridText(rows, ',')}`;
    },
  ],
  'CSV wavefront with zeros outside': [256 ** 2, (count) => `OPD (waves)\n${gridText(bowl(count, 1, 0), ',')}`],
  'CSV wavefront with blanks outside': [256 ** 2, (count) => `OPD (waves)\n${gridText(bowl(count, 1, NaN), ',')}`],
  'CSV edge profile on uneven steps': [
    30_000,
    (count) => {
      const position = (i: number): number => 40 * ((i + 0.3 * Math.sin(i)) / count - 0.25);
      return `Position (um),ESF\n${lines(count / 2, (i) => `${position(i)},${Math.tanh(position(i)).toFixed(6)}`)}`;
    },
  ],
  'CSV of digitised pairs': [
    30_000,
    (count) => {
      const pairs = (make: (k: number) => string): string => times(count / POINTS / 2, make).join();
      const rows = lines(POINTS, (i) => pairs((k) => `${i + k / count},${falling(i)}`));
      return `${pairs((k) => `Lens ${k},`)}\n${pairs(() => 'X,Y')}\n${rows}`;
    },
  ],
  'CSV of MTF among other tables': [
    30_000,
    (count) => {
      const rows = lines(POINTS, (i) => `${i},${falling(i)}`);
      return lines(count / POINTS / 4, () => `Frequency (cy/mm),MTF\n${rows}\nField (mm),Distortion\n${rows}`);
    },
  ],
  'CSV of Zernike terms': [2 * 37, (count) => `Noll,Coefficient (waves)\n${lines(count / 2, (i) => `${i + 1},0.001`)}`],
  'Imatest JSON': [
    30_000,
    (count) => {
      const values = times(POINTS, (i) => Number(falling(i)));
      const lists = {
        MTFfreq_CP: times(POINTS, (i) => i / POINTS),
        MTF_Interpolated: times(count / POINTS, () => values),
      };
      return JSON.stringify({ sfrplusResults: lists });
    },
  ],
  'mtf-kit CSV': [20_000, (count) => toCsv(curves(count))],
  'mtf-kit JSON': [100_000, (count) => toJson(curves(count))],
  '.npy': [512 ** 2, npy],
  '.npy in gzip': [512 ** 2, (count) => gzipSync(npy(count))],
  '.npz': [512 ** 2, (count) => npzFile(npy(count))],
  MATLAB: [512 ** 2, (count) => matFile(spot(count))],
  '.xlsx': [30_000, (count) => xlsxFile(times(count / 2, (i) => [i, Number(falling(i, count))]))],
  BMP: [512 ** 2, (count) => bmpFile(spot(count))],
  PGM: [512 ** 2, (count) => pgmFile(spot(count))],
  'TIFF in deflate': [512 ** 2, (count) => tiffFile(spot(count))],
  '16-bit PNG': [
    512 ** 2,
    (count) => {
      const data = Uint16Array.from(spot(count).flat(), (value) => 60_000 * value);
      return encode({ width: sideFor(count), height: sideFor(count), data, channels: 1, depth: 16 });
    },
  ],
};
