import type { Region } from '@mtf-kit/core';

/** In pixels of the picture. */
export type Point = Pick<Region, 'x' | 'y'>;
export type Size = Pick<Region, 'width' | 'height'>;

/** The shortest side that `edgeSfr` takes. */
const MIN_SIDE = 8;

const clamp = (value: number, low: number, high: number): number => Math.min(high, Math.max(low, value));

/** The nearest region of whole pixels that is large enough to measure and lies within the picture. */
export function fitInto(picture: Size, region: Region): Region {
  const width = clamp(Math.round(region.width), MIN_SIDE, picture.width);
  const height = clamp(Math.round(region.height), MIN_SIDE, picture.height);
  return {
    x: clamp(Math.round(region.x), 0, picture.width - width),
    y: clamp(Math.round(region.y), 0, picture.height - height),
    width,
    height,
  };
}

/** The region between two corners, cut off at the picture's border. */
export function between(picture: Size, a: Point, b: Point): Region {
  const [left, right] = [a.x, b.x].map((x) => clamp(Math.round(x), 0, picture.width)).sort((p, q) => p - q);
  const [top, bottom] = [a.y, b.y].map((y) => clamp(Math.round(y), 0, picture.height)).sort((p, q) => p - q);
  return fitInto(picture, { x: left, y: top, width: right - left, height: bottom - top });
}

export function centredOn(picture: Size, { x, y }: Point, { width, height }: Size): Region {
  return fitInto(picture, { x: x - width / 2, y: y - height / 2, width, height });
}

/** The point at fractions of a region's width and height: by default its centre. */
export function pointOf({ x, y, width, height }: Region, across = 0.5, down = 0.5): Point {
  return { x: x + across * width, y: y + down * height };
}

export function contains({ x, y, width, height }: Region, point: Point): boolean {
  return point.x >= x && point.x <= x + width && point.y >= y && point.y <= y + height;
}

export function isSameRegion(a: Region, b: Region | undefined): boolean {
  return a.x === b?.x && a.y === b.y && a.width === b.width && a.height === b.height;
}

const ARROWS: Record<string, [number, number] | undefined> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** What an arrow key makes of a region: it moves by `step` pixels, or its bottom right corner does. */
export function nudged(picture: Size, roi: Region, key: string, step: number, resizes: boolean): Region | undefined {
  const [dx, dy] = ARROWS[key] ?? [0, 0];
  if (dx === 0 && dy === 0) return undefined;
  if (!resizes) return fitInto(picture, { ...roi, x: roi.x + dx * step, y: roi.y + dy * step });
  const corner = { x: roi.x + Math.max(1, roi.width + dx * step), y: roi.y + Math.max(1, roi.height + dy * step) };
  return between(picture, roi, corner);
}
