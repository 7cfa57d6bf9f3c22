import type { Curve } from '@mtf-kit/core';
import type { Figure, View } from '@mtf-kit/plot';
import { useEffect, useMemo, useRef } from 'react';
import { useStable } from '../ui/use-stable.js';

/** What decides a figure, as the props gave it. The plot functions check it. */
export interface Subject {
  data: unknown;
  options: Record<string, unknown>;
}

/** What comes from a plot's size, and from what its reader has done. */
export interface PlotState {
  width: number | undefined;
  height: number | undefined;
  pixelRatio: number | undefined;
  view: View | null;
  hidden: readonly string[];
  legendPage: number;
}

/** One kind of figure. */
export interface Drawer {
  /** Whether its height should follow its width, where the parent gives it none. */
  isMap: boolean;
  draw(data: unknown, options: Subject['options'], state: PlotState): Figure;
  /** What a CSV holds, for a figure that has neither curves nor a grid. */
  curvesOf?(data: unknown): readonly Curve[];
}

function isEmpty(data: unknown): boolean {
  if (Array.isArray(data)) return data.every(isEmpty);
  return data == null || (data as { coords?: ArrayLike<number> }).coords?.length === 0;
}

/** Leaves out the items of an array that have not arrived yet, as from one `useMtf` of several, and their labels. */
export function withoutMissing(data: unknown, options: Subject['options']): Subject {
  if (!Array.isArray(data)) return { data, options };
  const hasArrived = (_: unknown, i: number): boolean => data[i] != null;
  const { labels } = options;
  const isLabelled = Array.isArray(labels) && labels.length === data.length;
  return {
    data: data.filter(hasArrived),
    options: isLabelled ? { ...options, labels: labels.filter(hasArrived) } : options,
  };
}

/**
 * The figure of a subject, or the reason why there is none: bad props must not take a dashboard down.
 * `refusal` is a reason that is known already.
 */
export function useFigure(
  drawer: Drawer,
  subject: Subject,
  state: PlotState,
  refusal: Error | undefined,
  onError: ((error: Error) => void) | undefined,
): { figure?: Figure; failure?: Error } {
  const inputs = useStable({ ...subject, state });
  const drawn = useMemo((): { figure?: Figure; failure?: Error } => {
    try {
      return isEmpty(inputs.data) ? {} : { figure: drawer.draw(inputs.data, inputs.options, inputs.state) };
    } catch (thrown) {
      return { failure: thrown instanceof Error ? thrown : new Error(String(thrown)) };
    }
  }, [drawer, inputs]);
  const result = refusal ? { failure: refusal } : drawn;

  // Once for each fault, not again at each resize or render.
  const reported = useRef<string | undefined>(undefined);
  useEffect(() => {
    const { failure } = result;
    if (failure && failure.message !== reported.current) onError?.(failure);
    reported.current = failure?.message;
  });
  return result;
}
