import type { Picture } from '../../image/picture.js';
import { quantile } from '../../numerics/statistics.js';
import { unseenBoardEdges, type BoardEdge } from './board.js';
import { clutterOf } from './clutter.js';
import { coincide, distance } from './geometry.js';
import { crossesOf, starsOf } from './hubs.js';
import { missingTargets, type Missing } from './missing.js';
import { overviewOf, shrink, type Overview } from './overview.js';
import { quadrilateralsOf } from './quadrilaterals.js';
import { ridgesOf, type Ridges } from './ridges.js';
import { segmentsOf } from './segments.js';
import { selectTargets, type Selection } from './select.js';
import { isSlanted, isSound, ratio, type PassedOver, type Shape } from './shape.js';
import { sheetsOf } from './sheets.js';
import { sidesOf, type Side } from './sides.js';
import { texturesOf, type Texture } from './textures.js';

/** What a picture holds. */
export interface Findings {
  targets: Shape[];
  /** Targets that lie along an axis or the diagonal, where no edge can be measured. */
  upright: Shape[];
  missing: Missing[];
  /** The edges of a chequerboard at whose ends no crossing was found. */
  unseen: BoardEdge[];
  passedOver: PassedOver[];
}

/** What one size of the picture shows. */
interface View {
  overview: Overview;
  ridges: Ridges;
  sides: Side[];
  shapes: Shape[];
}

/** The most samples of an overview: where targets were found, and as a last resort, since it then takes seconds. */
const USUAL_SAMPLES = 2e6;
const MAX_SAMPLES = 6.1e6;
/** Each halving finds targets with twice the blur. After three, a tenth of the picture's width is 10 samples. */
const HALVINGS = 3;
/** In samples. Beside targets of this size, even the smallest that would count has shown. */
const AMPLE_SIZE = 45;
/** Beside a Siemens star or dead leaves, fewer small targets than this are no chart. */
const FEWEST_SMALL = 3;

/**
 * Finds the targets of a chart. Soft or noisy ones show only in a small overview and small ones only in a large, and
 * one picture may hold both, so the shapes of all sizes are pooled.
 */
export function findTargets(picture: Picture, first: Overview): Findings {
  const views = [viewOf(picture, first)];
  for (let k = 0; k < HALVINGS; k++) views.push(viewOf(picture, shrink(views[k].overview, 2)));
  const { ridges } = views[0];

  for (;;) {
    const [{ overview, sides }] = views;
    const textured = views.find((view) => view.overview.data.length <= USUAL_SAMPLES) ?? views[0];
    const shapes = pooled(views);
    const textures = texturesOf(textured.overview, textured.ridges).filter((texture) => !isOfTargets(texture, shapes));
    const select = (some: Shape[]): Selection => selectTargets(some, (own) => sheetsOf(ridges, first.factor, own));
    const { targets, upright, passedOver } = select(textures.length > 0 ? apartFrom(textures, shapes, select) : shapes);

    const factor = picture.mosaic ? 2 * Math.ceil(overview.factor / 4) : Math.ceil(overview.factor / 2);
    const isSettled = targets.length > 0 || textures.length > 0;
    const isAmple =
      quantile(
        targets.map(({ size }) => size),
        0.5,
      ) >=
      AMPLE_SIZE * overview.factor;
    const samples = (picture.width * picture.height) / factor ** 2;
    if (factor < overview.factor && !isAmple && samples <= (isSettled ? USUAL_SAMPLES : MAX_SAMPLES)) {
      views.unshift(viewOf(picture, overviewOf(picture, factor)));
      continue;
    }
    const named = [...textures.map(({ kind, centre }) => ({ kind, position: centre })), ...passedOver];
    const known = named.filter(({ kind }) => kind !== 'card border').map(({ position }) => position);
    const crosses = targets.filter(({ kind }) => kind === 'cross');
    return {
      targets,
      upright,
      missing:
        crosses.length > 0 ? [] : missingTargets(first, targets, [...known, ...upright.map(({ centre }) => centre)]),
      unseen: unseenBoardEdges(first, crosses),
      passedOver: [...named, ...(targets.length > 0 && textures.length === 0 ? clutterOf(sides, targets) : [])],
    };
  }
}

