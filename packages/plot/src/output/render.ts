import { invalidOption } from '@mtf-kit/core';
import type { Figure } from '../figure/figure.js';
import type { SvgNode } from '../figure/node.js';
import { SVG_NAMESPACE, toSvgNode } from './svg-node.js';

/** A figure in a page. */
export interface Rendering {
  /** Draws another figure in its place. */
  update(figure: Figure): void;
  /** Takes it out of the page, and leaves the element as it was. */
  destroy(): void;
}

function build({ tag, attributes, children }: SvgNode, document: Document): SVGElement {
  const element = document.createElementNS(SVG_NAMESPACE, tag);
  for (const [name, value] of Object.entries(attributes)) {
    // A content security policy can forbid the style attribute, but not the style object.
    if (name === 'style') element.style.cssText = String(value);
    else element.setAttribute(name, String(value));
  }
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
