import { indexOfMax, mean, quantile } from '../../numerics/statistics.js';
import { DEGREE, distance, isInFrame, type Point } from './geometry.js';
import type { Overview } from './overview.js';
import type { Ridges } from './ridges.js';
import { labelAreas } from './sheets.js';

/** A pattern that is made for another method than the slanted edge. In pixels. */
export interface Texture {
  kind: 'Siemens star' | 'dead leaves';
  centre: Point;
  radius: number;
}

/** A square of the overview, and its structure tensor (Bigün and Granlund, 1987). Its centre is counted in cells. */
interface Cell extends Point {
  level: number;
  deviation: number;
  /** The direction of its lines, and how well they agree, from 0 to 1. */
  direction: number;
  coherence: number;
}

/** The side of a cell, in samples. */
const CELL = 10;
/** A cell is busy if its deviation is over this share of the picture's range. Dead leaves have a contrast of 3 to 1. */
const BUSY = 0.015;
/** The deviations of cells of plain noise stay under this many times their lower quartile. */
const OVER_NOISE = 1.5;
/** Over this coherence a cell holds parallel lines. */
const PARALLEL = 0.75;
/** The slanted star has 4 cycles and the wheel of ISO 12233:2000 has 8. Siemens stars have from 16 to 144. */
const MIN_CYCLES = 12;
/** Charts for the whole field have up to 25 stars. */
const MAX_STARS = 25;
/** The least share of the picture that dead leaves cover, and of the rectangle round them. */
const MIN_COVER = 0.015;
const MIN_FILL = 0.6;

export function texturesOf(overview: Overview, ridges: Ridges): Texture[] {
  const [width, height] = [Math.floor(overview.width / CELL), Math.floor(overview.height / CELL)];
  const cells = Array.from({ length: width * height }, (_, i) =>
    cellAt(overview, ridges, i % width, Math.floor(i / width)),
  );
  const range =
    quantile(
      cells.map((cell) => cell.level + cell.deviation),
      0.99,
    ) -
    quantile(
      cells.map((cell) => cell.level - cell.deviation),
      0.01,
    );
  let busy = cells.filter(({ deviation }) => deviation > BUSY * range);

  const textures: Texture[] = [];
  while (textures.length < MAX_STARS) {
    const star = siemensStar(overview, busy, width, height);
    if (!star) break;
    textures.push(star);
    busy = busy.filter((cell) => distance(cell, star.centre) > star.radius + 1);
  }
  // Noise may make the plain ground busy too. The quietest cells then give its level, unless leaves fill the frame.
  const noise = quantile(
    cells.map(({ deviation }) => deviation),
    0.25,
  );
  const leaves = [busy.filter(({ deviation }) => deviation > OVER_NOISE * noise), busy].map((some) =>
    deadLeaves(cells, new Set(some), width, height),
  );
  textures.push(...(leaves.find((found) => found.length > 0) ?? []));
  const scale = CELL * overview.factor;
  return textures.map(({ kind, centre: { x, y }, radius }) => ({
    kind,
    centre: { x: x * scale, y: y * scale },
    radius: radius * scale,
  }));
}

function cellAt({ data, width }: Overview, { dx, dy }: Ridges, column: number, row: number): Cell {
  let [sum, squares, xx, yy, xy] = [0, 0, 0, 0, 0];
  for (let y = row * CELL; y < (row + 1) * CELL; y++) {
    for (let i = y * width + column * CELL, end = i + CELL; i < end; i++) {
      sum += data[i];
      squares += data[i] * data[i];
      xx += dx[i] * dx[i];
      yy += dy[i] * dy[i];
      xy += dx[i] * dy[i];
    }
  }
  const level = sum / CELL ** 2;
  return {
    x: column + 0.5,
    y: row + 0.5,
    level,
    deviation: Math.sqrt(Math.max(0, squares / CELL ** 2 - level ** 2)),
    direction: (Math.atan2(2 * xy, xx - yy) + Math.PI) / 2,
    coherence: Math.hypot(xx - yy, 2 * xy) / (xx + yy),
  };
}

