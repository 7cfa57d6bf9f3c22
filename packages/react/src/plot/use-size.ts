import { useEffect, useLayoutEffect, useState, type RefObject } from 'react';
import { bareHeight } from './bare-height.js';

export interface Size {
  width: number;
  height: number;
  /** Device pixels for each CSS pixel. */
  pixelRatio: number;
  /** Whether the page's layout gives the box a height without the help of a spacer. */
  hasHeight: boolean;
}

/** A plot that is lower without its spacer is only being stretched by a neighbour, such as a caption. */
const MIN_HEIGHT = 140;

const measures = /* @__PURE__ */ new Map<Element, () => void>();
let observer: ResizeObserver | undefined;

/** One observer serves all plots, so that they are measured together. */
function observe(box: Element, measure: () => void): () => void {
  observer ??= new ResizeObserver((entries) => entries.forEach(({ target }) => measures.get(target)?.()));
  measures.set(box, measure);
  observer.observe(box);
  return () => {
    measures.delete(box);
    observer?.unobserve(box);
    if (measures.size > 0) return;
    observer?.disconnect();
    observer = undefined;
  };
}

/**
 * Follows the size of an element, which should be positioned absolutely so that what is drawn in it cannot feed its
 * own size. Undefined until it has been seen; while it is hidden, the last size stands.
 */
export function useSize(ref: RefObject<HTMLElement | null>): Size | undefined {
  const [size, setSize] = useState<Size>();
  // React 18 warns of a layout effect on a server.
  const useBeforePaint = typeof document === 'undefined' ? useEffect : useLayoutEffect;
  useBeforePaint(() => {
    const box = ref.current;
    if (!box) return undefined;
    const measure = (): void => {
      const { clientWidth: width, clientHeight: height } = box;
      if (width === 0) return;
      const hasHeight = bareHeight(box.parentElement ?? box) >= MIN_HEIGHT;
      const pixelRatio = Math.max(1, Math.min(4, devicePixelRatio));
      setSize((last) => {
        const next = height > 0 ? { width, height, pixelRatio, hasHeight } : last && { ...last, hasHeight };
        return JSON.stringify(next) === JSON.stringify(last) ? last : next;
      });
    };
    measure();
    // Test environments without layout have no observer.
    return typeof ResizeObserver === 'undefined' ? undefined : observe(box, measure);
  }, [ref]);
  return size;
}
