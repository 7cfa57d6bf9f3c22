import { invalidOption } from '@mtf-kit/core';
import type { Figure } from '../figure/figure.js';
import { node, type SvgNode } from '../figure/node.js';

export const SVG_NAMESPACE = 'http://www.w3.org/2000/svg';

function prefixIds(given: SvgNode, prefix: string): SvgNode {
  // An image has no ids, and copying its attributes would encode it.
  if (given.raster) return given;
  const { attributes, children } = given;
  const scoped = { ...attributes };
  if (scoped.id) scoped.id = prefix + scoped.id;
  for (const name of ['fill', 'clip-path']) {
    // Only a figure's own ids: a caller's colour may refer to a gradient elsewhere in the page.
    if (name in scoped) scoped[name] = String(scoped[name]).replace(/^url\(#(?=clip-|ramp-)/, `url(#${prefix}`);
  }
  const inner = children.map((child) => (typeof child === 'string' ? child : prefixIds(child, prefix)));
  return { ...given, attributes: scoped, children: inner };
}

/** A figure as one `<svg>` node, whose ids all begin with `idPrefix`. Every adapter starts from this. */
export function toSvgNode(figure: Figure, idPrefix: string): SvgNode {
  if (!Array.isArray(figure?.nodes)) throw invalidOption('figure', figure, 'the result of plotSlices or plot2d');
  const { width, height, summary, nodes } = figure;
  const attributes = { width, height, viewBox: `0 0 ${width} ${height}`, role: 'img', 'aria-label': summary };
  // A page that reads from right to left must not turn the labels' anchors round.
  return prefixIds(node('svg', { ...attributes, direction: 'ltr' }, nodes), idPrefix);
}
