import { useEffect, useLayoutEffect, useReducer, useState, useSyncExternalStore, type RefObject } from 'react';
import { bareHeight } from './bare-height.js';

export interface Size {
  width: number;
  height: number;
  /** Device pixels for each CSS pixel. */
  pixelRatio: number;
  /** That which the element inherits, in pixels. */
  fontSize: number;
  /** Whether the page's layout gives the box a height without the help of a spacer. */
  hasHeight: boolean;
}

/** A plot that is lower without its spacer is only being stretched by a neighbour, such as a caption. */
const MIN_HEIGHT = 140;

const measures = /* @__PURE__ */ new Map<Element, (isUrgent: boolean) => void>();
let stopWatching: (() => void) | undefined;
let observer: ResizeObserver | undefined;

/** One observer serves all plots, so that they are measured together. */
function startWatching(): () => void {
  observer = new ResizeObserver((entries) => entries.forEach(({ target }) => measures.get(target)?.(false)));
  // A page is laid out anew for paper, and no resize observer hears of it.
  const print = typeof matchMedia === 'undefined' ? undefined : matchMedia('print');
  const measureAll = (): void => measures.forEach((measure) => measure(true));
  print?.addEventListener?.('change', measureAll);
  return () => {
    observer?.disconnect();
    print?.removeEventListener?.('change', measureAll);
    stopWatching = undefined;
  };
}

function observe(elements: Element[], measure: (isUrgent: boolean) => void): () => void {
  stopWatching ??= startWatching();
  for (const element of elements) {
    measures.set(element, measure);
    observer?.observe(element);
  }
  return () => {
    for (const element of elements) {
      measures.delete(element);
      observer?.unobserve(element);
    }
    if (measures.size === 0) stopWatching?.();
  };
}

interface SizeStore {
  get: () => Size | undefined;
  /** Gives whether the size is new. It tells no one. */
  set: (size: Size | undefined) => boolean;
  subscribe: (listener: () => void) => () => void;
  renderNow: () => void;
}

function sizeStore(): SizeStore {
  let size: Size | undefined;
  let listener: (() => void) | undefined;
  return {
    get: () => size,
    set(next) {
      const isNew = JSON.stringify(next) !== JSON.stringify(size);
      if (isNew) size = next;
      return isNew;
    },
    subscribe(given) {
      listener = given;
      return () => (listener = undefined);
    },
    renderNow: () => listener?.(),
  };
}

/**
 * Follows the size of `box`, which should be positioned absolutely so that what is drawn in it cannot feed its own
 * size. Undefined until it has been seen; while it is hidden, the last size stands. `em` is an element one em wide,
 * through which a change of font size is noticed.
 */
export function useSize(box: RefObject<HTMLElement | null>, em: RefObject<HTMLElement | null>): Size | undefined {
  const [store] = useState(sizeStore);
  const [, renderSoon] = useReducer((count: number) => count + 1, 0);
  // React 18 warns of a layout effect on a server.
  const useBeforePaint = typeof document === 'undefined' ? useEffect : useLayoutEffect;
  useBeforePaint(() => {
    const element = box.current;
    if (!element || !em.current) return undefined;
    const measure = (isUrgent: boolean): void => {
      const { clientWidth: width, clientHeight: height } = element;
      if (width === 0) return;
      const hasHeight = bareHeight(element.parentElement ?? element) >= MIN_HEIGHT;
      const pixelRatio = Math.max(1, Math.min(4, devicePixelRatio));
      const fontSize = parseFloat(getComputedStyle(element).fontSize);
      const last = store.get();
      const size = height > 0 ? { width, height, pixelRatio, fontSize, hasHeight } : last && { ...last, hasHeight };
      if (!store.set(size)) return;
      // React draws a change of a store at once, which is just in time for a page that is being printed. Inside a
      // resize observer that would resize the plot again, and the browser would report a loop.
      if (isUrgent) store.renderNow();
      else renderSoon();
    };
    measure(false);
    // Test environments without layout have no observer.
    return typeof ResizeObserver === 'undefined' ? undefined : observe([element, em.current], measure);
  }, [box, em, store]);
  return useSyncExternalStore(store.subscribe, store.get, () => undefined);
}
