import { cascade, checkPositive, preciseMtf, Pupil, type Blur, type Cascade, type PupilOptions } from '@mtf-kit/core';
import { toLiteral } from '../story/source';

/** Lengths at the image and the wavelength are in µm; `efl` and `r0` are in mm. A blur of 0 is left out. */
export interface Camera {
  efl: number;
  fNumber: number;
  obscuration: number;
  /** Noll term 11, in waves RMS. */
  spherical: number;
  defocus: number;
  wavelength: number;
  pitch: number;
  fillFactor: number;
  /** The filter's spot separation, in pixels. */
  olpf: number;
  jitter: number;
  smear: number;
  r0: number;
}

const STILL = {
  obscuration: 0,
  spherical: 0,
  defocus: 0,
  wavelength: 0.55,
  fillFactor: 1,
  olpf: 0,
  jitter: 0,
  smear: 0,
  r0: 0,
};

export const CAMERAS: Record<string, Camera> = {
  Handheld: { ...STILL, efl: 50, fNumber: 5.6, spherical: 0.05, pitch: 4.3, olpf: 0.7, jitter: 0.9, smear: 2 },
  'Line scan': { ...STILL, efl: 25, fNumber: 4, pitch: 5, fillFactor: 0.8, smear: 4 },
  Telescope: { ...STILL, efl: 1200, fNumber: 6, obscuration: 0.3, pitch: 3.8, jitter: 1, r0: 120 },
};

function blursOf({ efl, wavelength, pitch, fillFactor, olpf, jitter, smear, r0 }: Camera): Blur[] {
  const blurs: Blur[] = [{ type: 'pixel', pitch, fillFactor }];
  if (olpf !== 0) blurs.push({ type: 'olpf', separation: Number((olpf * pitch).toPrecision(8)) });
  if (jitter !== 0) blurs.push({ type: 'jitter', sigma: jitter });
  if (smear !== 0) blurs.push({ type: 'smear', length: smear });
  if (r0 !== 0) blurs.push({ type: 'atmosphere', r0, wavelength, efl });
  return blurs;
}

function lensOf({ efl, fNumber, wavelength, obscuration, spherical }: Camera): PupilOptions {
  const dia = Number((efl / checkPositive('The f-number', fNumber)).toPrecision(8));
  return { dia, wavelength, aperture: { obscuration }, zernikes: { terms: { 11: spherical } } };
}

/** The budget along the smear, up to the sampling frequency. */
export function budgetOf(camera: Camera): Cascade {
  const { efl, defocus, pitch } = camera;
  const sampling = 1000 / checkPositive('The pitch', pitch);
  const frequencies = Array.from({ length: 161 }, (_, k) => (sampling * k) / 160);
  const lens = preciseMtf(new Pupil(lensOf(camera)), { efl, defocus, frequencies });
  return cascade({ ...lens, label: 'Lens' }, blursOf(camera));
}

/** The same budget as a user would write it. */
export function codeOf(camera: Camera): string {
  const { efl, defocus, pitch } = camera;
  return `import { cascade, preciseMtf, Pupil } from '@mtf-kit/core';
import { MtfPlot } from '@mtf-kit/react';

const pupil = new Pupil(${toLiteral(lensOf(camera))});
const lens = preciseMtf(pupil, ${toLiteral({ efl, defocus })});
const { parts, total } = cascade({ ...lens, label: 'Lens' }, [
  ${blursOf(camera).map(toLiteral).join(',\n  ')},
]);

export const App = () => <MtfPlot data={[...parts, total]} pitch={${pitch}} nyquist />;`;
}
