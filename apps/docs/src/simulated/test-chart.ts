import type { Image } from '@mtf-kit/core';
import { randomLcg, randomNormal } from 'd3-random';

const [WIDTH, HEIGHT] = [900, 600];
/** In pixels. */
const [CELL, SIDE] = [180, 96];
const SLANT = (5 * Math.PI) / 180;
const [INK, PAPER] = [0.17, 0.72];
/** How much larger than the green image each colour's is. */
const MAGNIFICATIONS = [1.0007, 1, 0.9995];

/**
 * A simulated raw photograph of slanted squares, in 16-bit linear colour. Toward the corners the lens grows softer,
 * most of all tangentially, and darker, and it has some distortion and lateral colour.
 */
export function testChart(): Image {
  const noise = randomNormal.source(randomLcg(1))(0, 0.004);
  const data = new Uint16Array(WIDTH * HEIGHT * 3);
  for (let i = 0; i < data.length; i++) {
    const pixel = Math.floor(i / 3);
    const [x, y] = [(pixel % WIDTH) + 0.5 - WIDTH / 2, HEIGHT / 2 - Math.floor(pixel / WIDTH) - 0.5];
    const field2 = (4 * (x * x + y * y)) / (WIDTH ** 2 + HEIGHT ** 2);
    const scale = (1 + 0.02 * field2) / MAGNIFICATIONS[i % 3];
    const light = (PAPER + (INK - PAPER) * inkAt(x * scale, y * scale)) * (1 - 0.15 * field2);
    data[i] = 65535 * (light + Math.sqrt(light) * noise());
  }
  return { data, width: WIDTH, height: HEIGHT, channels: 3, encoding: 'linear' };
}

function inkAt(x: number, y: number): number {
  const centreX = CELL * Math.max(-2, Math.min(2, Math.round(x / CELL)));
  const centreY = CELL * Math.max(-1, Math.min(1, Math.round(y / CELL)));
  const [cos, sin] = [Math.cos(SLANT), Math.sin(SLANT)];
  const [dx, dy] = [x - centreX, y - centreY];
  const within = (distance: number, radial: number, other: number): number => {
    const blur = 0.4 + (0.5 * radial ** 2 + 0.15 * other ** 2) / (WIDTH / 2) ** 2;
    return 1 / (1 + Math.exp((Math.abs(distance) - SIDE / 2) / blur));
  };
  return within(dx * cos + dy * sin, centreX, centreY) * within(dy * cos - dx * sin, centreY, centreX);
}
