import type { Region } from '@mtf-kit/core';
import { useRef, type DOMAttributes, type PointerEvent } from 'react';
import { between, centredOn, contains, fitInto, pointOf, type Point, type Size } from './region.js';

interface RegionDrag {
  picture: Size;
  /** The part of the picture that the element shows. */
  view: Region;
  roi: Region | undefined;
  /** The regions that a tap picks. */
  found: readonly Region[];
  onChange: (roi: Region) => void;
  onEnd: (roi: Region) => void;
}

interface Grip {
  pointer: number;
  /** Where the pointer went down, on the screen. */
  start: Point;
  regionAt: (point: Point) => Region;
  last?: Region;
}

/** In CSS pixels: how far a tap may wander, and from how far a corner is caught. */
const SLACK = 4;
const CATCH = { mouse: 8, finger: 20 };

export const CORNERS = [
  [0, 0],
  [1, 0],
  [0, 1],
  [1, 1],
] as const;

/** Handlers with which a drag resizes the region by a corner, moves it from inside or draws a new one elsewhere. */
export function useRegionDrag({ picture, view, roi, found, onChange, onEnd }: RegionDrag): DOMAttributes<HTMLElement> {
  const grip = useRef<Grip>(undefined);

  const locate = ({ currentTarget, clientX, clientY }: PointerEvent): Point => {
    const { left, top, width, height } = currentTarget.getBoundingClientRect();
    return pointOf(view, (clientX - left) / width, (clientY - top) / height);
  };

  const dragFrom = (start: Point, reach: number): Grip['regionAt'] => {
    const drawNew = (point: Point): Region => between(picture, start, point);
    if (!roi) return drawNew;
    const follow = (from: Point, { x, y }: Point): Point => ({ x: from.x + x - start.x, y: from.y + y - start.y });
    // The middle of a small region must still move it.
    const near = contains(roi, start) ? Math.min(reach, roi.width / 3, roi.height / 3) : reach;
    for (const [across, down] of CORNERS) {
      const corner = pointOf(roi, across, down);
      if (Math.max(Math.abs(corner.x - start.x), Math.abs(corner.y - start.y)) > near) continue;
      return (point) => between(picture, pointOf(roi, 1 - across, 1 - down), follow(corner, point));
    }
    const isWhole = roi.width === picture.width && roi.height === picture.height;
    return contains(roi, start) && !isWhole ? (point) => fitInto(picture, { ...roi, ...follow(roi, point) }) : drawNew;
  };

  const tapped = (point: Point): Region | undefined => {
    const distanceTo = ({ x, y }: Point): number => Math.hypot(x - point.x, y - point.y);
    const hits = found.filter((region) => contains(region, point));
    if (roi && contains(roi, point)) return undefined;
    return (
      hits.sort((a, b) => distanceTo(pointOf(a)) - distanceTo(pointOf(b)))[0] ?? (roi && centredOn(picture, point, roi))
    );
  };

  return {
    onPointerDown(event) {
      if (event.button !== 0 || !event.isPrimary) return;
      const { currentTarget, pointerId, pointerType, clientX, clientY } = event;
      const scale = view.width / currentTarget.getBoundingClientRect().width;
      const regionAt = dragFrom(locate(event), scale * CATCH[pointerType === 'touch' ? 'finger' : 'mouse']);
      grip.current = { pointer: pointerId, start: { x: clientX, y: clientY }, regionAt };
      currentTarget.setPointerCapture(pointerId);
    },
    onPointerMove(event) {
      const held = grip.current;
      if (held?.pointer !== event.pointerId) return;
      if (!held.last && Math.hypot(event.clientX - held.start.x, event.clientY - held.start.y) < SLACK) return;
      onChange((held.last = held.regionAt(locate(event))));
    },
    onPointerUp(event) {
      const held = grip.current;
      if (held?.pointer !== event.pointerId) return;
      grip.current = undefined;
      const region = held.last ?? tapped(locate(event));
      if (region && !held.last) onChange(region);
      if (region) onEnd(region);
    },
    onLostPointerCapture({ pointerId }) {
      if (grip.current?.pointer === pointerId) grip.current = undefined;
    },
  };
}
