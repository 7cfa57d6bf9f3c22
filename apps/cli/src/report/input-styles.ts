import type { Curve } from '@mtf-kit/core';
import type { CurveStyle } from '@mtf-kit/plot';

/** Okabe and Ito's, which colour-blind readers can tell apart. */
const COLORS = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00', '#56b4e9'];
const DOTTED = '1.5 3';

/**
 * A colour for each input, where the dashes alone can tell its curves apart. An input with several field points needs
 * the colours for those, and then the plot's own choice stands.
 */
export function inputStyles(inputs: readonly (readonly Curve[])[]): Record<string, CurveStyle> {
  const isSinglePoint = (curves: readonly Curve[]): boolean =>
    new Set(curves.map(({ orientation }) => orientation)).size === curves.length;
  if (inputs.length > COLORS.length || !inputs.every(isSinglePoint)) return {};
  const styles = inputs.flatMap((curves, i) =>
    curves.map(({ label, orientation }) => [
      label,
      { color: COLORS[i], ...(!orientation && curves.length > 1 && { dash: DOTTED }) },
    ]),
  );
  return Object.fromEntries(styles) as Record<string, CurveStyle>;
}
