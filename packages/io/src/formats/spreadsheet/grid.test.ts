import { describe, expect, it } from 'vitest';
import { codes, expectRefusal } from '../../read/outcome.fixture.js';
import { readGrid } from '../../read/read-grid.js';
import { read } from '../../read/read.js';
import { expectGaussian, gaussianRows } from '../../results/gaussian.fixture.js';

/** The peak lies two samples right of the middle and three above it. */
const ROWS = gaussianRows({ row: 12, column: 18 });
const csv = (rows, separator = ',') => rows.map((row) => `${row.join(separator)}\n`).join('');
const axis = (step) => ROWS.map((_, k) => (k - 16) * step);
const withAxes = (corner, step) => [[corner, ...axis(step)], ...ROWS.map((row, k) => [(15 - k) * step, ...row])];
const numbered = (rows, from) => rows.map((row, k) => [k + from, ...row]);

function expectPsf(result) {
  expect(result.format).toBe('csv-grid');
  expectGaussian(result, 2);
  expect(result.psf.centroid.x).toBeCloseTo(4, 4);
  expect(result.psf.centroid.y).toBeCloseTo(6, 4);
}

describe('a grid of numbers', () => {
  it.each([
    ['bare', csv(ROWS)],
    ['under a title', `Star 3, 20 ms\n\n${csv(ROWS, '\t')}`],
    ['with decimal commas', csv(ROWS, ';').replaceAll('.', ',')],
    ['with row numbers', csv(numbered(ROWS, 1))],
    ['with column numbers', csv([ROWS.map((_, k) => k), ...ROWS])],
    ['from pandas', csv([['', ...ROWS.map((_, k) => k)], ...numbered(ROWS, 0)])],
    ['from R', csv([['""', ...ROWS.map((_, k) => `"V${k + 1}"`)], ...numbered(ROWS, 1)])],
    ['with axes in pixels', csv(withAxes('px', 1))],
    ['with axes that state no unit', csv(withAxes('', 1))],
  ])('%s is a PSF at the pitch given, with +y on top', async (_, text) => {
    const result = await read(text, { pitch: 2 });
    expectPsf(result);
    expect(result.warnings).toEqual([]);
  });

  it.each([
    ['in µm', csv(withAxes('y\\x (µm)', 2))],
    ['in mm', csv(withAxes('mm', 0.002))],
    ['with y ascending', csv([withAxes('um', 2)[0], ...withAxes('um', 2).slice(1).reverse()])],
    ['with x descending', csv(withAxes('um', 2).map(([first, ...rest]) => [first, ...rest.reverse()]))],
    ['with their unit in a title', `Axes in microns\n${csv(withAxes('', 2))}`],
  ])('with axes %s needs no pitch', async (_, text) => {
    const result = await read(text);
    expectPsf(result);
    expect(result.warnings).toEqual([]);
  });

  it.each([
    ['empty', csv(withAxes('', 2))],
    ['zero', csv(withAxes(0, 2))],
    ['NaN', csv(withAxes(NaN, 2), ' ')],
    ['blank between spaces', csv(withAxes('', 2), ' ')],
  ])('whose corner is %s has its axes taken as µm, with a warning', async (_, text) => {
    const result = await read(text);
    expectPsf(result);
    expect(codes(result)).toEqual(['unit-assumed']);
  });

  it('asks for a pitch, even when it is numbered', async () => {
    await expectRefusal(read(csv(ROWS)), 'missing-option', /pitch/);
    await expectRefusal(read(csv(numbered(ROWS, 1))), 'missing-option', /pitch/);
  });

  it('is a two-dimensional MTF when its axes are frequencies', async () => {
    const { mtf } = await read('cy/mm,-10,0,10\n10,0.1,0.4,0.2\n0,0.7,1,0.7\n-10,0.2,0.4,0.1\n');
    expect([mtf.exactX(10), mtf.exactY(10), mtf.exactXy(10, 10)]).toEqual([0.7, 0.4, 0.2]);
  });

  it.each([0, 5, 31])('names a bad cell in row %i', async (row) => {
    for (const [column, cell] of [
      [0, 'x'],
      [3, 'x'],
      [3, ''],
    ]) {
      const text = csv(ROWS.with(row, ROWS[row].with(column, cell)));
      await expectRefusal(
        read(text, { pitch: 2 }),
        'invalid-file',
        new RegExp(`Line ${row + 1}: .*column ${column + 1}`),
      );
    }
  });

  it('is no PSF when its corner says that it is a wavefront', async () => {
    await expectRefusal(read(csv(withAxes('Wavefront (waves) in mm', 2))), 'missing-option', /wavelength/);
  });

  it('is refused with uneven axes or a short last row', async () => {
    await expectRefusal(read('um,0,1,5\n0,0,1,0\n1,1,4,1\n2,0,1,0\n'), 'invalid-file', /evenly/);
    await expectRefusal(read(csv(ROWS).slice(0, -200), { pitch: 2 }), 'truncated-file', /Line 32/);
  });
});

describe('readGrid', () => {
  it('keeps negative values, blank cells and blank rows, bottom row first', async () => {
    const { data, width, height, x } = await readGrid('Wavefront\n,-1,\n,,\nNaN,2,3\n');
    expect([[...data], width, height, x]).toEqual([[NaN, 2, 3, NaN, NaN, NaN, NaN, -1, NaN], 3, 3, undefined]);
  });

  it('sorts a grid by its axes', async () => {
    const { data, x, y } = await readGrid('mm,1,-1\n-2,1,2\n2,3,4\n');
    expect([[...data], [...x], [...y]]).toEqual([
      [2, 1, 4, 3],
      [-1, 1],
      [-2, 2],
    ]);
  });

  it('does not take a tilt for axes', async () => {
    expect(await readGrid('0,1,2,3,4\n1,2,3,4,5\n2,3,4,5,6\n3,4,5,6,7\n4,5,6,7,8\n')).toMatchObject({
      width: 5,
      height: 5,
    });
  });

  it('refuses a row that is cut short', async () => {
    await expectRefusal(readGrid('1,2,3\n4,5,6\n7,8'), 'truncated-file', /Line 3/);
  });
});
