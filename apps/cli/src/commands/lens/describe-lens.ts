import type { ApertureOptions, Lens, Pupil } from '@mtf-kit/core';
import type { MtfSource } from '../../report/mtf-report.js';
import { count, showNumber } from '../../report/numbers.js';

function describeAperture({
  shape = 'circle',
  sides = 6,
  aspect,
  rotation,
  obscuration,
  vanes,
}: ApertureOptions): string {
  const parts = [
    shape === 'polygon' ? `polygon of ${sides} sides` : shape,
    aspect && `aspect ${showNumber(aspect)}`,
    rotation && `turned ${showNumber((rotation * 180) / Math.PI)}°`,
    obscuration && `obscuration ${showNumber(obscuration)}`,
    vanes && `${count(vanes.count, 'vane')} ${showNumber(vanes.width)} mm wide`,
  ];
  return parts.filter(Boolean).join(', ');
}

export function lensTitle({ focus: { efl } }: Lens, { dia }: Pupil): string {
  return `${showNumber(efl)} mm f/${showNumber(efl / dia, 3)} lens`;
}

/** What was computed, defaults included, so that a slip in a flag shows. */
export function describeLens({ pupil: { aperture }, focus }: Lens, { dia, wavelength }: Pupil): [string, string][] {
  const { efl, defocus, spectrum } = focus;
  const lines = spectrum?.map((line) => `${showNumber(line.wavelength)} µm × ${showNumber(line.weight ?? 1)}`);
  const facts = {
    Lens: `dia ${showNumber(dia)} mm, efl ${showNumber(efl)} mm, wavelength ${showNumber(wavelength)} µm`,
    Aperture: aperture && describeAperture(aperture),
    Spectrum: lines?.join(', '),
    Defocus: defocus ? `${showNumber(defocus)} µm` : undefined,
  };
  return Object.entries(facts).filter((fact): fact is [string, string] => fact[1] !== undefined);
}

/** The diffraction limit of a lens that has one in closed form: a circle or an annulus, in light of one wavelength. */
export function closedFormLimit({ pupil, focus }: Lens, cutoff: number): MtfSource['limit'] {
  const { shape = 'circle', obscuration, vanes } = pupil.aperture ?? {};
  const isPlain = shape === 'circle' && !vanes && !pupil.opd && !pupil.transmission;
  return isPlain && (focus.spectrum?.length ?? 1) === 1 ? { cutoff, obscuration } : undefined;
}
