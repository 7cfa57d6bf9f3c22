import type { Plane } from '../figure/figure.js';
import type { SvgNode } from '../figure/node.js';
import type { LegendEntry } from './legend.js';

/** Something drawn beside the curves, such as a marker or a specification. */
export interface Annotation {
  /** Coordinates and values that the default view must hold. */
  x?: ArrayLike<number>;
  y?: ArrayLike<number>;
  legend?: LegendEntry[];
  /** For the figure's summary. */
  sentence?: string;
  draw(plane: Plane, fontSize: number): SvgNode[];
}
