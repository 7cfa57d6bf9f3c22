import { describe, expect, it } from 'vitest';
import { chartFile, edgeFile } from '../../../../tools/testing/photographs.fixture.js';
import { fitsFile, npyFile, pngFile } from '../decode/images/files.fixture.js';
import { zygoFile } from '../formats/interferometer/maps.fixture.js';
import { mapperFile } from '../formats/sfr/tables.fixture.js';
import { wavefrontListing } from '../formats/zemax/listing.fixture.js';
import { READ_OPTIONS } from '../options/options.js';
import { gaussianRows } from '../results/gaussian.fixture.js';
import { read } from './read.js';
import { OPTIONS, TEXT_FILES } from './text-files.fixture.js';

const region = (x) => ({ x, y: 10, width: 60, height: 60 });
const softChart = (top) => ({
  label: 'chart',
  axis: 'frequency',
  unit: 'cy/mm',
  coords: Float64Array.of(0, 1e4),
  values: Float64Array.of(1, top),
});
const catalogue = (index) => `NM TRIAL 1 0 1.5 60\nCD ${index ** 2} 0 0 0 0 0\nLD 0.3 2\n`;

/** Two values of each option, which no file can answer alike if it applies them. */
const VALUES = {
  as: ['psf', 'curves'],
  plane: [1, 2],
  opdUnit: ['nm', 'um'],
  zeros: ['outside', 'open'],
  ordering: ['ansi', 'fringe'],
  normalized: [true, false],
  roi: [region(20), region(22)],
  regions: [[{ name: 'a', ...region(20) }], [{ name: 'b', ...region(22) }]],
  standard: [true, false],
  fitOrder: [1, 4],
  bayer: ['rggb', 'grbg'],
  blackLevel: [0, 1000],
  toneTable: [1, 2].map((power) => [0, 0.3, 0.6, 1].map((level) => [65535 * level, level ** power])),
  chartContrast: [3, 6],
  chartMtf: [softChart(0.9), softChart(0.5)],
  magnification: [0.1, 0.5],
  pitch: [3, 7],
  fNumber: [3, 7],
  wavelength: [0.45, 0.7],
  dia: [3, 7],
  obscuration: [0.3, 0.5],
  samples: [12, 20],
  Q: [2, 3],
  precision: ['single', 'double'],
  pad: [1, 2],
  unit: ['cy/px', 'cy/mrad'],
  percent: [true, false],
  orientation: ['tangential', 'x'],
  table: ['curves', 'grid'],
  decimal: ['.', ','],
  encoding: ['windows-1252', 'windows-1251'],
  background: [0.001, 0.002],
  recentre: [true, false],
  crop: [5, 6],
  gamma: [1, 2.2],
  surface: ['mirror', 'wavefront'],
  remove: [['tilt'], ['power']],
  glass: [catalogue(1.5), catalogue(1.51)],
  configuration: [1, 2],
  defocus: [0, 20],
  bestFocus: [10, 60],
  clip: [true, false],
};
/** These can contradict a file, or ask for what it does not have. */
const MAY_BE_REFUSED = ['as', 'table', 'decimal', 'plane', 'configuration', 'roi', 'bayer', 'chartMtf'];
/** These hold for every file, and change no number. */
const UNIVERSAL = ['name', 'maxBytes', 'maxPixels', 'maxGrid'];

const spot = (shape) => ({
  width: 16,
  height: 16,
  values: gaussianRows({ width: 16, height: 16, row: 8, column: 8, ...shape }).flat(),
});
const counts = ({ values, ...size }) => ({ ...size, values: values.map((value) => Math.round(20_000 * value)) });
const unshifted = ({ values, ...size }) => ({ ...size, values: values.map((_, i) => values[i ^ 0x88]) });

/** A singlet of a glass that only `glass` gives, whose rear semi-diameter is fixed inside the beam. */
const SINGLET = `VERS 190513\nMODE SEQ\nUNIT MM\nENPD 8\nFTYP 0 0 1 1\nYFLN 0\nWAVM 1 0.55 1\nSURF 0\n DISZ INFINITY
SURF 1\n STOP\n CURV 0.02\n DISZ 2\n GLAS TRIAL\nSURF 2\n CURV 0\n DISZ 98.6\n DIAM 3 1\nSURF 3\n DISZ 0\n`;

const FILES = {
  ...TEXT_FILES,
  'Zemax wavefront': [wavefrontListing((x, y) => 0.1 + 0.05 * x * y, { size: 16, obscuration: 0.4 })],
  Zygo: [zygoFile((x, y) => 0.1 * x * x + 0.1 * y)],
  'absolute SFR': [mapperFile({ contrast: 0.5, angles: [5] })],
  'PNG of a PSF': [pngFile({ ...counts(spot()), depth: 16 }), { pitch: 2 }],
  'FITS of a PSF': [fitsFile({ ...counts(spot()), cards: { XPIXSZ: 4 } })],
  'unshifted PSF': [npyFile(unshifted(spot())), { pitch: 2 }],
  stack: [npyFile({ shape: [2, 16, 16], values: [...spot().values, ...spot({ sigmaX: 1 }).values] }), { pitch: 2 }],
  edge: [edgeFile({ noise: 0.002 }), { pitch: 4 }],
  chart: [chartFile({ width: 160, height: 160, columns: 1, rows: 1, side: 80, noise: 0.002 })],
  lens: [SINGLET, { glass: catalogue(1.5), samples: 16 }],
};

async function outcome(contents, options) {
  try {
    const { curves, focus, psf, ignored } = await read(contents, options);
    return {
      numbers: JSON.stringify([curves.map((curve) => ({ ...curve, warnings: undefined })), focus?.efl, psf?.centroid]),
      ignored,
    };
  } catch (error) {
    if (error.name !== 'MtfError') throw error;
    return { refusal: error.message };
  }
}

it('has values for every option', () => {
  expect([...Object.keys(VALUES), ...UNIVERSAL].sort()).toEqual(READ_OPTIONS.toSorted());
});

describe.each(Object.entries(FILES))('%s', (_, [contents, own]) => {
  it('applies each option, or lists it as ignored and gives the same numbers', async () => {
    const base = { ...OPTIONS, ...own };
    const usual = await outcome(contents, base);
    expect(usual.refusal).toBeUndefined();
    const [lost, unlisted] = [[], []];
    for (const [option, values] of Object.entries(VALUES)) {
      const [first, second] = await Promise.all(values.map((value) => outcome(contents, { ...base, [option]: value })));
      const isIgnored = [first, second].map(({ ignored }) => ignored?.includes(option));
      const isRefused = first.refusal ?? second.refusal;
      if (!isRefused && first.numbers === second.numbers && !isIgnored.some(Boolean)) lost.push(option);
      if ([first, second].some(({ numbers }, i) => isIgnored[i] && numbers !== usual.numbers)) unlisted.push(option);
      if (isRefused && !MAY_BE_REFUSED.includes(option)) lost.push(`${option}: ${isRefused}`);
    }
    expect({ lost, appliedThoughIgnored: unlisted }).toEqual({ lost: [], appliedThoughIgnored: [] });
  });
});
