import { MtfError, showValue, type Curve } from '@mtf-kit/core';

/** The curves that --only names. Whole words count, so that "x" is not found in "pixel", nor "5 mm" in "15 mm". */
export function pickCurves(curves: readonly Curve[], only: readonly string[] | undefined): readonly Curve[] {
  if (!only) return curves;
  const patterns = only.map((words) => {
    const literal = words.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');
    return new RegExp(`(?<![\\p{L}\\p{N}.−-])${literal}(?![\\p{L}\\p{N}]|\\.\\d)`, 'iu');
  });
  const picked = curves.filter(({ label, orientation = '' }) =>
    patterns.some((pattern) => pattern.test(label) || pattern.test(orientation)),
  );
  if (picked.length > 0) return picked;
  const labels = curves.slice(0, 6).map(({ label }) => showValue(label));
  throw new MtfError(
    'no-curves',
    `No curve matches --only. The labels are ${labels.join(', ')}${curves.length > 6 ? ', …' : '.'}`,
  );
}
