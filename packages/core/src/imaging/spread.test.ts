import { expect, test } from 'vitest';
import { Psf } from './psf.js';
import { firstCrossing } from '../curves/first-crossing.js';
import { gaussian } from './merit/psf.fixture.js';
import { edgeSpread, lineSpread } from './spread.js';

test("a Gaussian's line spread is the normal density", () => {
  const { coords, values } = lineSpread(new Psf(gaussian(3, 2)), 'y');
  coords.forEach((y, i) => expect(values[i]).toBeCloseTo(Math.exp(-((y + 2.1) ** 2) / 8) / Math.sqrt(8 * Math.PI), 8));
});

test("a Gaussian's edge spread has the normal quantiles", () => {
  const edge = edgeSpread(new Psf(gaussian(3, 2)), 'x', { oversample: 16 });
  expect(firstCrossing(edge, 0.5)).toBeCloseTo(1.3, 4);
  expect(firstCrossing(edge, 0.9)).toBeCloseTo(1.3 + 3 * 1.281552, 3);
  expect([edge.values[0], edge.values.at(-1)]).toEqual([expect.closeTo(0, 6), expect.closeTo(1, 6)]);
});

test("the PSF's axis and warnings can be kept", () => {
  const psf = new Psf({ ...gaussian(3, 2), warnings: [{ code: 'a', message: 'b' }] });
  expect(lineSpread(psf, 'x', { oversample: 1 })).toMatchObject({
    coords: psf.x,
    warnings: psf.warnings,
    quantity: 'lsf',
  });
});

test('an Mtf is not taken for a Psf', () => {
  expect(() => lineSpread({ ...gaussian(3, 2), kind: 'mtf' })).toThrow(/psf must be a Psf, but is "mtf"/);
});

test('uneven axes are refused', () => {
  const psf = new Psf({ data: [0, 0, 0, 0, 1, 0, 0, 0, 0], x: [0, 1, 2], y: [0, 1, 5] });
  expect(() => lineSpread(psf, 'x')).toThrow(/The PSF's y/);
});
