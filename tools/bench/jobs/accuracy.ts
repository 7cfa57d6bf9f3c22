import { diffractionLimit, Mtf, preciseMtf, Pupil, type PupilOptions } from '@mtf-kit/core';
import { printTable } from '../report.js';

const SAMPLES = [32, 64, 128, 256, 512, 1024];
const FOCUS = { efl: 100 };
const CUTOFF = 500;

/** Focus, astigmatism, coma and spherical aberration in equal parts. */
const aberrated = (rms: number): PupilOptions => ({
  zernikes: { terms: { 4: rms / 2, 6: rms / 2, 8: rms / 2, 11: rms / 2 } },
});

const LENSES: Record<string, PupilOptions> = {
  Perfect: {},
  'Half obscured': { aperture: { obscuration: 0.5 } },
  Square: { aperture: { shape: 'rectangle' } },
  '0.1 waves RMS': aberrated(0.1),
  '0.3 waves RMS': aberrated(0.3),
  '1 wave RMS': aberrated(1),
};

const pupilOf = (options: PupilOptions): Pupil => new Pupil({ dia: 25, wavelength: 0.5, ...options });
const largestDifference = (a: Float64Array, b: Float64Array): number =>
  Math.max(...a.map((value, k) => Math.abs(value - b[k])));

/** The FFT's largest error along x and the diagonal, on its samples and between them, and whether it warned. */
function fftError(options: PupilOptions, samples: number): string {
  const pupil = pupilOf({ ...options, samples });
  const mtf = Mtf.fromPupil(pupil, FOCUS);
  const errorAt = (offset: number): number => {
    const errors = [0, Math.PI / 4].map((azimuth) => {
      const step = CUTOFF / (samples - 1) / Math.cos(azimuth);
      const frequencies = Array.from({ length: samples - 1 }, (_, k) => (k + offset) * step);
      return largestDifference(
        mtf.exactPolar(frequencies, azimuth),
        preciseMtf(pupil, { ...FOCUS, frequencies, azimuth }).values,
      );
    });
    return Math.max(...errors);
  };
  const between = Math.max(...[0.25, 0.5, 0.75].map(errorAt));
  return `${errorAt(0).toPrecision(1)} / ${between.toPrecision(1)}${mtf.warnings.length > 0 ? ' ⚠' : ''}`;
}

export async function run(): Promise<void> {
  console.log('Mtf.fromPupil against preciseMtf: on the samples / between them; ⚠ where it warns\n');
  printTable([
    ['Samples', ...SAMPLES.map(String)],
    ...Object.entries(LENSES).map(([name, options]) => [name, ...SAMPLES.map((samples) => fftError(options, samples))]),
  ]);

  const frequencies = Float64Array.from({ length: 257 }, (_, k) => (CUTOFF * k) / 256);
  const limit = (obscuration: number): Float64Array =>
    diffractionLimit({ cutoff: CUTOFF, obscuration, frequencies }).values;
  // A square with w waves of defocus at the middle of its sides: (1 − ν) · sinc(8π w ν (1 − ν)).
  const defocusedSquare = frequencies.map((frequency) => {
    const angle = (8 * Math.PI * 20 * frequency * (CUTOFF - frequency)) / CUTOFF ** 2;
    return (1 - frequency / CUTOFF) * (angle === 0 ? 1 : Math.abs(Math.sin(angle) / angle));
  });
  const closedForms: [string, PupilOptions, Float64Array][] = [
    ['Perfect', {}, limit(0)],
    ['Half obscured', LENSES['Half obscured'], limit(0.5)],
    [
      'Square, 20 waves of defocus',
      { ...LENSES.Square, zernikes: { ordering: 'fringe', terms: { 4: 10 } } },
      defocusedSquare,
    ],
  ];
  console.log('\npreciseMtf against closed forms\n');
  printTable([
    ['Samples', '32', '1024'],
    ...closedForms.map(([name, options, expected]) => [
      name,
      ...[32, 1024].map((samples) =>
        largestDifference(
          preciseMtf(pupilOf({ ...options, samples }), { ...FOCUS, frequencies }).values,
          expected,
        ).toExponential(0),
      ),
    ]),
  ]);
}
