import { codeVListing } from '../formats/code-v/listing.fixture.js';
import { codeVFile } from '../formats/interferometer/maps.fixture.js';
import { gaussianRows } from '../results/gaussian.fixture.js';
import { imatestFile, imatestJsonFile, mapperFile } from '../formats/sfr/tables.fixture.js';
import { CURVES_CSV, CURVES_JSON, LENS_JSON } from '../formats/stored/version-1.fixture.js';
import { certificateArchive, fieldAndFocusDump } from '../formats/trioptics/exports.fixture.js';
import { mtfListing, psfListing, wavefrontListing, zernikeListing } from '../formats/zemax/listing.fixture.js';

const SPOT = gaussianRows({ width: 8, height: 8, row: 3, column: 4, sigmaX: 0.8, sigmaY: 1 });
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
  'stored CSV': [CURVES_CSV],
  'stored JSON': [CURVES_JSON],
  'stored lens': [LENS_JSON],
};
