import {
  invalidOption,
  isModulation,
  judgeCurves,
  roleOf,
  unitFactor,
  unitRatio,
  type Check,
  type Curve,
  type SpecificationPoint,
  type Verdict,
} from '@mtf-kit/core';
import { pixelsInView } from '../axes/marks.js';
import { frequencyScale } from '../axes/units.js';
import { isWithin, scaleOf, type Measure, type Range } from '../figure/axis.js';
import type { Plane } from '../figure/figure.js';
import { dot, node, roundPixel, segment, type SvgNode } from '../figure/node.js';
import { FAIL, INK, PASS, verdictSign } from '../figure/theme.js';
import type { Words } from '../figure/words.js';
import type { Annotation } from './markers.js';
import type { SlicesOptions } from './options.js';

/** Core's verdict on the curves as they were given. */
export function judge(curves: Curve[], specification: readonly SpecificationPoint[], options: SlicesOptions): Verdict {
  if (!curves.some((curve) => isModulation(curve) && curve.axis !== 'position')) {
    throw invalidOption('specification', specification, 'left out for curves that are not MTFs');
  }
  // A figure of nothing but ideal or model curves can only mean those to be judged.
  const include = curves.every(roleOf) ? (['ideal', 'model'] as const) : [];
  return judgeCurves(curves, specification, {
    ...frequencyScale(options),
    ...options.judge,
    include: options.judge?.include ?? include,
  });
}

/** One check for each point of the specification, which passes only if every curve's does. */
function pointsOf({ checks }: Verdict): Check[] {
  const points: Check[] = [];
  for (const check of checks) if (!points[check.pointIndex] || !check.pass) points[check.pointIndex] = check;
  return points;
}

/** Each point's verdict in words, with the failures first. */
export function describeVerdict(verdict: Verdict, { x, y }: Plane, words: Words): string {
  const points = pointsOf(verdict)
    .sort((a, b) => +a.pass - +b.pass)
    .map(({ min, frequency, unit, orientation, field, pass, label }) => {
      const limits = [
        orientation && words.say(orientation),
        field && `${words.say('field')} ${words.say('range', { low: field[0], high: field[1] })}`,
      ].filter(Boolean);
      const place = words.quantity(frequency, unit, (unit === x.unit && x.format) || 6);
      return words.say(pass ? 'pointPasses' : label === null ? 'pointUnanswered' : 'pointFails', {
        min: words.number(min, y.format),
        frequency: limits.length > 0 ? `${place} (${limits.join(', ')})` : place,
      });
    });
  return words.say('summaryOfSpecification', { points: points.join(', ') });
}

/** A point of a specification, on the x axis in the unit shown. */
interface Limit {
  min: number;
  pass: boolean;
  /** Where it is judged. Across the field there is no one place. */
  x: number | undefined;
  /** The stretches of the axis that its level runs along. */
  spans: Range[];
}

function limitOf(point: Check, axis: Measure, fieldUnit: string, options: SlicesOptions): Limit {
  const { min, pass, frequency, unit, field } = point;
  if (axis.name === 'frequency') {
    const x = frequency * unitFactor(unit, axis.unit, frequencyScale(options));
    return { min, pass, x, spans: [[-x, x]] };
  }
  if (axis.name === 'focus') {
    const x = (options.judge?.focus ?? 0) * (unitRatio('um', axis.unit) ?? 0);
    return { min, pass, x, spans: [[-Infinity, Infinity]] };
  }
  const [from, to] = (field ?? [0, Infinity]).map((end) => end * unitFactor(fieldUnit, axis.unit));
  return {
    min,
    pass,
    x: undefined,
    spans:
      from > 0
        ? [
            [-to, -from],
            [from, to],
          ]
        : [[-to, to]],
  };
}

/** The ends, in pixels, of each stretch of a limit that is in view. */
function stretchesOf({ spans }: Limit, plane: Plane): [number, number][] {
  return spans.flatMap((span) => {
    const ends = pixelsInView(plane.x, span);
    return ends && ends[1] > ends[0] ? [ends] : [];
  });
}