function viewOf(picture: Picture, overview: Overview): View {
  const ridges = ridgesOf(overview);
  const sides = sidesOf(ridges, segmentsOf(ridges), overview.factor);
  const shapes = [starsOf, crossesOf, quadrilateralsOf].flatMap((find) => find(picture, sides));
  return { overview, ridges, sides, shapes: shapes.filter(({ tones }) => tones.step > 0) };
}

/** The shapes of all views, finest first, with each kept as the view that shows it best has it. */
function pooled(views: View[]): Shape[] {
  const kept: Shape[] = [];
  for (const shape of views.flatMap(({ shapes }) => shapes)) {
    const index = kept.findIndex((other) => areSame(shape, other));
    if (index < 0) kept.push(shape);
    else if (isBetter(shape, kept[index])) kept[index] = shape;
  }
  // The sectors of a star make corners too.
  const stars = kept.filter((shape) => shape.kind === 'star' && isSound(shape));
  return kept.filter((shape) =>
    stars.every(
      (star) => star === shape || shape.size > 2 * star.size || distance(star.centre, shape.centre) > star.size,
    ),
  );
}

function areSame(a: Shape, b: Shape): boolean {
  if (distance(a.centre, b.centre) > Math.max(a.size, b.size) || a.isLight !== b.isLight) return false;
  if (a.isLight === undefined)
    return distance(a.centre, b.centre) < 0.3 * Math.min(a.size, b.size) && (a.kind === 'star') === (b.kind === 'star');
  const shared = a.sides.filter((side) => b.sides.some((other) => coincide(side, other)));
  return (
    shared.length >= Math.min(2, a.sides.length, b.sides.length) ||
    (distance(a.centre, b.centre) < 0.2 * a.size && ratio(a.size, b.size) < 1.3)
  );
}

/** A finer view places the sides better, unless noise on a soft edge has broken them or crowds them. */
function isBetter(coarse: Shape, fine: Shape): boolean {
  if (coarse.isPlain !== fine.isPlain) return coarse.isPlain;
  if (coarse.sides.length !== fine.sides.length) return coarse.sides.length > fine.sides.length;
  const total = ({ sides }: Shape, key: 'length' | 'clearance'): number =>
    sides.reduce((sum, side) => sum + side[key], 0);
  // With ample room in the finer view, what bounds it is real: a focusing pattern, which the coarser one blurs away.
  const isTight = fine.sides.some(({ clearance, length }) => clearance < 0.14 * length);
  const isCrowded = isTight && total(coarse, 'clearance') > 1.6 * total(fine, 'clearance');
  return isCrowded || total(coarse, 'length') > 1.1 * total(fine, 'length');
}

/** A crowd of small targets looks like dead leaves. */
function isOfTargets({ centre, radius }: Texture, shapes: Shape[]): boolean {
  const inside = shapes.filter(
    (shape) => isSound(shape) && Math.max(shape.size, distance(shape.centre, centre)) < radius,
  );
  return inside.reduce((sum, { size }) => sum + size ** 2, 0) > radius ** 2 / 2;
}

/**
 * The shapes that may be targets in a picture with a Siemens star or dead leaves. Those charts have patches and short
 * slanted edges of their own, which are small and stand within about one diameter of the pattern's centre.
 */
function apartFrom(textures: Texture[], shapes: Shape[], select: (some: Shape[]) => Selection): Shape[] {
  const isLarge = (shape: Shape): boolean => textures.every(({ radius }) => shape.width > radius / 2);
  const isApart = (shape: Shape): boolean =>
    textures.every(({ centre, radius }) => shape.width > radius / 2 || distance(shape.centre, centre) > 2.3 * radius);
  const { targets, passedOver } = select(shapes.filter(isApart));
  const models = targets.filter((shape) => isSound(shape) && isSlanted(shape));
  // A scrap on the wall, or what is left over from a colour chart, makes no chart.
  const patches = passedOver.filter(({ kind }) => kind === 'colour patch');
  if (!models.some(isLarge) && models.length < Math.max(FEWEST_SMALL, patches.length / 2)) return [];
  return shapes.filter((shape) => isApart(shape) || models.some(({ size }) => ratio(size, shape.size) < 1.2));
}
