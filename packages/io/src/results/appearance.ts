import type { Raster } from './raster.js';

/** A picture is sampled at no more than this many points a side where only its large shapes matter. */
const COARSE_SIDE = 256;
/** A point may light this share of the border, by its noise or its tails. */
const LIT_BORDER = 1 / 16;
/** Light that lies in this share of the rows, or of the columns, crosses the picture as a bar does. */
const CROSSING = 0.95;
/** A ground below this share of the brightest sample is near zero, or a camera's bias. A 4:1 chart's black is at 0.25. */
const DARK_GROUND = 0.18;
/** One patch is alone when it holds this share of all that is lit. The rest may be hot pixels. */
const ALONE = 0.9;
const STRAY = 0.02;
/** A patch is outlined at these shares of its peak: below the troughs between its rings, and above any ghost. */
const PATCH_LEVELS = [0.15, 0.5];
/** A patch is judged in this many blocks a side, so that the shadow of a vane does not part it. */
const PATCH_BLOCKS = 24;
/** A patch has hard edges when this share of what is above a quarter of its peak is above half. A Gaussian has 0.5. */
const HARD_EDGED = 0.75;
/** A filled ellipse ends 2 standard deviations from its centre, and one of whole pixels within this many. */
const ELLIPSE_REACH = 2.03;
/** At least this share of a polygon of up to nine sides lies further out. */
const CORNERS = 0.002;
/** Light that spans fewer pixels than this has no side long enough to measure. */
const SHORTEST_EDGE = 16;
/** Beyond this many pixels a side, a spot of less than this share of the frame is not worth a search for its sides. */
const QUICK_SEARCH = 8192;
const SMALL_SPOT = 0.05;
/** Beyond this many times its width, a spot's light is below this share of its peak. */
const SPOT_SKIRT = 5;
const FAINT = 1e-3;
/** Light is never negative, and noise about a subtracted background stays well within this share of the peak. */
const SIGNED = 0.2;
/** Neighbours in a map differ by less than this share of its RMS. In pure noise they differ by √2 times it. */
const SMOOTH = 0.7;
/** A pupil's rim is a step of at least this share of the map's RMS, whereas a PSF fades out. */
const HARD_RIM = 0.25;
/** A map's aperture spans at least this share of its frame, whereas a PSF needs dark room around it. */
const FULL_FRAME = 0.85;
/** A map that falls to 0 at its rim is above half its peak over this share of its frame, and has no fainter tail. */
const BROAD = 0.2;
const SOFT_RIM = 0.005;

/** The samples above the level midway between the darkest and the brightest. */
export interface LitArea {
  width: number;
  height: number;
  isLit(row: number, column: number): boolean;
  /** The rows and the columns that hold any, in order. */
  rows: number[];
  columns: number[];
  /** The mean of the border. */
  ground: number;
  brightest: number;
}

export function litArea({ width, height, at }: Raster): LitArea {
  const [byRow, byColumn] = [height, width].map((length) => new Float64Array(length).fill(-Infinity));
  let darkest = Infinity;
  for (let row = 0; row < height; row++) {
    for (let column = 0; column < width; column++) {
      const value = at(row, column);
      if (value < darkest) darkest = value;
      if (value > byRow[row]) byRow[row] = value;
      if (value > byColumn[column]) byColumn[column] = value;
    }
  }
  const brightest = byRow.reduce((most, value) => Math.max(most, value));
  const level = (darkest + brightest) / 2;
  const lit = (peaks: Float64Array): number[] => [...peaks.keys()].filter((i) => peaks[i] > level);
  const border = [along(width, (i) => at(0, i)), along(height, (i) => at(i, 0))].flat().filter(Number.isFinite);
  return {
    width,
    height,
    isLit: (row, column) => at(row, column) > level,
    rows: lit(byRow),
    columns: lit(byColumn),
    ground: mean(border),
    brightest,
  };
}

/** Whether the light runs from one side of the picture to the other, as an edge or a bar does. */
export function crossesFrame(lit: LitArea): boolean {
  const [top, bottom, left, right] = litAlongSides(lit);
  return (
    (lit.rows.length >= CROSSING * lit.height && top > 0 && bottom > 0) ||
    (lit.columns.length >= CROSSING * lit.width && left > 0 && right > 0)
  );
}

