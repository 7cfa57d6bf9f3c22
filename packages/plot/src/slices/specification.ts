import { checkSpecification, type Curve, type SpecificationPoint } from '@mtf-kit/core';
import { isWithin, scaleOf } from '../figure/axis.js';
import { unitFactor, type UnitOptions } from '../axes/units.js';
import { node, roundPixel, segment, type SvgNode } from '../figure/node.js';
import { formatNumber, formatQuantity } from '../figure/numbers.js';
import { FAIL, PASS } from '../figure/theme.js';
import type { Annotation } from './annotation.js';

/** A tick in a disc or a cross in a square: the shapes differ as well as the colours. */
function verdictMark(pass: boolean, x = 0, y = 0): SvgNode {
  const transform = `translate(${roundPixel(x)},${roundPixel(y)})`;
  return node('g', { class: pass ? 'mtf-pass' : 'mtf-fail', transform }, [
    node('rect', { x: -6, y: -6, width: 12, height: 12, rx: pass ? 6 : 1, fill: pass ? PASS : FAIL }),
    node('path', {
      d: pass ? 'M-3,0.2L-1,2.4L3,-2.4' : 'M-3,-3L3,3M3,-3L-3,3',
      fill: 'none',
      stroke: '#fff',
      'stroke-width': 1.6,
    }),
  ]);
}

/**
 * Marks each point of a specification as passed by every curve, or failed. The `curves` are as they were given, and
 * `shownUnit` is that of the figure's x axis. Against field, a point is a level that its frequency's curves must hold.
 */
export function specificationMarks(
  specification: readonly SpecificationPoint[],
  curves: Curve[],
  shownUnit: string,
  options: UnitOptions,
): Annotation {
  const isField = curves[0].axis === 'field';
  const unitOf = (curve: Curve): string => (isField ? (curve.fixed?.frequency?.unit ?? '') : curve.unit);
  const unit = unitOf(curves[0]);
  const verdicts = curves.map((curve) => {
    const factor = unitFactor(unit, unitOf(curve), options);
    const own = specification.map((point) =>
      factor === 1 ? point : { ...point, frequency: point.frequency * factor },
    );
    const { points } = checkSpecification(curve, own);
    if (!isField) return points.map(({ pass }) => pass);
    // A curve against field has a say only at its own frequency, and a field point with no value cannot pass.
    const held = curve.fixed?.frequency?.value ?? NaN;
    const isWhole = !curve.values.some(Number.isNaN);
    return points.map(({ frequency, pass }) => (isWithin(frequency, [held, held]) ? pass && isWhole : undefined));
  });
  const points = specification.map(({ frequency, min }, i) => {
    const judged = verdicts.flatMap((passes) => passes[i] ?? []);
    const x = isField ? NaN : frequency * unitFactor(unit, shownUnit, options);
    return { x, frequency, min, pass: judged.length > 0 && judged.every(Boolean) };
  });
  const told = points.map(
    ({ frequency, min, pass }) =>
      `${formatNumber(min)} at ${formatQuantity(frequency, unit)} ${pass ? 'passes' : 'fails'}`,
  );

  return {
    x: points.map(({ x }) => 1.05 * x),
    y: points.map(({ min }) => min),
    sentence: `Specification: ${told.join(', ')}.`,
    legend: [true, false]
      .filter((verdict) => points.some(({ pass }) => pass === verdict))
      .map((pass) => ({ text: pass ? 'Spec passed' : 'Spec failed', swatch: [verdictMark(pass)] })),
    draw: (plane) =>
      points.flatMap(({ x, min, pass }) => {
        if (!isWithin(min, plane.y.domain)) return [];
        const y = scaleOf(plane.y)(min);
        if (!isField) return isWithin(x, plane.x.domain) ? [verdictMark(pass, scaleOf(plane.x)(x), y)] : [];
        const [left, right] = [plane.frame.x, plane.frame.x + plane.frame.width];
        const level = node('path', {
          d: segment(left, y, right, y),
          stroke: pass ? PASS : FAIL,
          'stroke-dasharray': '2 2',
        });
        return [level, verdictMark(pass, right, y)];
      }),
  };
}
