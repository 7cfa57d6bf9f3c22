import { indexOfMax, mean } from '../../numerics/statistics.js';
import {
  between,
  centroidOf,
  coincide,
  DEGREE,
  distance,
  encloses,
  lineBetween,
  nearest,
  placeOn,
  slantOf,
  type Point,
} from './geometry.js';
import { patchesAmong } from './patches.js';
import {
  areAlike,
  isSlanted,
  isSound,
  LIKE_SIZE,
  preferring,
  ratio,
  TWIN,
  usefulSlantOf,
  type PassedOver,
  type Shape,
} from './shape.js';
import { contrastOf, MAX_TINT, tintOf } from './tones.js';

/** The shapes of a picture, divided. */
export interface Selection {
  targets: Shape[];
  /** Shapes that would be targets if the chart were turned. */
  upright: Shape[];
  passedOver: PassedOver[];
}

/** Tells which connected area of ground each of some shapes lies on. */
export type SheetFinder = (shapes: Shape[]) => number[];

/** Two targets of a chart differ in contrast and slant by less than this, if they are neighbours. */
const LIKE_CONTRAST = 1.5;
const LIKE_SLANT = 3 * DEGREE;
/** The least width of a target, as a share of the size of the chart's main ones. Smaller shapes are print or marks. */
const MIN_WIDTH = { square: 0.2, bar: 0.25, star: 0.2, cross: 0.5, disc: 0.5 };
/** In pixels. Beside targets this wide, narrower shapes are taken for lettering, since they cannot be measured well. */
const AMPLE_WIDTH = 24;
/** A chequerboard with so many crossings is a chart by itself, and not one card among others. */
const WHOLE_BOARD = 12;

/**
 * Tells the targets from everything else. The chart's main targets are the group of like, sound shapes that carries the
 * most weight. Other sound shapes join them unless there is a reason against, and flawed ones only if they are like one.
 */
export function selectTargets(shapes: Shape[], sheetsOf: SheetFinder): Selection {
  const passedOver: PassedOver[] = [];
  let left = shapes;
  const passOver = (kind: PassedOver['kind'], test: (shape: Shape) => boolean): void => {
    const found = new Set(left.filter(test));
    passedOver.push(...[...found].map(({ centre }) => ({ kind, position: centre })));
    left = left.filter((shape) => !found.has(shape));
  };

  const isColoured = ({ tones }: Shape): boolean => tintOf(tones) > MAX_TINT;
  const patches = patchesAmong(shapes);
  passOver('card border', (shape) => isCard(shape, shapes));
  passOver('patch', (shape) => isStepChart(shape, shapes));
  passOver('patch', (shape) => !isColoured(shape) && patches.has(shape));
  passOver('colour patch', (shape) => isColoured(shape) && patches.has(shape));
  const plain = left.filter(({ isPlain, sides, kind }) => isPlain && (sides.length > 2 || kind === 'bar'));
  const main = mainGroup(plain, isColoured);
  if (main.length === 0) return { targets: [], upright: plain.filter(isSound), passedOver };
  const size = mean(main.map((shape) => shape.size));
  const width = mean(main.map((shape) => shape.width));

  // Distortion changes size and slant from one target to the next, so likeness spreads from neighbour to neighbour.
  const targets = [...main];
  const spread = (): void => {
    for (let count = 0; count < targets.length;) {
      count = targets.length;
      for (const shape of left) if (!targets.includes(shape) && continuesChart(shape, targets)) targets.push(shape);
    }
    left = left.filter((shape) => !targets.includes(shape));
  };
  spread();

  if (!main.some(isColoured)) passOver('colour patch', isColoured);
  passOver('registration mark', ({ kind }) => kind === 'disc');
  passOver('small mark', (shape) => shape.width < Math.min(MIN_WIDTH[shape.kind] * size, 0.7 * width));
  passOver(
    'small mark',
    (shape) => shape.width < AMPLE_WIDTH && width >= AMPLE_WIDTH && !(shape.kind === 'bar' && shape.width > width / 2),
  );
  // What the border has cut, and the spaces between targets, are nothing that a reader would look for.
  left = left.filter(
    (shape) =>
      isSound(shape) || (shape.isWhole && !sharesSide(shape, targets)) || isCrosspiece(shape, [...targets, ...left]),
  );
  passOver('patch', (shape) => !shape.isPlain || isOddPatch(shape, nearest(main, shape.centre)));
  const unslanted = main.some(isSlanted) ? left.filter((shape) => !isSlanted(shape)) : [];
  const upright = uprightTargets(unslanted, main);
  left = left.filter((shape) => !upright.includes(shape));
  passOver('unslanted shape', (shape) => unslanted.includes(shape));
  if (main[0].kind === 'cross' && main.length >= WHOLE_BOARD) passOver('second chart', () => true);
  targets.push(...left);
  left = shapes.filter(
    (shape) =>
      !targets.includes(shape) &&
      !upright.includes(shape) &&
      !passedOver.some(({ position }) => position === shape.centre),
  );
  spread();

  left = targets;
  const background = secondChart(targets, main, sheetsOf);
  passOver('second chart', (shape) => background.has(shape));
  return { targets: left, upright, passedOver };
}

