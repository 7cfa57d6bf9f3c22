import { ON_OUTLINE, type Ellipse } from './outline.js';

export function ellipse(a: number, b: number, rotation = 0): Ellipse {
  const cos = Math.cos(rotation);
  const sin = Math.sin(rotation);
  const halfHeight = Math.hypot(a * sin, b * cos);
  const shear = ((a * a - b * b) * sin * cos) / halfHeight ** 2;
  return {
    kind: 'ellipse',
    a,
    b,
    rotation,
    reach: a === b ? a : Math.max(halfHeight, Math.hypot(a * cos, b * sin)),
    longestChord: 2 * Math.max(a, b),
    chordAt(y) {
      const room = 1 - (y / halfHeight) ** 2;
      if (room < -ON_OUTLINE) return undefined;
      const half = ((a * b) / halfHeight) * Math.sqrt(Math.max(room, 0));
      return [shear * y - half, shear * y + half];
    },
  };
}
