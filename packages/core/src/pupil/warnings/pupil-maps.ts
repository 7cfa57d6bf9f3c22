import type { Grid } from '../../model/grid.js';
import type { MtfWarning } from '../../model/warning.js';
import { footprint } from '../model/footprint.js';
import type { PupilModel } from '../model/pupil-model.js';

/** The widest hole, in samples, that counts as a dropout rather than as an obscuration. */
const DROPOUT_WIDTH = 4;
/** Scattered holes lower the MTF by about their share of the area. */
const DROPOUT_SHARE = 0.002;

/** Warns of a wavefront or amplitude map that probably does not mean what it says. */
export function mapWarnings({ opd, transmission, aperture, dia, longestChord }: PupilModel): MtfWarning[] {
  const warnings: MtfWarning[] = [];
  const extents = { opd: opd?.footprint, transmission: transmission && footprint(transmission) };
  for (const [name, extent] of Object.entries(extents)) {
    if (!extent || !aperture) continue;
    const { left, right, bottom, top } = extent;
    const isSmall = extent.longestChord < 0.8 * longestChord;
    const missesCentre =
      Math.max(left, -right, bottom, -top) > -0.1 * dia * Math.min(1, (top - bottom) / (right - left));
    if (!isSmall && !missesCentre) continue;
    const span = (from: number, to: number): string => `${+from.toPrecision(4)} to ${+to.toPrecision(4)}`;
    warnings.push({
      code: 'map-misses-aperture',
      option: 'dia',
      message: `${name} covers x from ${span(left, right)} and y from ${span(bottom, top)}, so much of a pupil with dia ${dia} is dark. Give its axes in mm from the centre of the pupil, or set dia to match.`,
    });
  }
  const share = opd ? dropoutShare(opd) : 0;
  if (share > DROPOUT_SHARE) {
    warnings.push({
      code: 'wavefront-dropouts',
      message: `${(100 * share).toFixed(1)}% of opd is small holes of NaN, which pass no light and lower the MTF. Fill them in, or use fitZernikes.`,
    });
  }
  return warnings;
}

function dropoutShare({ data, x, y }: Grid): number {
  const isValid = (column: number, row: number): boolean =>
    column >= 0 && column < x.length && row >= 0 && row < y.length && !Number.isNaN(data[row * x.length + column]);
  const meetsData = (column: number, row: number, direction: number): boolean => {
    const across = Math.round(Math.cos((direction * Math.PI) / 4));
    const up = Math.round(Math.sin((direction * Math.PI) / 4));
    for (let k = 1; k <= DROPOUT_WIDTH; k++) if (isValid(column + k * across, row + k * up)) return true;
    return false;
  };
  let valid = 0;
  let dropouts = 0;
  for (let row = 0; row < y.length; row++) {
    for (let column = 0; column < x.length; column++) {
      if (isValid(column, row)) valid++;
      else if ([0, 4, 2, 6, 1, 3, 5, 7].every((direction) => meetsData(column, row, direction))) dropouts++;
    }
  }
  return dropouts / (valid + dropouts);
}
