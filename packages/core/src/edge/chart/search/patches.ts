import { mean } from '../../numerics/statistics.js';
import { distance } from './geometry.js';
import { areAlike, MIN_SLANT, ratio, TWIN, usefulSlantOf, type Shape } from './shape.js';
import { MAX_TINT, tintOf } from './tones.js';

/** From one patch's centre to the next, over their size: where they nearly touch, and at most. SFRplus has 1.5. */
const CLOSE_PITCH = 1.33;
const MAX_PITCH = 1.7;
/** A block has at least the six patches of a colour checker's row. */
const FEWEST_IN_BLOCK = 6;
/** In a block of patches, more than this share of neighbours differ. On SFRplus under a third do. */
const VARIED = 0.5;
/** Squares in one ink differ by less than this share in their tone over their ground's, flare included. */
const SAME_REFLECTANCE = 0.12;

/** Patches stand close together and differ in tone or colour. The squares of a chart stand apart, or are all the same. */
export function patchesAmong(shapes: Shape[]): Set<Shape> {
  const squares = shapes.filter(({ kind }) => kind === 'square');
  const neighbours = new Map(
    squares.map((shape) => [
      shape,
      squares.filter(
        (other) =>
          distance(shape.centre, other.centre) < MAX_PITCH * shape.size && other !== shape && areAlike(shape, other),
      ),
    ]),
  );
  const patches = new Set([
    ...[...neighbours].flatMap(([shape, others]) => closePatches(shape, others)),
    ...variedBlocks(
      new Map([...neighbours].map(([shape, others]) => [shape, others.filter((other) => isInLine(shape, other))])),
    ).flat(),
  ]);
  // Where four patches meet, two may be darker than the other two.
  const isJunction = ({ kind, centre }: Shape): boolean =>
    (kind === 'cross' || kind === 'disc') &&
    [...patches].filter((patch) => distance(patch.centre, centre) < 1.2 * patch.size).length >= 2;
  return new Set([...patches, ...shapes.filter(isJunction)]);
}

/** Vignetting changes a square's tone too, but by the same factor as its ground's, which shows where that is light. */
function differInTone(a: Shape, b: Shape): boolean {
  const [inside, ground] = a.isLight ? (['light', 'dark'] as const) : (['dark', 'light'] as const);
  return [0, 1, 2].some((c) => {
    const [own, other] = [a.tones[inside][c], b.tones[inside][c]];
    const isShaded =
      !a.isLight && Math.abs((own * b.tones[ground][c]) / (other * a.tones[ground][c]) - 1) < SAME_REFLECTANCE;
    return Math.abs(own - other) > 0.25 * a.tones.step && !isShaded;
  });
}

function isInLine(a: Shape, b: Shape): boolean {
  const isTwin = ratio(a.size, b.size) < TWIN && Math.abs(usefulSlantOf(a) - usefulSlantOf(b)) < MIN_SLANT;
  return isTwin && b.isEven && distance(a.centre, b.centre) > a.size / 2;
}

/** A square that nearly touches two others of other tones, and those too, though the ends of a row have only one. */
function closePatches(shape: Shape, neighbours: Shape[]): Shape[] {
  const close = neighbours.filter(
    (other) => other.isEven && Math.abs(distance(shape.centre, other.centre) / shape.size - 1) < CLOSE_PITCH - 1,
  );
  const unlike = close.filter((other) => differInTone(shape, other));
  const isPair = unlike.length === 1 && close.length === 1 && tintOf(shape.tones) > MAX_TINT;
  const row = unlike.filter((other) => isInLine(shape, other));
  return unlike.length >= 2 || isPair ? [shape, ...(row.length >= 2 ? row : [])] : [];
}

/** The connected groups of squares in which most neighbours differ, and in more than two tones. */
function variedBlocks(neighbours: Map<Shape, Shape[]>): Shape[][] {
  const left = new Set(neighbours.keys());
  const blocks: Shape[][] = [];
  for (const first of left) {
    left.delete(first);
    const block = [first];
    for (const shape of block) block.push(...(neighbours.get(shape) ?? []).filter((other) => left.delete(other)));
    if (block.length < FEWEST_IN_BLOCK) continue;
    const differences = block.flatMap((a) => (neighbours.get(a) ?? []).map((b) => Number(differInTone(a, b))));
    const tones = block.filter((a, i) => block.slice(0, i).every((b) => differInTone(a, b)));
    if (mean(differences) > VARIED && tones.length > 2) blocks.push(block);
  }
  return blocks;
}
