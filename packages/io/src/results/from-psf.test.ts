import { valueAt } from '@mtf-kit/core';
import { describe, expect, it } from 'vitest';
import { npyFile } from '../decode/images/files.fixture.js';
import { codes } from '../read/outcome.fixture.js';
import { read } from '../read/read.js';
import { expectGaussian, gaussianMtf, gaussianRows } from './gaussian.fixture.js';

/** Seeded, and near enough to normal with a standard deviation of 1. */
function noise(seed = 1) {
  const uniform = () => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647;
  return () => Array.from({ length: 12 }, uniform).reduce((sum, value) => sum + value, -6);
}

function frame(size, level, dtype = '<u2') {
  const values = gaussianRows({ width: size, height: size, row: size / 2, column: size / 2 })
    .flat()
    .map(level);
  return npyFile({ width: size, height: size, values, dtype });
}

describe("a measured PSF's background", () => {
  it('is found to a fraction of a count', async () => {
    const next = noise();
    const bytes = frame(96, (light) => Math.round(100.4 + 4000 * light + next()));
    const result = await read(bytes, { pitch: 2, background: 'auto' });
    expect(result.assumed.find(({ option }) => option === 'background').value).toBeCloseTo(100.4, 1);
    expectGaussian(result, 2, 0.003);
    expect(result.warnings).toEqual([]);
  });

  it('warns when its error matters, and a crop cures that', async () => {
    const next = noise(2);
    const bytes = frame(160, (light) => Math.round(100.4 + 2000 * light + 4 * next()));
    const options = { pitch: 2, background: 'auto', pad: 2 };
    expect(codes(await read(bytes, options))).toContain('background-uncertain');
    expect(codes(await read(bytes, { ...options, crop: 24 }))).not.toContain('background-uncertain');
  });

  it.each([0, 0.15, 0.3])(
    'warns when it hides within a count, under noise of %f, unless the PSF is bright',
    async (sigma) => {
      const next = noise(5);
      const exposed = (peak) => frame(64, (light) => Math.round(10.3 + peak * light + sigma * next()));
      const options = { pitch: 2, background: 'auto', crop: 24, pad: 8 };
      expect((await read(exposed(150), options)).warnings).toContainEqual({
        code: 'background-uncertain',
        message: expect.stringMatching(/within a count/),
      });
      const bright = await read(exposed(30_000), options);
      expectGaussian(bright, 2, 0.003);
      expect(bright.warnings).toEqual([]);
    },
  );

  it.each([0, 0.2, 0.35])(
    'is not warned of under noise of %f, where a compact spot loses little to rounding',
    async (sigma) => {
      const next = noise(6);
      const bytes = frame(64, (light) => Math.round(10.3 + 1500 * light + sigma * next()));
      const result = await read(bytes, { pitch: 2, background: 'auto', pad: 8 });
      expectGaussian(result, 2, 0.005);
      expect(result.warnings).toEqual([]);
    },
  );

  it('is warned of where it is known well, but its noise within the crop is too much', async () => {
    const next = noise(7);
    const bytes = frame(192, (light) => Math.round(100.4 + 800 * light + 3 * next()));
    expect(codes(await read(bytes, { pitch: 2, background: 'auto', crop: 32, pad: 8 }))).toContain(
      'background-uncertain',
    );
  });

  it('shows the wings that a crop cuts off, though noise hides them on the border', async () => {
    // (1 + r²/a²)^(−3/2) has a / √(a² + R²) of its light beyond R: here 5% beyond 40 samples, and 4.5% beyond that square.
    const next = noise(4);
    const bytes = frame(160, (_, i) =>
      Math.round(100 + 3000 * (1 + (((i % 160) - 80) ** 2 + (Math.floor(i / 160) - 80) ** 2) / 4) ** -1.5 + 5 * next()),
    );
    const { warnings } = await read(bytes, { pitch: 2, background: 'auto', crop: 80, pad: 4 });
    expect(warnings).toContainEqual({
      code: 'psf-cropped',
      option: 'crop',
      message: expect.stringMatching(/about [345](\.\d)?%/),
    });
  });

  it('is noticed where the noise was cut off at 0', async () => {
    const next = noise(3);
    const bytes = frame(96, (light) => Math.max(0, Math.round(2000 * light + next())));
    expect((await read(bytes, { pitch: 2 })).warnings).toMatchObject([{ code: 'psf-background', suggested: 'auto' }]);
    expectGaussian(await read(bytes, { pitch: 2, background: 'auto' }), 2, 0.005);
  });
});

it.each([
  [4095, 1],
  [4095, 16],
  [16_383, 1],
])('a camera that counts to %i, stored times %i in 16 bits, is clipped there', async (limit, shift) => {
  const exposed = (peak) => frame(32, (light) => shift * Math.min(limit, Math.round(peak * limit * light)));
  expect(codes(await read(exposed(2), { pitch: 2, pad: 8 }))).toEqual(['clipped']);
  expect(codes(await read(exposed(0.95), { pitch: 2, pad: 8 }))).toEqual([]);
});

it("a ghost's ripple is followed between samples, or warned of", async () => {
  const [width, height, share, distance] = [256, 32, 0.1, 200];
  const [main, ghost] = [20, 20 + distance].map((column) => gaussianRows({ width, height, column }).flat());
  const bytes = npyFile({ width, height, values: main.map((value, i) => value + share * ghost[i]) });
  const { curves, warnings } = await read(bytes, { pitch: 1 });
  expect(warnings).toEqual([]);
  for (let frequency = 0; frequency < 50; frequency += 0.37) {
    const phase = (2 * Math.PI * distance * frequency) / 1000;
    const ripple = Math.hypot(1 + share * Math.cos(phase), share * Math.sin(phase)) / (1 + share);
    expect(Math.abs(valueAt(curves[0], frequency) - ripple * gaussianMtf(1.5, frequency))).toBeLessThan(0.01);
  }
  expect(codes(await read(bytes, { pitch: 1, pad: 1 }))).toEqual(['coarse-frequency-step']);
});

it('a few blank pixels are filled and counted, even at the peak', async () => {
  const bytes = frame(32, (light, i) => ([3, 16 * 32 + 16].includes(i) ? NaN : light), '<f8');
  const result = await read(bytes, { pitch: 2 });
  expectGaussian(result, 2, 0.002);
  expect(result.warnings).toEqual([{ code: 'blank-pixels', message: expect.stringMatching(/^2 blank/) }]);
});

it('a PSF of 9000 × 9000 is refused from its header', async () => {
  const header = npyFile({ shape: [9000, 9000], values: [] });
  await expect(read(header, { as: 'psf', pitch: 1 })).rejects.toMatchObject({ code: 'limit-exceeded', option: 'crop' });
  await expect(read(header, { as: 'psf', pitch: 1, crop: 64 })).rejects.toMatchObject({ code: 'truncated-file' });
});

it('a lone patch that is too large to transform is refused, with both ways out', async () => {
  const refusal = { code: 'limit-exceeded', option: 'crop', message: expect.stringContaining('as to edge') };
  const options = { pitch: 1, maxGrid: 32 };
  const patch = frame(128, (_, i) => (Math.hypot((i % 128) - 64, Math.floor(i / 128) - 64) < 20 ? 1000 : 0));
  await expect(read(patch, options)).rejects.toMatchObject(refusal);
  // A spot that is too small to have an edge can only be cropped.
  const spot = frame(64, (light) => 1000 * light);
  await expect(read(spot, options)).rejects.toMatchObject({ code: 'limit-exceeded', option: 'crop' });
});
