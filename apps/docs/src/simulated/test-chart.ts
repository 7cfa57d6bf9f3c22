import type { Image } from '@mtf-kit/core';
import { noiseAt } from './noise';

/**
 * A simulated raw photograph of slanted squares, in 16-bit linear colour. Toward the corners the lens grows softer,
 * most of all tangentially, and darker, and it has some distortion and lateral colour.
 */
export function testChart(): Image {
  const [width, height, ink, paper] = [900, 600, 0.17, 0.72];
  // How much larger than the green image each colour's is.
  const magnifications = [1.0007, 1, 0.9995];
  const data = new Uint16Array(width * height * 3);
  for (let pixel = 0; pixel < width * height; pixel++) {
    const [x, y] = [(pixel % width) + 0.5 - width / 2, height / 2 - Math.floor(pixel / width) - 0.5];
    const field2 = (4 * (x * x + y * y)) / (width ** 2 + height ** 2);
    magnifications.forEach((magnification, colour) => {
      const scale = (1 + 0.02 * field2) / magnification;
      const light = (paper + (ink - paper) * inkAt(x * scale, y * scale)) * (1 - 0.15 * field2);
      data[3 * pixel + colour] = 65535 * (light + 0.004 * Math.sqrt(light) * noiseAt(3 * pixel + colour));
    });
  }
  return { data, width, height, channels: 3, encoding: 'linear' };
}

/** How much ink there is at a place, in pixels from the centre: five by three blurred squares, slanted by 5°. */
function inkAt(x: number, y: number): number {
  const [cell, side, slant] = [180, 96, (5 * Math.PI) / 180];
  const centreX = cell * Math.max(-2, Math.min(2, Math.round(x / cell)));
  const centreY = cell * Math.max(-1, Math.min(1, Math.round(y / cell)));
  const [cos, sin] = [Math.cos(slant), Math.sin(slant)];
  const [dx, dy] = [x - centreX, y - centreY];
  const within = (distance: number, radial: number, other: number): number => {
    const blur = 0.4 + (0.5 * radial ** 2 + 0.15 * other ** 2) / 450 ** 2;
    return 1 / (1 + Math.exp((Math.abs(distance) - side / 2) / blur));
  };
  return within(dx * cos + dy * sin, centreX, centreY) * within(dy * cos - dx * sin, centreY, centreX);
}