/**
 * A camera that is rolled by the chart's slant sets its targets upright, and slants what was printed upright. So an
 * unslanted shape in the targets' ink is one of them if it is a bar, has a fellow, or is of their size and lies
 * along the axes. The 2000 chart's diamond is none of those.
 */
function uprightTargets(unslanted: Shape[], main: Shape[]): Shape[] {
  const inked = unslanted.filter((shape) => {
    const model = nearest(main, shape.centre);
    const isInverse = model.isLight !== undefined && shape.isLight !== model.isLight;
    return !isInverse && haveLikeContrast(shape, model) && shape.size * LIKE_SIZE ** 2 > model.size;
  });
  return inked.filter(
    (shape) =>
      shape.kind === 'bar' ||
      [...inked, ...(slantOf(shape.sides[0]) < Math.PI / 8 ? main : [])].some(
        (other) => other !== shape && areAlike(shape, other),
      ),
  );
}

/** The heaviest group of shapes that are of one kind and size. */
function mainGroup(plain: Shape[], isColoured: (shape: Shape) => boolean): Shape[] {
  let pool = preferring(({ width }) => width >= AMPLE_WIDTH, plain);
  pool = preferring(({ isWhole }) => isWhole, pool);
  pool = preferring((shape) => !isColoured(shape), pool);
  pool = preferring(({ kind }) => kind !== 'disc', pool);
  // An upright bar by itself is more often a slit or a line than a target.
  if (pool.every((shape) => shape.kind === 'bar' && !isSlanted(shape))) return [];
  // Size counts for more than its length of edge, as the nearer of two charts is the one that is meant.
  const weightOf = (shape: Shape): number => shape.sides.length * shape.size ** 1.5 * (isSlanted(shape) ? 1 : 0.1);
  const weights = new Map(pool.map((shape) => [shape, weightOf(shape)]));
  const slanted = new Set(pool.filter(isSlanted));
  let best = { group: [] as Shape[], weight: 0 };
  for (const shape of pool) {
    const group = pool.filter((other) => areAlike(shape, other) && slanted.has(other) === slanted.has(shape));
    const weight = group.reduce((sum, other) => sum + (weights.get(other) ?? 0), 0);
    if (weight > best.weight) best = { group, weight };
  }
  return best.group;
}

function haveLikeContrast(a: Shape, b: Shape): boolean {
  return ratio(contrastOf(a.tones), contrastOf(b.tones)) < LIKE_CONTRAST;
}

function sharesSide(shape: Shape, others: Shape[]): boolean {
  return others.some(
    (other) =>
      distance(other.centre, shape.centre) < 2 * (other.size + shape.size) &&
      other.sides.some((side) => shape.sides.some((own) => coincide(side, own))),
  );
}

/** Whether a shape is the next field of a chequerboard, or is like the nearest target of its kind. */
function continuesChart(shape: Shape, targets: Shape[]): boolean {
  const board = targets.filter(({ kind }) => kind === 'cross');
  if (shape.kind !== 'bar' && shape.isPlain && sharesSide(shape, shape.kind === 'cross' ? targets : board)) return true;
  const kin = targets.filter((other) => other.kind === shape.kind && other.isLight === shape.isLight && other.isWhole);
  if (kin.length === 0) return false;
  const model = nearest(kin, shape.centre);
  if (tintOf(shape.tones) > tintOf(model.tones) + MAX_TINT) return false;
  const turn = Math.abs(usefulSlantOf(model) - usefulSlantOf(shape));
  // SFRplus has squares of two contrasts.
  const isInked = kin.some((other) => haveLikeContrast(shape, other));
  if (!shape.isWhole && shape.sides.some((side) => side.isCut)) {
    // Little shows of a shape that the border has cut, so all of that must agree.
    const fits = shape.size < LIKE_SIZE * model.size && shape.size > 0.4 * model.size;
    const isAligned = shape.kind === 'star' || (turn < 2 * LIKE_SLANT && isSlanted(shape) === isSlanted(model));
    return fits && isAligned && shape.isPlain && isInked;
  }
  // A camera that is not level may set some targets upright. They then differ from the rest in nothing else.
  const isTwin =
    shape.isPlain &&
    shape.sides.length > 2 &&
    ratio(shape.size, model.size) < TWIN &&
    ratio(contrastOf(shape.tones), contrastOf(model.tones)) < TWIN;
  const hasSlant = isSlanted(shape) || turn < LIKE_SLANT || isTwin;
  const isEven = shape.sides.length > 2 ? shape.isEven : shape.isPlain;
  return areAlike(shape, model) && isEven && hasSlant && (isSound(shape) || isInked);
}