/** Whether the light keeps away from the border, as a point's does. */
export function isPoint(lit: LitArea): boolean {
  return mean(litAlongSides(lit)) < (LIT_BORDER * (lit.width + lit.height)) / 2;
}

/** Whether light lies in a corner and not between them, as that of a PSF does before it is shifted. */
export function isLitInCorners(lit: LitArea): boolean {
  const { width, height, isLit } = lit;
  return !crossesFrame(lit) && [0, height - 1].some((row) => isLit(row, 0) || isLit(row, width - 1));
}

/**
 * Whether there is one small spot and nothing else, so that no edge need be looked for. A dim chart with a glint on it
 * lights as little, but away from the glint its blocks differ by more than their own noise.
 */
export function isLoneSpot({ width, height, at }: Raster, { rows, columns }: LitArea): boolean {
  const extent = Math.max(rows[rows.length - 1] - rows[0], columns[columns.length - 1] - columns[0]) + 1;
  if (!(extent < Math.max(SHORTEST_EDGE, SMALL_SPOT * Math.min(width, height)))) return false;
  if (extent >= SHORTEST_EDGE && Math.max(width, height) <= QUICK_SEARCH) return false;
  const stride = Math.ceil(Math.max(width, height) / COARSE_SIDE);
  const isFar = (row: number, column: number): boolean =>
    Math.hypot(row - rows[0], column - columns[0]) > SPOT_SKIRT * extent;
  const [levels, steps]: number[][] = [[], []];
  for (let row = 0; row < height; row += stride) {
    for (let column = 1; column < width; column += stride) {
      if (!isFar(row, column) || Number.isNaN(at(row, column) + at(row, column - 1))) continue;
      levels.push(at(row, column));
      steps.push(at(row, column) - at(row, column - 1));
    }
  }
  const ground = mean(levels);
  const faint = FAINT * (at(rows[0], columns[columns.length >> 1]) - ground);
  // In pure noise, neighbours differ by √2 times its RMS.
  return levels.length === 0 || rms(levels.map((level) => level - ground)) <= Math.max(rms(steps), faint);
}

function litAlongSides({ width, height, isLit }: LitArea): number[] {
  return [
    ...[0, height - 1].map((row) => along(width, (column) => isLit(row, column))),
    ...[0, width - 1].map((column) => along(height, (row) => isLit(row, column))),
  ].map((side) => side.filter(Boolean).length);
}

export function hasDarkGround({ ground, brightest }: LitArea): boolean {
  return ground < DARK_GROUND * brightest;
}

/** Whether the light is one patch. That may be a defocused iris, or a chart of one target. */
export function isLonePatch(raster: Raster, { ground, brightest }: LitArea): boolean {
  return PATCH_LEVELS.some((share) => isOnePiece(raster, ground + share * (brightest - ground)));
}

/** Whether the light is a patch with hard edges and with corners. */
export function isPolygon({ width, height, at }: Raster, { ground, brightest, rows, columns }: LitArea): boolean {
  if (Math.min(rows.length, columns.length) < SHORTEST_EDGE) return false;
  const stride = Math.ceil(Math.max(rows.length, columns.length) / COARSE_SIDE);
  const inside: { x: number; y: number }[] = [];
  let wider = 0;
  for (let y = 0; y < height; y += stride) {
    for (let x = 0; x < width; x += stride) {
      const share = (at(y, x) - ground) / (brightest - ground);
      if (share > 0.25) wider++;
      if (share > 0.5) inside.push({ x, y });
    }
  }
  const centre = { x: mean(inside.map(({ x }) => x)), y: mean(inside.map(({ y }) => y)) };
  const products = inside.map(({ x, y }) => [
    (x - centre.x) ** 2,
    (x - centre.x) * (y - centre.y),
    (y - centre.y) ** 2,
  ]);
  const [xx, xy, yy] = [0, 1, 2].map((k) => mean(products.map((product) => product[k])));
  const beyond = products.filter(
    ([a, b, c]) => yy * a - 2 * xy * b + xx * c > ELLIPSE_REACH ** 2 * (xx * yy - xy * xy),
  );
  return inside.length >= HARD_EDGED * wider && beyond.length >= CORNERS * inside.length;
}

