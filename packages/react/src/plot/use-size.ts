import { useEffect, useLayoutEffect, useState, type RefObject } from 'react';

export interface Size {
  width: number;
  height: number;
  /** Device pixels for each CSS pixel. */
  pixelRatio: number;
  /** Whether the page's layout gives the box a height without the help of a spacer. */
  hasHeight: boolean;
}

/** Marks an element that is there only to give a plot a height where its parent has none. */
export const SPACER = 'data-mtf-spacer';
/** A box that is lower without its spacer is only being stretched by a neighbour, such as a caption. */
const MIN_HEIGHT = 140;

/**
 * The height that the page would give a box if no plot asked for any. Without this, a plot's own height would hold
 * open a flex item or a grid row that is meant to be smaller.
 */
function heightWithoutSpacers(box: HTMLElement): number {
  const root = box.getRootNode() as ParentNode;
  const spacers = [...root.querySelectorAll<HTMLElement>(`[${SPACER}]`)];
  const displays = spacers.map(({ style }) => style.display);
  // A page that is shorter for a moment forgets how far it was scrolled.
  const scrolled: [Element, number][] = [];
  for (const start of [box, ...spacers]) {
    for (let parent = start.parentElement; parent; parent = parent.parentElement) {
      if (parent.scrollTop) scrolled.push([parent, parent.scrollTop]);
    }
  }
  for (const { style } of spacers) style.display = 'none';
  const height = box.clientHeight;
  for (const [i, { style }] of spacers.entries()) style.display = displays[i];
  for (const [element, top] of scrolled) if (element.scrollTop !== top) element.scrollTo({ top, behavior: 'instant' });
  return height;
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
      const hasHeight = heightWithoutSpacers(box) >= MIN_HEIGHT;
      const pixelRatio = Math.max(1, Math.min(4, devicePixelRatio));
      setSize((last) => {
        const next = height > 0 ? { width, height, pixelRatio, hasHeight } : last && { ...last, hasHeight };
        return JSON.stringify(next) === JSON.stringify(last) ? last : next;
      });
    };
    measure();
    // Test environments without layout have no observer.
    if (typeof ResizeObserver === 'undefined') return undefined;
    const observer = new ResizeObserver(measure);
    observer.observe(box);
    return () => observer.disconnect();
  }, [ref]);
  return size;
}
