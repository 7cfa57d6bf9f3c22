import { fitModes } from '../pupil/fit/fit-modes.js';
import type { Focus } from '../pupil/focus.js';
import { modelOf, Pupil, type Wavefront } from '../pupil/pupil.js';
import { isIntegrable, shearOf } from './autocorrelation.js';

/** Piston, the tilts, focus and the two astigmatisms. */
const QUADRATIC = [
  { n: 0, m: 0 },
  { n: 1, m: 1 },
  { n: 1, m: -1 },
  { n: 2, m: 0 },
  { n: 2, m: 2 },
  { n: 2, m: -2 },
];

/** The wavefront in µm, on 64 to 512 samples. Quadrature ignores `samples`, so an extreme number must not matter here. */
function sampledWavefront(pupil: Pupil): Wavefront {
  const samples = Math.min(Math.max(pupil.samples, 64), 512);
  const isKept = samples === pupil.samples || !isIntegrable(modelOf(pupil));
  return (isKept ? pupil : new Pupil({ ...pupil.toData(), samples })).wavefront('um');
}

/**
 * In µm: about how far from its peak the MTF at a frequency first vanishes, for a pupil that reaches `halfWidth` radii to
 * either side. It is exact for a slit (Goodman, Introduction to Fourier Optics, section 6.4).
 */
export function depthOfFocus({ lines, fNumber }: Focus, frequency: number, halfWidth: number): number {
  const { wavelength } = lines[0];
  // Depth is least at half the cutoff. Toward the two ends it grows without limit, which would help no search.
  const shear = Math.max(Math.min(shearOf(frequency, wavelength, fNumber), halfWidth), 0.01 * halfWidth);
  return (2 * fNumber ** 2 * wavelength) / (shear * (halfWidth - shear / 2));
}

/**
 * A range of defocus, in µm, that holds the MTF's peak. It is centred on the focus that the wavefront's curvature along
 * each azimuth gives, and reaches as far as the higher orders can move the peak, plus a depth of focus.
 */
export function focusRange(
  pupil: Pupil,
  focus: Focus,
  frequency: number,
  azimuths: readonly number[],
): [number, number] {
  const wavefront = sampledWavefront(pupil);
  const radius = pupil.dia / 2;
  const { peaks, residual } = fitModes(wavefront, radius, QUADRATIC);
  const { x, y } = wavefront;
  const spanOf = (of: (value: number, i: number) => number): number => {
    let [least, most] = [Infinity, -Infinity];
    residual.forEach((value, i) => {
      if (Number.isNaN(value)) return;
      least = Math.min(least, of(value, i));
      most = Math.max(most, of(value, i));
    });
    return most - least;
  };
  const higherOrders = spanOf((value) => value);
  const micronsPerPath = 8 * focus.fNumber ** 2;

  const ends = azimuths.flatMap((azimuth) => {
    const [cos, sin] = [Math.cos(azimuth), Math.sin(azimuth)];
    const width = spanOf((_, i) => x[i % x.length] * cos + y[Math.floor(i / x.length)] * sin);
    const halfWidth = Math.max(width, x[1] - x[0]) / pupil.dia;
    const curvature = 2 * peaks[3] + peaks[4] * Math.cos(2 * azimuth) + peaks[5] * Math.sin(2 * azimuth);
    // Spherical aberration spreads its foci over four times its balanced peak to valley, to either side.
    const reach = (micronsPerPath * 4 * higherOrders) / halfWidth ** 2 + depthOfFocus(focus, frequency, halfWidth);
    return [micronsPerPath * curvature - reach, micronsPerPath * curvature + reach];
  });
  return [Math.min(...ends), Math.max(...ends)];
}
