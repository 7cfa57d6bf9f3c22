import { preciseMtf, Pupil } from '@mtf-kit/core';

/** A simulated f/4 lens as a spreadsheet might save it: per cent, semicolons and decimal commas. */
export function benchExport(): string {
  const pupil = new Pupil({ dia: 12.5, wavelength: 0.55, zernikes: { terms: { 7: 0.07, 11: 0.06 } } });
  const frequencies = Array.from({ length: 21 }, (_, k) => 15 * k);
  const columns = [Math.PI / 2, 0].map((azimuth) => preciseMtf(pupil, { efl: 50, azimuth, frequencies }).values);
  const percent = (value: number): string => (100 * value).toFixed(1).replace('.', ',');
  const rows = frequencies.map((frequency, k) =>
    [frequency, ...columns.map((values) => percent(values[k] ?? NaN))].join(';'),
  );
  return ['Frequency (lp/mm);Tangential (%);Sagittal (%)', ...rows].join('\n');
}