/** The sheet that a chart is printed on has targets inside it. A square may have a focusing mark, as do its fellows. */
function isCard(shape: Shape, shapes: Shape[]): boolean {
  if (shape.isLight === undefined) return false;
  const inner = shapes.filter(
    (other) =>
      other.size < 0.7 * shape.size &&
      other.width >= AMPLE_WIDTH / 2 &&
      isSound(other) &&
      encloses(shape.outline, other.centre),
  );
  if (inner.length === 0) return false;
  const isMarked = inner.every(
    ({ centre, size }) => size < 0.35 * shape.size && distance(centre, shape.centre) < 0.2 * shape.size,
  );
  const isSquare = shape.size < 1.1 * shape.width && isSlanted(shape);
  const hasFellows = shapes.filter((other) => areAlike(shape, other)).length > 1;
  return !(
    isMarked &&
    isSquare &&
    (hasFellows || !inner.some((other) => isSlanted(other) && other.kind !== 'disc' && other.size > 0.15 * shape.size))
  );
}

/** A block of grey steps has the outline of a square, but is divided into smaller ones, as its fellows are not. */
function isStepChart(shape: Shape, shapes: Shape[]): boolean {
  const isDivided = ({ kind, centre, size }: Shape): boolean =>
    kind === 'square' &&
    shapes.filter(
      (part) => part.size < 0.6 * size && part.size > 0.15 * size && distance(part.centre, centre) < 0.45 * size,
    ).length >= 2;
  if (!isDivided(shape)) return false;
  const fellows = shapes.filter((other) => areAlike(shape, other));
  return fellows.filter(isDivided).length < fellows.length / 4;
}

/** A shape that is smaller than the targets, and of another tone too. */
function isOddPatch(shape: Shape, target: Shape): boolean {
  const isInverse = shape.isLight !== undefined && target.isLight !== undefined && shape.isLight !== target.isLight;
  return shape.size * LIKE_SIZE < target.size && (isInverse || !haveLikeContrast(shape, target));
}

/** The H-shaped bars of ISO 12233:2000 are as wide as its plain ones, but their pieces hide each other's sides. */
function isCrosspiece(shape: Shape, shapes: Shape[]): boolean {
  const isModel = (bar: Shape): boolean =>
    bar.kind === 'bar' && isSound(bar) && bar.isLight === shape.isLight && ratio(bar.width, shape.width) < LIKE_SIZE;
  return shape.kind === 'bar' && shape.isPlain && shapes.some((bar) => isModel(bar) && haveLikeContrast(bar, shape));
}

/**
 * Targets that lie off the main ones' sheet, where that holds a chart of its own or they are of another size, and a
 * group of small ones that stands to one side. Those with a counterpart across the centre belong to the layout, as do
 * cards that are hung about it to test the corners.
 */
function secondChart(targets: Shape[], main: Shape[], sheetsOf: SheetFinder): Set<Shape> {
  if (targets.some(({ kind }) => kind === 'cross')) return new Set();
  const sheets = new Map(sheetsOf(targets).map((sheet, i) => [targets[i], sheet]));
  const fellowsOf = (shape: Shape, shapes: Shape[]): Shape[] =>
    shapes.filter((other) => sheets.get(other) === sheets.get(shape));
  const counts = main.map((shape) => fellowsOf(shape, main).length);
  const first = main[indexOfMax(counts)];
  const [home, own] = [fellowsOf(first, main), fellowsOf(first, targets)];
  const isChart = own.length >= 5 && home.length >= (2 / 3) * main.length;
  const middle = centroidOf(home.map(({ centre }) => centre));
  const reach = Math.max(...home.map(({ centre }) => distance(centre, middle)));
  const bearing = ({ x, y }: Point): number => Math.atan2(y - middle.y, x - middle.x);

  const small = own.filter(
    (shape) => shape.size * LIKE_SIZE ** 2 < first.size && distance(shape.centre, middle) > reach,
  );
  const away = [
    ...targets.filter((shape) => !own.includes(shape)),
    ...(small.length >= 4 && home.length >= 4 ? small : []),
  ];
  const hasCounterpart = (shape: Shape): boolean =>
    away.some(
      (other) =>
        isSound(other) && areAlike(shape, other) && Math.cos(bearing(shape.centre) - bearing(other.centre)) < -0.7,
    ) ||
    home.some(
      (other) => areAlike(shape, other) && distance(between(other.centre, middle, 2), shape.centre) < 1.5 * shape.size,
    );
  const isOther = (shape: Shape): boolean =>
    isChart ||
    !isSound(shape) ||
    ratio(shape.size, first.size) > (fellowsOf(shape, away).length > 1 ? LIKE_SIZE : LIKE_SIZE ** 2);
  // A ring of patches, or a line, may cut the ground of the central targets off from the rest.
  const isSurrounded = (shape: Shape): boolean =>
    main.every(
      (a) =>
        a === shape || main.some((b) => placeOn(lineBetween(shape.centre, a.centre), b.centre).across > shape.size),
    );
  const others = away.filter((shape) => isOther(shape) && !hasCounterpart(shape) && !isSurrounded(shape));
  const kept = away.filter((shape) => !others.includes(shape));
  return new Set(others.filter((shape) => fellowsOf(shape, kept).every((other) => !areAlike(shape, other))));
}