/** The lines of a Siemens star meet in one point from all directions. The result is counted in cells. */
function siemensStar(overview: Overview, busy: Cell[], width: number, height: number): Texture | undefined {
  const votes = new Float32Array(width * height);
  const bearings = new Int32Array(width * height);
  const reach = Math.min(width, height) / 2;
  for (const { x, y, direction, coherence } of busy) {
    if (!(coherence > PARALLEL)) continue;
    const [cos, sin] = [Math.cos(direction), Math.sin(direction)];
    const sector = Math.floor((16 * direction) / Math.PI) % 16;
    for (let step = -reach; step <= reach; step++) {
      const column = Math.floor(x + step * cos);
      const row = Math.floor(y + step * sin);
      if (column < 0 || row < 0 || column >= width || row >= height) continue;
      votes[row * width + column]++;
      bearings[row * width + column] |= 1 << (step < 0 ? sector : sector + 16);
    }
  }
  const countBits = (bits: number): number => (bits === 0 ? 0 : 1 + countBits(bits & (bits - 1)));
  const best = indexOfMax(votes.map((count, i) => count * countBits(bearings[i]) ** 3));
  if (countBits(bearings[best] ?? 0) < 20) return undefined;
  const centre = { x: (best % width) + 0.5, y: Math.floor(best / width) + 0.5 };

  // The rim is where the count of radial cells most exceeds that of the other busy ones.
  const gains = new Float64Array(Math.ceil(Math.hypot(width, height)));
  for (const cell of busy) {
    const radius = distance(cell, centre);
    const turn = Math.abs(Math.sin(Math.atan2(cell.y - centre.y, cell.x - centre.x) - cell.direction));
    gains[Math.floor(radius)] += cell.coherence > PARALLEL && turn < Math.sin(10 * DEGREE) + 1 / radius ? 1 : -1;
  }
  let total = 0;
  const radius = indexOfMax(gains.map((gain) => (total += gain))) + 1;
  const [fewer, more] = [0.65, 0.8].map((share) => cyclesRound(overview, centre, share * radius)).sort((a, b) => a - b);
  // A star has the same spokes on both circles, as a focusing pattern has not, unless they are too many to count.
  const isStar = radius >= 3 && fewer >= MIN_CYCLES && (more < 1.15 * fewer || more > 3 * MIN_CYCLES);
  return isStar ? { kind: 'Siemens star', centre, radius } : undefined;
}

/** How often brightness swings from low to high round a circle, which is given in cells. */
function cyclesRound(overview: Overview, centre: Point, radius: number): number {
  const count = Math.ceil(2 * Math.PI * radius * CELL);
  const values = Array.from({ length: count }, (_, i) => (2 * Math.PI * i) / count)
    .map((angle) => ({
      x: CELL * (centre.x + radius * Math.cos(angle)),
      y: CELL * (centre.y + radius * Math.sin(angle)),
    }))
    .filter((point) => isInFrame(point, overview, 1))
    .map(({ x, y }) => overview.data[Math.floor(y) * overview.width + Math.floor(x)]);
  const [dark, light] = [quantile(values, 0.1), quantile(values, 0.9)];
  const tones = values.map((value) => (value - dark) / (light - dark)).filter((tone) => Math.abs(tone - 0.5) > 0.15);
  return tones.filter((tone, i) => tone > 0.5 && tones[i - 1] < 0.5).length;
}

/** Dead leaves fill a block with detail that has no direction and, unlike noise, is as strong at large sizes as at small. */
function deadLeaves(cells: Cell[], busy: Set<Cell>, width: number, height: number): Texture[] {
  const isLeafy = cells.map((cell) => busy.has(cell) && cell.coherence < PARALLEL);
  const fewest = Math.max(64, MIN_COVER * cells.length);
  if (isLeafy.filter(Boolean).length < fewest / 2) return [];
  // A majority of the 5 × 5 cells round each decides, which closes the gaps that large leaves make.
  const labels = labelAreas(width, height, (index) => {
    let [leafy, all] = [0, 0];
    for (let y = Math.max(0, Math.floor(index / width) - 2); y < Math.min(height, Math.floor(index / width) + 3); y++) {
      for (let x = Math.max(0, (index % width) - 2); x < Math.min(width, (index % width) + 3); x++, all++) {
        if (isLeafy[y * width + x]) leafy++;
      }
    }
    return leafy > 0.55 * all;
  });
  const areas = new Map<number, number[]>();
  for (const [index, label] of labels.entries()) {
    if (label > 0 && !areas.has(label)) areas.set(label, []);
    areas.get(label)?.push(index);
  }

  return [...areas.values()].flatMap((area): Texture[] => {
    const [xs, ys] = [area.map((i) => cells[i].x), area.map((i) => cells[i].y)];
    const [across, down] = [xs, ys].map((values) => (quantile(values, 0.95) - quantile(values, 0.05)) / 0.9);
    const isBlock = area.length > MIN_FILL * across * down && Math.max(across / down, down / across) < 2.5;
    const fine = quantile(
      area.map((i) => cells[i].deviation),
      0.5,
    );
    const coarse = quantile(
      area.slice(1).map((i) => Math.abs(cells[i].level - cells[i - 1].level)),
      0.5,
    );
    // For white noise the ratio of the two is about 1 / CELL.
    if (area.length < fewest || !isBlock || coarse < (3 / CELL) * fine) return [];
    return [{ kind: 'dead leaves', centre: { x: mean(xs), y: mean(ys) }, radius: Math.sqrt(area.length) / 2 }];
  });
}
