import { expect, it } from 'vitest';
import { PALETTE_SIZE, paletteColor } from './theme.js';

const times = (matrix: number[][], vector: number[]) =>
  matrix.map((row) => row.reduce((sum, entry, i) => sum + entry * vector[i], 0));
const linear = Array.from({ length: PALETTE_SIZE }, (_, i) =>
  /#(..)(..)(..)/
    .exec(paletteColor(i))
    .slice(1)
    .map((hex) => parseInt(hex, 16) / 255)
    .map((value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4)),
);
const TO_XYZ = [
  [0.4124, 0.3576, 0.1805],
  [0.2126, 0.7152, 0.0722],
  [0.0193, 0.1192, 0.9505],
];

function lab(rgb: number[]) {
  const [x, y, z] = times(TO_XYZ, rgb).map((value, i) => Math.cbrt(Math.max(0, value) / [0.9505, 1, 1.089][i]));
  return [116 * y - 16, 500 * (x - y), 200 * (y - z)];
}

// Machado, Oliveira and Fernandes (2009), at full severity.
it.each([
  [
    'protanopia',
    [
      [0.152286, 1.052583, -0.204868],
      [0.114503, 0.786281, 0.099216],
      [-0.003882, -0.048116, 1.051998],
    ],
  ],
  [
    'deuteranopia',
    [
      [0.367322, 0.860646, -0.227968],
      [0.280085, 0.672501, 0.047413],
      [-0.01182, 0.04294, 0.968881],
    ],
  ],
  [
    'tritanopia',
    [
      [1.255528, -0.076749, -0.178779],
      [-0.078411, 0.930809, 0.147602],
      [0.004733, 0.691367, 0.3039],
    ],
  ],
])('keeps the colours of curves more than 12 CIELAB units apart under %s', (_, matrix) => {
  const seen = linear.map((rgb) => lab(times(matrix, rgb)));
  const distances = seen.flatMap((a, i) =>
    seen.slice(0, i).map((b) => Math.hypot(...a.map((value, k) => value - b[k]))),
  );
  expect(Math.min(...distances)).toBeGreaterThan(12);
});

it('has colours that show on white and on near black', () => {
  for (const rgb of linear) {
    const luminance = times(TO_XYZ, rgb)[1] + 0.05;
    expect(Math.min(1.05 / luminance, luminance / 0.06)).toBeGreaterThan(2);
  }
});
