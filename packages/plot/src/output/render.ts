import { invalidOption } from '@mtf-kit/core';
import type { Figure } from '../figure/figure.js';
import { paintRaster } from '../figure/image.js';
import { node, type Raster, type SvgNode } from '../figure/node.js';
import { SVG_NAMESPACE, toSvgNode } from './svg-node.js';

/** A figure in a page. */
export interface Rendering {
  /** Draws another figure in its place. */
  update(figure: Figure): void;
  /** Takes it out of the page, and leaves the element as it was. */
  destroy(): void;
}

/** The pages whose content security policy has refused a `data:` image. */
const refusing = new WeakSet<Document>();

/** An image as a canvas in the same place. */
function buildCanvas({ attributes }: SvgNode, raster: Raster, document: Document): SVGElement {
  const { x, y, width, height } = attributes;
  const holder = build(node('foreignObject', { x, y, width, height }), document);
  const canvas = holder.appendChild(document.createElement('canvas'));
  const imageRendering = attributes['image-rendering'] ?? 'auto';
  Object.assign(canvas.style, { display: 'block', width: '100%', height: '100%', imageRendering });
  paintRaster(canvas, raster);
  return holder;
}

function build(given: SvgNode, document: Document): SVGElement {
  const { tag, attributes, children, raster } = given;
  if (raster && refusing.has(document)) return buildCanvas(given, raster, document);
  const element = document.createElementNS(SVG_NAMESPACE, tag);
  if (raster) {
    element.addEventListener('error', () => {
      refusing.add(document);
      element.replaceWith(buildCanvas(given, raster, document));
    });
  }
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  for (const child of children) element.append(typeof child === 'string' ? child : build(child, document));
  return element;
}

/** Draws a figure at the end of an element that the caller owns. It takes the element's font and text colour. */
export function render(figure: Figure, element: Element): Rendering {
  if (element?.nodeType !== 1) throw invalidOption('element', element, 'an element of a page');
  // A counter would repeat in a page that loads this module twice.
  const idPrefix = `mtf-${Math.random().toString(36).slice(2)}-`;
  const draw = (shown: Figure): SVGElement => build(toSvgNode(shown, idPrefix), element.ownerDocument);
  let svg = element.appendChild(draw(figure));
  return {
    update(next) {
      const drawn = draw(next);
      svg.replaceWith(drawn);
      svg = drawn;
    },
    destroy: () => svg.remove(),
  };
}
