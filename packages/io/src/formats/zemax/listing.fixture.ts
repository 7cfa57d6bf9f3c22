import { gaussianRows } from '../../results/gaussian.fixture.js';

const LENS = 'File : C:\\Designs\\triplet.zmx\nTitle: 0.9 µm annular test, 8 by 8\nDate : 3/4/2025\n\n';

function gridText(rows) {
  const cell = (value) =>
    value
      .toExponential(4)
      .toUpperCase()
      .replace(/E([-+])(\d)$/, 'E$10$2');
  return rows
    .map((row) => `${row.map((value) => `  ${cell(value < 1e-90 && value > 0 ? 0 : value)}`).join('\t')}\n`)
    .join('');
}

/** The spacing is 0.3334 µm, which only the area shows. */
export function psfListing({ kind = 'Huygens', rows = gaussianRows(), values = 'relative intensity' } = {}) {
  const n = rows.length;
  const area = (0.3334 * n).toFixed(3);
  const isFft = kind === 'FFT';
  return `Listing of ${kind} PSF Data\n\n${LENS}
0.4500 to 0.6500 µm at 0.0000, 2.0000 (deg).
Data spacing is 0.333 µm.
Data area is ${isFft ? `${area} µm wide` : `${area} by ${area} µm`}.
Pupil grid size: 64 by 64
Image grid size: ${n} by ${n}
Center point is: ${isFft ? `row ${n / 2 + 1}, column ${n / 2}` : `${n / 2 + 1}, ${n / 2 + 1}`}
Values are ${values}.

${gridText(rows)}`;
}

/** `waves` takes x and y on the unit circle, +y up. */
export function wavefrontListing(waves, { size = 32, obscuration = 0 } = {}) {
  const radius = size / 2 - 1;
  const rows = Array.from({ length: size }, (_, row) =>
    Array.from({ length: size }, (_, column) => {
      const [x, y] = [(column - size / 2) / radius, (radius - row) / radius];
      return Math.hypot(x, y) <= 1 && Math.hypot(x, y) >= obscuration ? waves(x, y) : 0;
    }),
  );
  return `Listing of Wavefront Map Data\n\n${LENS}Wavefront Function
0.5000 µm at 0.0000 (deg)
Peak to valley = 0.2500 waves, RMS = 0.0722 waves.
Surface: Image
Exit Pupil Diameter: 1.2000E+01 Millimeters

Pupil grid size: ${size} by ${size}
Center point is: Col ${size / 2 + 1}, Row ${size / 2}

${gridText(rows)}`;
}

/** 0.1 waves RMS of defocus and 0.05 of spherical aberration, which is Standard term 11 and Fringe term 9. */
export function zernikeListing({ kind = 'Standard', raysRms = 0.1118034 } = {}) {
  const isFringe = kind === 'Fringe';
  const terms = isFringe ? { 4: 0.1 * Math.sqrt(3), 9: 0.05 * Math.sqrt(5) } : { 4: 0.1, 11: 0.05 };
  const formula = (term) => (term === 1 ? '1' : `${isFringe ? '' : '4^(1/2) '}(p) * COS (A)`);
  const lines = Array.from({ length: isFringe ? 9 : 11 }, (_, i) => {
    return `Z ${String(i + 1).padStart(3)}\t${(terms[i + 1] ?? 0).toFixed(8)}\t:\t${formula(i + 1)}\n`;
  });
  const figures = (rms) => `RMS (to chief) :\t${rms.toFixed(8)} waves
RMS (to centroid) :\t${rms.toFixed(8)} waves
Variance :\t0.01250000 waves squared
Strehl Ratio (Est) :\t0.61049803\n`;
  return `Listing of Zernike ${kind} Coefficient Data\n\n${LENS}Surface :\tImage
Field :\t0.0000 (deg)
Wavelength :\t0.5500 µm
Peak to Valley (to chief) :\t0.40000000 waves
Peak to Valley (to centroid) :\t0.40000000 waves

From integration of the rays:
${figures(raysRms)}
From integration of the fitted coefficients:
${figures(0.1118034)}
RMS fit error :\t0.00000000 waves
Maximum fit error :\t0.00000000 waves

${lines.join('')}`;
}

const MTF_KINDS = {
  frequency: {
    title: 'Polychromatic Diffraction MTF',
    settings: 'Spatial Frequency units are cycles per mm.',
    headings: ['Field: Diffraction limit', 'Field: 3.0000, 4.0000 mm'],
    caption: 'Spatial Frequency',
    coords: [0, 10, 20],
  },
  focus: {
    title: 'Polychromatic Diffraction Through Focus MTF',
    settings: 'Spatial frequency: 30.0000 cycles per mm.\nDefocus Units    : Millimeters.',
    headings: ['Field: 0.00 (deg)', 'Field: -14.00 (deg)'],
    caption: '\tFocal Shift',
    coords: [-0.1, 0, 0.1],
  },
  field: {
    title: 'Polychromatic MTF vs. Y Field Height',
    settings: 'Maximum Y field: 14.0000 Degrees',
    headings: [
      'Data for spatial frequency: 10.0000 cycles per mm.',
      'Data for spatial frequency: 40.0000 cycles per mm.',
    ],
    caption: 'Relative Field',
    coords: [0, 0.5, 1],
  },
};

/** Two blocks of three rows. In the second, tangential is 1, 0.6, −0.1 and sagittal 1, 0.7, 0.2. */
export function mtfListing(kind = 'frequency', changes = {}) {
  const { title, settings, headings, caption, coords } = { ...MTF_KINDS[kind], ...changes };
  const values = [
    [
      [1, 1],
      [0.9, 0.9],
      [0.8, 0.8],
    ],
    [
      [1, 1],
      [0.6, 0.7],
      [-0.1, 0.2],
    ],
  ];
  const blocks = headings.map((heading, block) => {
    const rows = coords.map((coord, i) =>
      [coord, ...values[block][i]].map((value) => value.toFixed(6).padStart(12)).join('\t'),
    );
    return `${heading}\n${caption}\t  Tangential\t    Sagittal\n${rows.join('\n')}\n\n`;
  });
  return `${title}\n\n${LENS}Data for 0.4861 to 0.6563 µm.\n${settings}\nModulation is relative to 1.0.\n\n${blocks.join('')}`;
}

const CHINESE = [
  [/Listing of (.*) Data/, '数据列表'],
  [/Polychromatic.*/, '复色光调制传递函数'],
  [/^File /m, '文件 '],
  [/^Title/m, '标题'],
  [/^Date/m, '日期'],
  [/cycles per mm/g, '周期/毫米'],
  [/Millimeters/g, '毫米'],
  [/Degrees|deg/g, '度'],
  [/ by /g, ' 乘 '],
  [/: /g, '： '],
  [/\b(?!COS|zmx|mm)[A-Za-z]{2,}\b/g, '某'],
];

/** A listing in which no English word is left, so that only its structure and its units tell what it is. */
export function localised(listing) {
  return CHINESE.reduce((text, [english, chinese]) => text.replace(english, chinese), listing);
}
