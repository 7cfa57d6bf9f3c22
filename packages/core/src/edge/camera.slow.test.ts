import { describe, expect, it } from 'vitest';
import { Psf } from '../imaging/psf.js';
import { Pupil } from '../pupil/pupil.js';
import { preciseMtf } from '../quadrature/precise-mtf.js';
import { edgeSfr } from './edge-sfr.js';
import { DEGREE, edgeImage } from './image/scene.fixture.js';

const BIN = 0.02;
const SUBSAMPLES = 16;

/** The edge spread of a PSF behind a square pixel, summed in space with no transform. Distances are in pixels. */
function spreadOf(psf, pitch, degrees) {
  const [cos, sin] = [Math.cos(degrees * DEGREE), Math.sin(degrees * DEGREE)];
  const half = Math.ceil((1.5 * Math.abs(psf.x[0])) / pitch / BIN);
  const energy = new Float64Array(2 * half + 1);
  psf.y.forEach((y, row) =>
    psf.x.forEach((x, column) => {
      energy[half + Math.round((x * cos + y * sin) / pitch / BIN)] += psf.data[row * psf.x.length + column];
    }),
  );
  for (let i = 1; i < energy.length; i++) energy[i] += energy[i - 1];
  const optical = (distance) => {
    const place = Math.max(0, Math.min(2 * half - 1, half + distance / BIN - 0.5));
    const i = Math.floor(place);
    return (energy[i] + (place - i) * (energy[i + 1] - energy[i])) / energy.at(-1);
  };
  const offsets = Array.from({ length: SUBSAMPLES }, (_, i) => (i + 0.5) / SUBSAMPLES - 0.5);
  const points = offsets.flatMap((u) => offsets.map((v) => u * cos + v * sin));
  return (distance) => points.reduce((sum, point) => sum + optical(distance + point), 0) / points.length;
}

const sinc = (x) => (x === 0 ? 1 : Math.sin(Math.PI * x) / (Math.PI * x));

describe('an edge seen through an aberrated lens and square pixels', () => {
  const terms = { 4: 0.08, 6: 0.06, 7: 0.05, 8: 0.07, 11: 0.04 };
  const pupil = new Pupil({
    dia: 10,
    wavelength: 0.55,
    samples: 192,
    zernikes: { ordering: 'noll', unit: 'waves', terms },
  });

  it.each([
    [4, 4, 5],
    [4, 4, 95],
    [4, 4, 26.565],
    [8, 4, -8],
    [8, 3, 40],
    [2.8, 5, 5],
  ])('gives the predicted cascade to 0.01 at f/%s, with %s µm pixels, at %s°', (fNumber, pitch, degrees) => {
    const efl = 10 * fNumber;
    const spread = spreadOf(Psf.fromPupil(pupil, { efl, Q: 4 }), pitch, degrees);
    const { sfr, azimuth, nyquist, warnings } = edgeSfr(edgeImage({ spread, degrees }), { pitch });
    const frequencies = sfr.coords.filter((frequency) => frequency <= nyquist);
    const lens = preciseMtf(pupil, { efl, frequencies, azimuth });
    const errors = frequencies.map((frequency, k) => {
      const cycles = (frequency * pitch) / 1000;
      return sfr.values[k] - lens.values[k] * sinc(cycles * Math.cos(azimuth)) * sinc(cycles * Math.sin(azimuth));
    });
    expect(Math.max(...errors.map(Math.abs))).toBeLessThan(0.01);
    expect(warnings).toEqual([]);
  });
});
