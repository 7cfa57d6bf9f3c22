import { finiteRange } from '../figure/axis.js';
import type { Plane } from '../figure/figure.js';
import type { Words } from '../figure/words.js';
import { describeMarks } from '../axes/marks.js';
import type { Content, Series } from './content.js';
import { spokenName } from './key.js';
import { mtf50Landmark, peakLandmark } from './markers.js';
import type { SlicesOptions } from './options.js';
import { describeVerdict } from './specification.js';
import { isIdeal } from './styles.js';

/** More would be tiring to listen to, and the keyboard reaches every value anyway. */
const MAX_DESCRIBED = 8;

function describeCurve({ curve }: Series, { x, y }: Plane, words: Words): string {
  const half = mtf50Landmark(curve, x.format);
  if (half) return words.say('mtf50At', { value: words.quantity(half.x, curve.unit, half.digits) });
  const [peak, extent] = [peakLandmark(curve, x.format), finiteRange([curve.values])];
  if (!extent) return words.say('noValues');
  const [low, high] = extent.map((value) => words.number(value, y.format));
  if (!peak) return low === high ? low : words.say('range', { low, high });
  return words.say('summaryOfRange', { low, high, place: words.quantity(peak.x, curve.unit, peak.digits) });
}

/** What a figure of curves shows, in words. The verdict and the failing curves come first, hidden or not. */
export function summarize(content: Content, plane: Plane, options: SlicesOptions, words: Words): string {
  const { series, verdict, nyquist } = content;
  const { x, y } = plane;
  const failing = series.filter((each) => each.failing).map(({ name }) => name);
  const more = failing.length > MAX_DESCRIBED ? [words.say('more', { count: failing.length - MAX_DESCRIBED })] : [];
  const rank = (each: Series): number => (each.failing ? 0 : isIdeal(each.curve) ? 2 : 1);
  const shown = series.filter(({ hidden }) => !hidden).sort((a, b) => rank(a) - rank(b));
  const [from, to] = x.domain.map((end) => words.number(end, x.format));
  const count = shown.length;
  return [
    verdict && `${words.say(verdict.pass ? 'specificationPassed' : 'specificationFailed')}.`,
    failing.length > 0 &&
      words.say('summaryOfFailures', { curves: [...failing.slice(0, MAX_DESCRIBED), ...more].join('; ') }),
    verdict && describeVerdict(verdict, plane, words),
    words.say(count === 1 ? 'summaryOfOneCurve' : 'summaryOfCurves', { x: x.label, y: y.label, from, to, count }),
    content.plane && `${content.plane}.`,
    ...shown
      .slice(0, MAX_DESCRIBED)
      .map((each) => `${spokenName(each.name, [each], words)}: ${describeCurve(each, plane, words)}.`),
    nyquist && words.say('summaryOfNyquist', { value: words.quantity(nyquist, x.unit, x.format) }),
    ...describeMarks(options.marks ?? [], words),
  ]
    .filter(Boolean)
    .join(' ');
}
