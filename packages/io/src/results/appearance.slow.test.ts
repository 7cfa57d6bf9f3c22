import { valueAt } from '@mtf-kit/core';
import { describe, expect, it } from 'vitest';
import { npyFile, pngFile } from '../decode/images/files.fixture.js';
import { codes, expectRefusal } from '../read/outcome.fixture.js';
import { read } from '../read/read.js';
import { expectGaussian, gaussianRows } from './gaussian.fixture.js';

const SIDE = 96;
const [COS, SIN] = [Math.cos(0.1), Math.sin(0.1)];
const step = (distance) => 1 / (1 + Math.exp(-2 * distance));
const picture = (shade) => ({
  width: SIDE,
  height: SIDE,
  values: Array.from({ length: SIDE ** 2 }, (_, i) => {
    const [x, y] = [(i % SIDE) - SIDE / 2, Math.floor(i / SIDE) - SIDE / 2];
    return shade(COS * x + SIN * y, COS * y - SIN * x);
  }),
});
const photograph = (shade) => pngFile({ ...picture((u, v) => Math.round(60_000 * shade(u, v))), depth: 16 });
const square = (u, v, half = 25) => step(half - Math.abs(u)) * step(half - Math.abs(v));
const sinc = (x) => Math.sin(Math.PI * x) / (Math.PI * x);

describe('one bright patch with straight sides', () => {
  const options = { pitch: 2, pad: 8 };
  // The square is 0.1 mm wide, and its blur takes less than 0.001 at this frequency.
  const expectIris = ({ curves }) => expect(valueAt(curves[0], 5)).toBeCloseTo(sinc(0.5 * COS) * sinc(0.5 * SIN), 2);

  it('is a PSF in floating point, with a warning that names as', async () => {
    const result = await read(npyFile(picture(square)), options);
    expectIris(result);
    expect(result.warnings[0]).toMatchObject({ code: 'kind-assumed', option: 'as' });
    expect(result.assumed).toMatchObject([{ option: 'as', value: 'psf' }]);
  });

  it('is a chart in a photograph, with the same warning', async () => {
    const result = await read(
      photograph((u, v) => 0.02 + square(u, v)),
      options,
    );
    expect([result.photograph.edges.length, codes(result)]).toEqual([4, ['kind-assumed']]);
    expect(codes(result.curves[0])).toEqual(['kind-assumed']);
  });

  it('is whatever as says, with no warning', async () => {
    const [psf, chart] = [
      await read(photograph(square), { ...options, as: 'psf' }),
      await read(npyFile(picture(square)), { as: 'edge' }),
    ];
    expectIris(psf);
    expect([chart.curves.length, [...codes(psf), ...codes(chart)].includes('kind-assumed')]).toEqual([4, false]);
  });

  it.each([5, 7, 9])('has that warning with %i sides too, which no chart has', async (sides) => {
    const angles = Array.from({ length: sides }, (_, i) => (2 * Math.PI * i) / sides);
    const iris = (u, v) => step(30 - Math.max(...angles.map((angle) => u * Math.cos(angle) + v * Math.sin(angle))));
    expect(codes(await read(npyFile(picture(iris)), options))).toContain('kind-assumed');
  });

  it.each([10, 17, 30])('is not a round or an oval blur, of radius %i', async (radius) => {
    for (const aspect of [1, 0.8]) {
      const blur = (u, v) => step(radius - Math.hypot(aspect * u, v));
      expect(codes(await read(npyFile(picture(blur)), options))).not.toContain('kind-assumed');
    }
  });

  it('is a chart beyond doubt on a grey ground', async () => {
    expect(codes(await read(photograph((u, v) => 0.2 + 0.6 * square(u, v))))).toEqual([]);
  });
});

describe('a picture that is no PSF', () => {
  it('is refused for a bad option, and does not become one', async () => {
    const edge = photograph((u) => 0.2 + 0.6 * step(u));
    await expect(read(edge, { pitch: 5, gamma: 0.45 })).rejects.toMatchObject({
      code: 'invalid-option',
      option: 'gamma',
    });
  });

  it.each([
    ['a bar', (u) => 0.05 + 0.8 * step(12 - Math.abs(u)), 'multiple-edges'],
    ['a thin line', (u) => 0.8 * step(1.5 - Math.abs(u)), 'multiple-edges'],
    ['nothing', () => 0.5, 'no-edge'],
  ])('is refused when it shows %s', async (_, shade, code) => {
    for (const crop of [undefined, 32])
      await expectRefusal(read(photograph(shade), { pitch: 5, crop }), code, /with as/);
  });
});

describe('a bare wavefront is not asked for a pitch', () => {
  const map = (waves, outside) => picture((u, v) => (Math.hypot(u, v) < 47 ? waves(u / 47, v / 47) : outside));
  it.each([
    ['of both signs', npyFile(map((x, y) => x * y, 0))],
    ['that rises to its rim', npyFile(map((x, y) => x * x + y * y, 0))],
    ['that falls to its rim', npyFile(map((x, y) => 1 - x * x - y * y, 0))],
    ['with NaN outside', npyFile(map((x, y) => 1 - x * x - y * y, NaN))],
    ['that fills its frame', npyFile(picture((u, v) => u * v))],
    ['in whole nm', npyFile({ ...map((x, y) => Math.round(200 * x * y), 0), dtype: '<i2' })],
  ])('%s', async (_, bytes) => {
    await expect(read(bytes, { pitch: 5 })).rejects.toMatchObject({ code: 'missing-option', option: 'opdUnit' });
  });
});

describe('a list of x, y and value', () => {
  const SAMPLES = gaussianRows().flatMap((row, r) => row.map((value, c) => ({ c, r, value })));
  const list = (heading, cells, samples = SAMPLES) =>
    `${heading}\n${samples.map((each) => `${cells(each).join()}\n`).join('')}`;

  it.each([
    ['in µm', list('x (um),y (um),Intensity', ({ c, r, value }) => [2 * c, -2 * r, value])],
    ['in mm, y first', list('Y [mm],X [mm],PSF', ({ c, r, value }) => [0.002 * r, 0.002 * c, value])],
    ['with the value first', list('I,x_um,y_um', ({ c, r, value }) => [value, 2 * c, 2 * r])],
    [
      'shuffled',
      list(
        'x (um),y (um),z',
        ({ c, r, value }) => [2 * c, 2 * r, value],
        SAMPLES.map((_, i) => SAMPLES[(37 * i) % 1024]),
      ),
    ],
    ['by row and column', list('row,col,value', ({ c, r, value }) => [r, c, value]), 2],
    ['without headings', list('', ({ c, r, value }) => [c, r, value]), 2],
    [
      'as an array',
      npyFile({ width: 3, height: 1024, values: SAMPLES.flatMap(({ c, r, value }) => [c, r, value]) }),
      2,
    ],
  ])('is the grid that it spells out, %s', async (_, contents, pitch) => {
    const result = await read(contents, { pitch });
    expectGaussian(result, 2);
    expect(result.warnings).toEqual([]);
  });

  it('is refused where its points are scattered, whatever it is said to be', async () => {
    const cells = ({ c, r, value }) => [c + Math.sin(c * r), r + Math.cos(c + r), value];
    await expectRefusal(read(list('x,y,z', cells), { pitch: 2 }), 'unsupported-file', /no even grid/);
    await expectRefusal(read(list('', cells), { pitch: 2 }), 'ambiguous-file', /table/);
    await expectRefusal(read(list('', cells), { pitch: 2, as: 'psf' }), 'unsupported-file', /no even grid/);
  });
});
