// The entry of the single-file build, whose exports a page finds in the global `MtfKit`. It holds React too.
import { invalidOption } from '@mtf-kit/core';
import { createElement, type ComponentType } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

export * from '@mtf-kit/core';
export * from '@mtf-kit/io';
export * from '@mtf-kit/plot';
export * from '@mtf-kit/rays';
export * from './index.js';
// The components' strings include those of the figures.
export { DEFAULT_STRINGS } from './index.js';
export { default as React } from 'react';

/** A component in a page. */
export interface Mounted<Props> {
  /** Changes the props that are given, and keeps the others. */
  update(props: Partial<Props>): void;
  unmount(): void;
}

let roots = 0;

/** Shows a component in an element, or in the first that a selector matches. */
export function mount<Props extends object>(
  target: Element | string,
  component: ComponentType<Props>,
  props = {} as Props,
): Mounted<Props> {
  const element = typeof target === 'string' ? document.querySelector(target) : target;
  if (!element?.nodeType)
    throw invalidOption('the target of mount', target, 'an element, or a selector that finds one');
  if (!component) throw invalidOption('the component of mount', component, 'a component, such as MtfKit.MtfPlot');
  // The ids in one root's figures must not be those in another's.
  const root = createRoot(element, { identifierPrefix: `kit${roots++}` });
  let current = props;
  flushSync(() => root.render(createElement(component, current)));
  return {
    update(changes) {
      current = { ...current, ...changes };
      root.render(createElement(component, current));
    },
    unmount: () => root.unmount(),
  };
}
