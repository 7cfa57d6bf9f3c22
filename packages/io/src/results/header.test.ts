import { expect, it } from 'vitest';
import { fitsFile, tiffFile } from '../decode/images/files.fixture.js';
import { codeVListing } from '../formats/code-v/listing.fixture.js';
import { codeVFile, zygoFile } from '../formats/interferometer/maps.fixture.js';
import { imatestFile } from '../formats/sfr/tables.fixture.js';
import { toJson } from '../formats/stored/to-json.js';
import { certificatePage } from '../formats/trioptics/exports.fixture.js';
import { mtfListing, psfListing, wavefrontListing, zernikeListing } from '../formats/zemax/listing.fixture.js';
import { read } from '../read/read.js';
import { gaussianRows } from './gaussian.fixture.js';

const ZEMAX = { title: '0.9 µm annular test, 8 by 8', date: '3/4/2025' };
const TABLE = 'lp/mm,MTF\n0,1\n10,0.8\n';
const tilt = (x) => 0.1 * x;

function zygoPart() {
  const bytes = zygoFile(tilt);
  bytes.writeUInt32BE(Date.UTC(2025, 2, 4, 12) / 1000, 76);
  bytes.write('Primary', 258);
  bytes.write('M-017', 320);
  return bytes;
}

const SAMPLE =
  '<pre>Time/Date : 10:15  March 04, 2025\nSample ID : Triplet 50\nInstrument S/N : 99\nWavelength : 546 nm</pre>';

it.each([
  ['Zemax MTF', mtfListing(), { ...ZEMAX, wavelengths: [0.4861, 0.6563] }],
  ['Zemax PSF', psfListing(), { ...ZEMAX, wavelengths: [0.45, 0.65] }],
  ['Zemax wavefront', wavefrontListing(tilt), { ...ZEMAX, wavelengths: [0.5] }],
  ['Zemax Zernike', zernikeListing(), { ...ZEMAX, wavelengths: [0.55] }],
  ['Zygo', zygoPart(), { title: 'Primary', wavelengths: [0.5], date: '2025-03-04', serialNumber: 'M-017' }],
  ['Code V', codeVFile(tilt), { title: 'A title', wavelengths: [0.5] }],
  ['Code V MTF', codeVListing(), { title: 'A triplet', wavelengths: [0.55], date: '04-Mar-25' }],
  [
    'Trioptics',
    certificatePage().replace('<body>', `<body>${SAMPLE}`),
    { title: 'Triplet 50', wavelengths: [0.546], date: '10:15 March 04, 2025' },
  ],
  ['Imatest', imatestFile(), { date: '03/04/2025 10:15' }],
  [
    'CSV',
    `Lens,"Triplet, 50 mm"\nSerial number,0042\nWavelength (nm),546\n${TABLE}`,
    { title: 'Triplet, 50 mm', wavelengths: [0.546], serialNumber: '0042' },
  ],
  ['titled CSV', `Triplet at f/4,\n${TABLE}`, { title: 'Triplet at f/4' }],
  ['bare CSV', TABLE, undefined],
])('keeps what a %s file says of its lens, also through JSON', async (_, contents, header) => {
  const result = await read(contents, { fNumber: 4, samples: 16, pad: 1 });
  expect(result.header).toEqual(header);
  expect((await read(toJson(result))).header).toEqual(header);
});

const SPOT = {
  width: 32,
  height: 32,
  values: gaussianRows({ width: 32, height: 32, row: 16, column: 16 })
    .flat()
    .map((light) => Math.round(200 * light)),
};
const headerOf = async (bytes) => (await read(bytes, { as: 'psf', pitch: 1, pad: 1 })).header;

it("keeps a FITS file's object, date and serial number", async () => {
  const cards = { OBJECT: "'Ann''s f/4  '", 'DATE-OBS': "'2025-03-04T10:15:00'", SERIALNO: "'0042'" };
  expect(await headerOf(fitsFile({ ...SPOT, cards }))).toEqual({
    title: "Ann's f/4",
    date: '2025-03-04T10:15:00',
    serialNumber: '0042',
  });
});

it.each([
  [{ WAVELEN: '5.5D-7 / Mean wavelength in meters' }, [0.55]],
  [{ WAVELENG: '550 / [nm]' }, [0.55]],
  [{ WAVELNTH: 5500, WAVEUNIT: "'Angstrom'" }, [0.55]],
  [{ LAMBDA: "'0.55 um'" }, [0.55]],
  [{ WAVELEN: 550 }, undefined],
])('takes the FITS cards %j as the wavelengths %j', async (cards, wavelengths) => {
  expect((await headerOf(fitsFile({ ...SPOT, cards })))?.wavelengths).toEqual(wavelengths);
});

it.each([
  ['Triplet at f/4', 'Triplet at f/4'],
  ['ImageJ=1.54\nunit=um', undefined],
  ['{"shape": [32, 32]}', undefined],
])("keeps a TIFF's date, and takes the description %j as the title %j", async (description, title) => {
  const date = '2025:03:04 10:15:00';
  const tags = { 270: [...Buffer.from(`${description}\0`)], 306: [...Buffer.from(`${date}\0`)] };
  expect(await headerOf(tiffFile({ ...SPOT, tags }))).toEqual({ title, date });
});
