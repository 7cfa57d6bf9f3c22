import type { Curve, Grid, MtfWarning, Verdict } from '@mtf-kit/core';
import { scaleOf, type Axis, type Range, type Scale } from './axis.js';
import type { Box, SvgNode } from './node.js';
import type { NumberFormat, Words } from './words.js';

/** The part of the data that a figure shows, in the units of its axes. */
export interface View {
  x: Range;
  y: Range;
  /** Names the axes that the view was made on. A figure with other axes ignores it. */
  space?: string;
}

/** The axes of a figure, and where they lie. */
export interface Plane {
  frame: Box;
  x: Axis;
  y: Axis;
  /** What is shown without a zoom. */
  home: View;
  /** How far a zoom may go out, where the data reach past the home view. */
  bounds?: View;
  zoomed: boolean;
  /** Whether a zoom must keep the frame's proportions. */
  equalAspect: boolean;
}

/** A curve as it is drawn: in the unit shown, ascending, and with a label that no other has. */
export interface DrawnCurve {
  curve: Curve;
  /** What the figure calls it, in the figure's language. */
  name: string;
  color: string;
  /** Lengths of dash and gap; '' is solid. */
  dash: string;
  hidden: boolean;
  /** Whether it misses the specification. */
  failing: boolean;
  /** Whether it has a warning. */
  doubtful: boolean;
  /** Where the legend is keyed as on a data sheet: the name of its colour, such as '14 mm'. */
  group?: string;
}

/** A place in the legend that can be pressed. */
export interface LegendTarget {
  /** A curve's label, the name of a field or an orientation, or the text that leads to the next `legendPage`. */
  label: string;
  /** For a screen reader: in the figure's language, and with a word for a failure or a doubt. */
  name: string;
  /** The labels of the curves that it shows and hides. */
  labels: readonly string[];
  /** Whether all of those are hidden. */
  hidden: boolean;
  action: 'toggle' | 'more';
  box: Box;
}

/** A finished drawing as plain data. `toSvg`, `render` and React each turn it into the same picture. */
export interface Figure {
  /** 'slices' or 'map' for the figures that can be explored. */
  readonly kind: string;
  /** In pixels. */
  readonly width: number;
  readonly height: number;
  /** The height that suits this width, warnings aside. */
  readonly naturalHeight: number;
  readonly fontSize: number;
  /** As given in the options. `wordsOf(figure)` writes words and numbers as the figure does. */
  readonly locale?: string;
  /** The defaults, and those given in the options. */
  readonly strings: Words['strings'];
  /** Of its text. Axes run from left to right in every language. */
  readonly direction: Words['direction'];
  /** What the root `<svg>` holds. */
  readonly nodes: readonly SvgNode[];
  /** What the figure shows, in words, for screen readers. */
  readonly summary: string;
  /** Those of the data, in full, unless the option `warnings` is false. */
  readonly warnings: readonly MtfWarning[];
  readonly plane?: Plane;
  /** Those that are drawn, or that a map was stacked from. */
  readonly curves?: readonly DrawnCurve[];
  /** What `judgeCurves` gives for the `specification`. Its indices are those of `curves`. */
  readonly verdict?: Verdict;
  readonly legend?: readonly LegendTarget[];
  /** A map's samples, on the axes shown, and what they measure. */
  readonly grid?: Grid & { readonly label: string; readonly format?: NumberFormat };
}

/** The d3 scales from a figure's data, in the units shown, to its pixels. Undefined for a figure with no axes. */
export function scalesOf({ plane }: Figure): { x: Scale; y: Scale } | undefined {
  return plane && { x: scaleOf(plane.x), y: scaleOf(plane.y) };
}
