import { codeVListing } from '../formats/code-v/listing.fixture.js';
import { codeVFile } from '../formats/interferometer/maps.fixture.js';
import { gaussianRows } from '../results/gaussian.fixture.js';
import { imatestFile, imatestJsonFile, mapperFile } from '../formats/sfr/tables.fixture.js';
import { CURVES_CSV, CURVES_JSON, LENS_JSON } from '../formats/stored/version-1.fixture.js';
import { certificateArchive, fieldAndFocusDump } from '../formats/trioptics/exports.fixture.js';
import { mtfListing, psfListing, wavefrontListing, zernikeListing } from '../formats/zemax/listing.fixture.js';

const SPOT = gaussianRows({ width: 8, height: 8, row: 3, column: 4, sigmaX: 0.8, sigmaY: 1 });
const POSITIONS = Array.from({ length: 21 }, (_, i) => i - 10);
const ACROSS = Array.from({ length: 11 }, (_, i) => (i - 5) / 5);
const BOWL = ACROSS.map((y) => ACROSS.map((x) => (Math.hypot(x, y) <= 1 ? 0.05 + 0.1 * x * x + 0.2 * y : 0)));
const fixedRows = (rows) => rows.map((row) => `${row.map((value) => value.toFixed(4)).join(',')}\n`).join('');

/** Enough for every file here, and small enough to be quick. */
export const OPTIONS = { fNumber: 4, samples: 16, pad: 1, orientation: 'sagittal' };

/** A small file of each text format, with any options of its own. */
export const TEXT_FILES = {
  'Zemax PSF': [psfListing({ rows: SPOT })],
  'Zemax wavefront': [wavefrontListing((x, y) => 0.1 * x * x + 0.2 * y + 0.01, { size: 8 })],
  'Zemax Zernike': [zernikeListing()],
  'Zemax MTF': [mtfListing()],
  'Zemax through focus': [mtfListing('focus')],
  'Zemax field': [mtfListing('field')],
  'Trioptics certificate': [certificateArchive()],
  'Trioptics field and focus': [fieldAndFocusDump()],
  'Code V': [codeVFile((x, y) => 0.1 * x * y, { size: 9 })],
  'Code V MTF': [codeVListing()],
  'MTF Mapper': [mapperFile({ angles: [5, 85] })],
  Imatest: [imatestFile()],
  'Imatest JSON': [imatestJsonFile()],
  'CSV curves': [
    `Frequency (cy/mm),Tangential,Sagittal\n${fixedRows([0, 1, 2, 3, 4, 5, 6].map((k) => [250 * k, 1 - k / 8, 1 - k / 7]))}`,
  ],
  'CSV grid': [fixedRows(SPOT), { pitch: 2 }],
  'CSV list': [
    `x (um),y (um),Intensity\n${fixedRows(SPOT.flatMap((row, y) => row.map((value, x) => [2 * x, 2 * y, value])))}`,
  ],
  'CSV wavefront': [fixedRows(BOWL), { opdUnit: 'waves', wavelength: 0.5 }],
  'CSV line spread': [
    `Position (µm),Intensity\n${fixedRows(POSITIONS.map((x) => [x, 0.1 + Math.exp(-(x ** 2) / 4)]))}`,
  ],
  'CSV edge profile': [`Position (µm),ESF\n${fixedRows(POSITIONS.map((x) => [x, 1 / (1 + Math.exp(-1.5 * x))]))}`],
  'CSV Zernike': ['Noll,Coefficient (waves)\n4,0.050\n6,0.030\n7,-0.040\n', { wavelength: 0.5 }],
  'CSV pairs': [
    'Sagittal,,Tangential,\nX,Y,X,Y\n0.2,0.99,0.1,0.98\n10.4,0.90,12.1,0.80\n20.3,0.75,24.9,0.55\n',
    { unit: 'cy/mm' },
  ],
  'stored CSV': [CURVES_CSV],
  'stored JSON': [CURVES_JSON],
  'stored lens': [LENS_JSON],
};