/** What lies under the limits, as one shape, so that where two overlap it is no darker. */
function drawMask(limits: Limit[], plane: Plane): SvgNode[] {
  const boxes = limits.flatMap((limit) => {
    const [top, bottom] = pixelsInView(plane.y, [-Infinity, limit.min])?.map(roundPixel) ?? [];
    if (top === undefined) return [];
    return stretchesOf(limit, plane).map(
      ([from, to]) => `M${roundPixel(from)},${top}H${roundPixel(to)}V${bottom}H${roundPixel(from)}Z`,
    );
  });
  const fill = limits.every(({ pass }) => pass) ? INK : FAIL;
  return [node('path', { class: 'mtf-mask', d: boxes.join(''), fill, opacity: 0.12 })];
}

function drawLimit(limit: Limit, plane: Plane, hasLevel: boolean): SvgNode[] {
  const { min, pass, x } = limit;
  if (!isWithin(min, plane.y.domain)) return [];
  const y = scaleOf(plane.y)(min);
  const stretches = stretchesOf(limit, plane);
  const d = stretches.map(([from, to]) => segment(from, y, to, y)).join('');
  const level = hasLevel ? [node('path', { d, stroke: pass ? PASS : FAIL, 'stroke-dasharray': '2 2' })] : [];
  // A plane of focus that the curves never reach is a failure too, and its sign must show.
  const isPlaced = x !== undefined && isWithin(x, plane.x.domain);
  const across = isPlaced ? scaleOf(plane.x)(x) : plane.x.name === 'frequency' ? undefined : stretches.at(-1)?.[1];
  if (across === undefined) return level;
  return [...level, node('g', { class: pass ? 'mtf-pass' : 'mtf-fail' }, [verdictSign(pass, across, y)])];
}

/**
 * Draws a verdict: a tick or a cross at each point of the specification, and a ring where each curve falls short.
 * Through focus and across the field, a point is a level. `curves` are those that were judged, in their own units.
 */
export function specificationMarks(
  verdict: Verdict,
  curves: Curve[],
  isHidden: (curveIndex: number) => boolean,
  axis: Measure,
  { options, words }: { options: SlicesOptions; words: Words },
): Annotation {
  // A failure is drawn last, in case a pass lies at the same place.
  const limits = pointsOf(verdict)
    .map((point) => limitOf(point, axis, curves[point.curveIndex ?? 0].unit, options))
    .sort((a, b) => +b.pass - +a.pass);
  const shortfalls = verdict.checks.flatMap(({ pass, curveIndex, at, value }) => {
    if (pass || curveIndex === null || at === null || value === null || isHidden(curveIndex)) return [];
    return { x: at * unitFactor(curves[curveIndex].unit, axis.unit, frequencyScale(options)), value };
  });
  const { pass } = verdict;
  return {
    x: axis.name === 'frequency' ? limits.map(({ x = NaN }) => 1.05 * x) : [],
    y: limits.map(({ min }) => min),
    legend: [
      {
        text: words.say(pass ? 'specificationPassed' : 'specificationFailed'),
        signs: [pass ? 'pass' : 'fail'],
        isVerdict: true,
      },
    ],
    under: (plane) => (options.mask ? drawMask(limits, plane) : []),
    over(plane) {
      const [toX, toY] = [scaleOf(plane.x), scaleOf(plane.y)];
      const d = shortfalls
        .filter(({ x, value }) => isWithin(x, plane.x.domain) && isWithin(value, plane.y.domain))
        .map(({ x, value }) => dot(toX(x), toY(value), 4))
        .join('');
      return [
        ...(d ? [node('path', { class: 'mtf-shortfall', d, fill: 'none', stroke: FAIL, 'stroke-width': 1.5 })] : []),
        ...limits.flatMap((limit) => drawLimit(limit, plane, !!options.mask || axis.name !== 'frequency')),
      ];
    },
  };
}
