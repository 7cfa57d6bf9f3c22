import { chartSfr } from '@mtf-kit/core';
import { readImage } from '@mtf-kit/io';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { gaussianMtf50 } from '../../../../tools/testing/photographs.fixture.js';
import { mtfKit, scratch } from '../command.fixture.js';
import { toPng } from '../output/png.js';

/** Cells of the drawn chart along a pixel of the camera. */
const FINE = 3;
const [WIDTH, HEIGHT] = [700, 495];

/** The lens's Gaussian sigma in pixels, along the radius and across it. It is astigmatic toward the corners. */
function blurAt(x, y) {
  const field2 = (4 * (x * x + y * y)) / (WIDTH ** 2 + HEIGHT ** 2);
  return { tangential: 0.8 + 0.8 * field2, sagittal: 0.8 + 0.2 * field2 };
}

/** Draws an SVG with another program, turns it into light, and gathers that under the blur at each pixel. */
async function photograph(svg) {
  const sized = svg.replace(
    /width="\S+" height="\S+"/,
    `width="${(FINE * WIDTH) / 2}" height="${(FINE * HEIGHT) / 2}"`,
  );
  const print = await readImage(toPng(sized));
  // The drawing program mixes the two tones in proportion to area, so light is linear in its values.
  const ink = parseInt(/fill="#(\w\w)\1\1"/.exec(svg)[1], 16);
  const reflectance = ((ink / 255 + 0.055) / 1.055) ** 2.4;
  const lightAt = (column, row) => {
    const [u, v] = [Math.min(print.width - 1, Math.max(0, column)), Math.min(print.height - 1, Math.max(0, row))];
    return 1 - ((1 - reflectance) * (255 - print.data[(v * print.width + u) * print.channels])) / (255 - ink);
  };
  const data = new Float32Array(WIDTH * HEIGHT).map((_, i) => {
    const [column, row] = [i % WIDTH, Math.floor(i / WIDTH)];
    const [x, y] = [column + 0.5 - WIDTH / 2, row + 0.5 - HEIGHT / 2];
    const { tangential, sagittal } = blurAt(x, y);
    const [cos, sin] = [x / Math.hypot(x, y), y / Math.hypot(x, y)];
    const reach = Math.ceil(4 * tangential * FINE);
    const at = (dx, dy) => lightAt(FINE * column + 1 + dx, FINE * row + 1 + dy);
    if ([-1, 0, 1].every((u) => [-1, 0, 1].every((v) => at(u * reach, v * reach) === at(0, 0)))) return 0.8 * at(0, 0);
    let sum = 0;
    let weights = 0;
    for (let dy = -reach; dy <= reach; dy++) {
      for (let dx = -reach; dx <= reach; dx++) {
        const exponent = ((dx * cos + dy * sin) / tangential) ** 2 + ((dy * cos - dx * sin) / sagittal) ** 2;
        const weight = Math.exp(-exponent / (2 * FINE ** 2));
        sum += weight * at(dx, dy);
        weights += weight;
      }
    }
    return (0.8 * sum) / weights;
  });
  return { data, width: WIDTH, height: HEIGHT };
}

test('a simulated photograph of the printed chart gives back the blur across the field', async () => {
  const cwd = scratch({});
  expect((await mtfKit('chart --paper a4', { cwd })).stdout).toContain('chart.svg');
  const svg = readFileSync(join(cwd, 'mtf-out/chart.svg'), 'utf8');
  expect(svg).toContain('width="297mm" height="210mm"');
  const chart = chartSfr(await photograph(svg));
  expect([chart.pattern, chart.edges.length, chart.warnings]).toEqual(['squares', 4 * 35, []]);
  for (const { position, azimuth, mtf50, contrast, zone, misalignment } of chart.edges) {
    const [x, y] = [position.x - WIDTH / 2, HEIGHT / 2 - position.y];
    const { tangential, sagittal } = blurAt(x, y);
    const turn = azimuth - Math.atan2(y, x);
    // Variances add, and a cell of the drawing has that of a box.
    const sigma = Math.hypot(tangential * Math.cos(turn), sagittal * Math.sin(turn), 1 / FINE / Math.sqrt(12));
    expect(Math.abs(mtf50 / gaussianMtf50(sigma) - 1)).toBeLessThan(0.015);
    expect(contrast).toBeCloseTo((4 - 1) / (4 + 1), 2);
    if (zone === 'corners') expect(misalignment).toBeLessThan(0.16);
  }
}, 120_000);

test('takes a name, and a size in mm', async () => {
  const cwd = scratch({});
  expect((await mtfKit('chart wide.svg --paper 1600x900 --contrast 10', { cwd })).status).toBe(0);
  // A reflectance of 0.1 is 89 in sRGB.
  expect(readFileSync(join(cwd, 'wide.svg'), 'utf8')).toMatch(/width="1600mm" height="900mm"[^]*fill="#595959"/);
});

test.each([
  ['photo.png', /use mtf-kit edge/],
  ['--paper b7', /--paper must be/],
  ['--paper 1000x10', /at most 4 times/],
  ['--contrast 1', /--contrast must be/],
])('refuses %s, and writes nothing', async (args, message) => {
  const cwd = scratch({ 'photo.png': 'mine' });
  const { status, stderr } = await mtfKit(`chart ${args}`, { cwd });
  expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
  expect([existsSync(join(cwd, 'mtf-out')), readFileSync(join(cwd, 'photo.png'), 'utf8')]).toEqual([false, 'mine']);
});