function isOnePiece({ width, height, at }: Raster, level: number): boolean {
  const [byRow, byColumn] = [new Float64Array(height), new Float64Array(width)];
  for (let row = 0; row < height; row++) {
    for (let column = 0; column < width; column++) {
      if (!(at(row, column) > level)) continue;
      byRow[row]++;
      byColumn[column]++;
    }
  }
  const [[top, bottom], [left, right]] = [byRow, byColumn].map(bulkOf);
  const side = Math.ceil(Math.max(bottom - top + 1, right - left + 1) / PATCH_BLOCKS);
  const blocks = new Uint8Array(PATCH_BLOCKS ** 2);
  for (let row = top; row <= bottom; row++) {
    for (let column = left; column <= right; column++) {
      if (at(row, column) > level)
        blocks[Math.floor((row - top) / side) * PATCH_BLOCKS + Math.floor((column - left) / side)] = 1;
    }
  }
  const sizes = connectedRegions(blocks, PATCH_BLOCKS).map(({ length }) => length);
  return Math.max(...sizes) >= ALONE * sizes.reduce((sum, size) => sum + size, 0);
}

/** The first and last index of a histogram, without the stray counts at either end. */
function bulkOf(counts: Float64Array): [number, number] {
  let total = 0;
  const running = counts.map((count) => (total += count));
  return [running.findIndex((sum) => sum > STRAY * total), running.findIndex((sum) => sum >= (1 - STRAY) * total)];
}

/** The indices of each set of marked samples that touch along their sides. */
function connectedRegions(mask: Uint8Array, width: number): number[][] {
  const unseen = mask.slice();
  const regions: number[][] = [];
  for (let start = unseen.indexOf(1); start >= 0; start = unseen.indexOf(1, start)) {
    const region = [start];
    unseen[start] = 0;
    for (const index of region) {
      const column = index % width;
      for (const next of [
        index - width,
        index + width,
        column > 0 ? index - 1 : -1,
        column < width - 1 ? index + 1 : -1,
      ]) {
        if (!unseen[next]) continue;
        region.push(next);
        unseen[next] = 0;
      }
    }
    regions.push(region);
  }
  return regions;
}

/**
 * How much bare numbers look like a map of a pupil. They 'surely' are one when they end at a hard rim and are blank
 * outside it or have both signs. They 'probably' are when they have both signs, or fill their frame up to such a rim.
 * Whole numbers may be a camera's counts, so there only the signs tell.
 */
export function wavefrontLikeness(raster: Raster, isFloat = false): 'surely' | 'probably' | undefined {
  const stride = Math.ceil(Math.max(raster.width, raster.height) / COARSE_SIDE);
  const [width, height] = [Math.ceil(raster.width / stride), Math.ceil(raster.height / stride)];
  const at = (row: number, column: number): number => raster.at(row * stride, column * stride);
  const corners = [0, height - 1].flatMap((row) => [at(row, 0), at(row, width - 1)]);
  const isMasked = corners.every((value) => !value);

  const [inside, rim, steps]: number[][] = [[], [], []];
  let openRows = 0;
  for (let row = 0; row < height; row++) {
    const values = along(width, (column) => at(row, column)).filter(Boolean);
    if (values.length === 0) continue;
    openRows++;
    inside.push(...values);
    rim.push(values[0], values[values.length - 1]);
    steps.push(...values.slice(1).map((value, i) => value - values[i]));
  }
  const isBlankOutside = corners.every(Number.isNaN);
  if (inside.length === 0) return isBlankOutside ? 'surely' : undefined;
  const highest = inside.reduce((most, value) => Math.max(most, value));
  const isSigned = inside.some((value) => value < -SIGNED * highest) && rms(steps) < SMOOTH * rms(inside);
  const hasRim = isFloat && isMasked && rms(rim) > HARD_RIM * rms(inside);
  const isWide = inside.filter((value) => value > highest / 2).length > BROAD * width * height;
  const isBroad = isFloat && isWide && rms(rim) > SOFT_RIM * rms(inside);
  if (isMasked && (isSigned || (isBlankOutside && (hasRim || isBroad)))) return 'surely';
  return isSigned || (isMasked && (hasRim || isBroad) && openRows >= FULL_FRAME * height) ? 'probably' : undefined;
}

function along<T>(length: number, item: (index: number) => T): T[] {
  return Array.from({ length }, (_, index) => item(index));
}

function mean(values: number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

function rms(values: number[]): number {
  return Math.sqrt(mean(values.map((value) => value * value)));
}
