import type { ApertureOptions, Lens } from '@mtf-kit/core';

export const SHAPES = ['circle', 'ellipse', 'rectangle', 'polygon'] as const;

/** By Noll number. */
export const TERM_NAMES: Record<number, string> = {
  4: 'Defocus',
  5: 'Astig. 45°',
  6: 'Astig. 0°',
  7: 'Coma y',
  8: 'Coma x',
  9: 'Trefoil y',
  10: 'Trefoil x',
  11: 'Spherical',
};

/** Lengths are in mm, but wavelength, bandwidth and defocus in µm; angles are in degrees. */
export interface Settings {
  efl: number;
  fNumber: number;
  shape: (typeof SHAPES)[number];
  aspect: number;
  sides: number;
  rotation: number;
  obscuration: number;
  vanes: number;
  /** In per cent of the diameter. */
  vaneWidth: number;
  terms: Record<number, number>;
  defocus: number;
  wavelength: number;
  bandwidth: number;
  samples: number;
  Q: number;
}

const PERFECT: Settings = {
  efl: 50,
  fNumber: 4,
  shape: 'circle',
  aspect: 0.6,
  sides: 6,
  rotation: 0,
  obscuration: 0,
  vanes: 0,
  vaneWidth: 2,
  terms: {},
  defocus: 0,
  wavelength: 0.55,
  bandwidth: 0,
  samples: 128,
  Q: 3,
};

export const PRESETS: Record<string, Settings> = {
  'Off axis': { ...PERFECT, terms: { 6: 0.06, 7: 0.1, 11: 0.03 } },
  Perfect: PERFECT,
  Cassegrain: {
    ...PERFECT,
    efl: 2000,
    fNumber: 10,
    obscuration: 0.35,
    vanes: 4,
    samples: 512,
    Q: 2,
    terms: { 11: 0.04 },
  },
  Iris: { ...PERFECT, fNumber: 11, shape: 'polygon', sides: 7, bandwidth: 0.2, samples: 256 },
  Defocused: { ...PERFECT, defocus: 70, samples: 256 },
};

const LINES = 5;

const rounded = (value: number): number => Number(value.toPrecision(8));

function apertureOf(settings: Settings, dia: number): ApertureOptions | undefined {
  const { shape, aspect, sides, rotation, obscuration, vanes, vaneWidth } = settings;
  const aperture: ApertureOptions = {
    ...(shape !== 'circle' && { shape, ...(shape === 'polygon' ? { sides } : { aspect }) }),
    ...(rotation !== 0 && { rotation: rounded((rotation * Math.PI) / 180) }),
    ...(obscuration !== 0 && { obscuration }),
    ...(vanes !== 0 && { vanes: { count: vanes, width: rounded((vaneWidth * dia) / 100) } }),
  };
  return Object.keys(aperture).length > 0 ? aperture : undefined;
}

/** The lens that the settings describe, with only the options that matter, so that it reads well as code. */
export function toLens(settings: Settings): Lens {
  const { efl, fNumber, defocus, wavelength, bandwidth, samples, Q } = settings;
  const dia = rounded(efl / fNumber);
  const terms = Object.entries(settings.terms).filter(([, waves]) => waves !== 0);
  // Each line stands at the middle of an equal share of a flat band.
  const spectrum = Array.from({ length: LINES }, (_, k) => ({
    wavelength: rounded(wavelength + bandwidth * ((k + 0.5) / LINES - 0.5)),
  }));
  return {
    pupil: {
      dia,
      wavelength,
      samples,
      aperture: apertureOf(settings, dia),
      zernikes: terms.length > 0 ? { terms: Object.fromEntries(terms) } : undefined,
    },
    focus: { efl, Q, defocus, spectrum: bandwidth === 0 ? undefined : spectrum },
  };
}
