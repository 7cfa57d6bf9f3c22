import type { Curve, Grid, MtfWarning } from '@mtf-kit/core';
import type { Axis, Range } from './axis.js';
import type { Box, SvgNode } from './node.js';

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
  color: string;
  hidden: boolean;
}

/** A place in the legend that can be pressed. */
export interface LegendTarget {
  /** A curve's label, or the text that leads to the next `legendPage`. */
  label: string;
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
  /** What the root `<svg>` holds. */
  readonly nodes: readonly SvgNode[];
  /** What the figure shows, in words, for screen readers. */
  readonly summary: string;
  /** Those of the data, in full, unless the option `warnings` is false. */
  readonly warnings: readonly MtfWarning[];
  readonly plane?: Plane;
  /** Those that are drawn, or that a map was stacked from. */
  readonly curves?: readonly DrawnCurve[];
  readonly legend?: readonly LegendTarget[];
  /** A map's samples, on the axes shown, and what they measure. */
  readonly grid?: Grid & { readonly label: string };
}
