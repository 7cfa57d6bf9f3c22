import { checkChoice } from '@mtf-kit/core';
import { plot2d, plotSlices, type Figure, type MapData, type SlicesData } from '@mtf-kit/plot';

/** Everything that decides a figure, as the props gave it. The plot functions check it. */
export interface Description {
  kind: string;
  data: unknown;
  options: Record<string, unknown>;
}

export function isEmpty(data: unknown): boolean {
  if (Array.isArray(data)) return data.every(isEmpty);
  return data == null || (data as { coords?: ArrayLike<number> }).coords?.length === 0;
}

/** Leaves out the items of an array that have not arrived yet, as from one `useMtf` of several, and their labels. */
export function withoutMissing({ kind, data, options }: Description): Description {
  if (!Array.isArray(data)) return { kind, data, options };
  const hasArrived = (_: unknown, i: number): boolean => data[i] != null;
  const { labels } = options;
  const isLabelled = Array.isArray(labels) && labels.length === data.length;
  return {
    kind,
    data: data.filter(hasArrived),
    options: isLabelled ? { ...options, labels: labels.filter(hasArrived) } : options,
  };
}

/** Lays out a description. `overrides` are options that come from the plot's size and state. */
export function layOut({ kind, data, options }: Description, overrides: Record<string, unknown>): Figure {
  const { pixelRatio, legendPage, hidden, ...shared } = overrides;
  return checkChoice('kind', kind, ['slices', 'map']) === 'map'
    ? plot2d(data as MapData, { pixelRatio: pixelRatio as number, ...options, ...shared })
    : plotSlices(data as SlicesData, { ...options, ...shared, ...({ legendPage, hidden } as object) });
}

export function toError(thrown: unknown): Error {
  // An error that has crossed from a worker or a server may be a plain object.
  const message: unknown = (thrown as Error).message ?? thrown;
  if (typeof message !== 'string' || !message) return new Error('The data could not be loaded.');
  return thrown instanceof Error ? thrown : new Error(message);
}
