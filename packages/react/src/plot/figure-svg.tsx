import { toSvgNode, type Figure, type SvgNode } from '@mtf-kit/plot';
import { createElement, useId, useMemo, type CSSProperties, type ReactElement } from 'react';

function camelCase(name: string): string {
  return name.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());
}

function styleObject(declarations: string): CSSProperties {
  const pairs = declarations.split(';').map((declaration) => declaration.split(':'));
  return Object.fromEntries(pairs.map(([name, value]) => [camelCase(name), value]));
}

/** A node of a figure as a React element. `extra` props go on that element alone. */
export function toElement({ tag, attributes, children }: SvgNode, extra?: object): ReactElement {
  const props: Record<string, unknown> = {};
  for (const name in attributes) {
    const value = attributes[name];
    if (name === 'class') props.className = value;
    else if (name === 'style') props.style = styleObject(String(value));
    else props[/^(aria|data)-/.test(name) ? name : camelCase(name)] = value;
  }
  const inner = children.map((child) => (typeof child === 'string' ? child : toElement(child)));
  return createElement(tag, { ...props, ...extra }, ...inner);
}

export interface FigureSvgProps {
  figure: Figure;
  /** Of the `<svg>`. Default: a block of the figure's own size. */
  style?: CSSProperties;
}

const BLOCK: CSSProperties = { display: 'block' };

/** Draws any figure as it is: no resizing and no interaction. */
export function FigureSvg({ figure, style = BLOCK }: FigureSvgProps): ReactElement {
  // React's ids hold characters that url(#…) cannot.
  const idPrefix = `mtf${useId().replace(/[^\w-]/g, '')}-`;
  return useMemo(() => toElement(toSvgNode(figure, idPrefix), { style }), [figure, idPrefix, style]);
}
