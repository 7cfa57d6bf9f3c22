import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { curveOf, gridOf, linspace, ramp } from '../figure/figure.fixture.js';
import { plot2d } from '../map/plot-2d.js';
import { plotSlices } from '../slices/plot-slices.js';
import { interpretGesture } from './gesture.js';
import { drawOverlay } from './overlay.js';
import { readCursor } from './reading.js';

const curves = [ramp('steep'), curveOf('flat', [0, 100], (f) => 1 - f / 200)];
const axis = linspace(-100, 100, 21);
const grid = gridOf(axis, axis, (x, y) => (x + 2 * y + 300) / 600, { kind: 'mtf' });
const [lines, map] = [plotSlices(curves), plot2d(grid)];

const at = ({ plane: { frame } }, across: number, up: number) =>
  [frame.x + across * frame.width, frame.y + (1 - up) * frame.height] as const;
const point = (figure, across, up) => interpretGesture(figure, { type: 'point', at: at(figure, across, up) }).cursor;
const press = (figure, key, more = {}) => interpretGesture(figure, { type: 'key', key, ...more });
const drag = (figure, from, to, more = {}) =>
  interpretGesture(figure, { type: 'drag', from: [at(figure, ...from)], to: [at(figure, ...to)], done: true, ...more });
const valuesOf = (reading) => reading.values.map(({ value }) => +value.toFixed(9));
const rounded = ({ x, y }) => [...x, ...y].map((end) => +end.toFixed(9) + 0);

describe('the cursor', () => {
  it('snaps to a sample of the nearest curve, and reads the others between theirs', () => {
    const reading = readCursor(lines, point(lines, 0.42, 0.55));
    expect(reading).toMatchObject({ x: 40, curve: 'steep', place: '40 cy/mm' });
    expect(valuesOf(reading)).toEqual([0.6, 0.8]);
    expect(point(lines, 0.6, 0.75).curve).toBe('flat');
    expect(point(lines, 1.1, 0.5)).toBeNull();
  });

  it('reads nothing from a hidden curve, a gap, or past the end of a curve', () => {
    const gappy = curveOf('gappy', [0, 50, 100], (f) => (f === 50 ? NaN : 1));
    const figure = plotSlices([...curves, gappy, ramp('short', 20)], { hidden: ['flat'] });
    expect(readCursor(figure, { x: 40 }).values.map(({ label }) => label)).toEqual(['steep']);
  });

  it('reads the sample of a map, with +y up', () => {
    const reading = readCursor(map, point(map, 0.76, 0.9));
    expect([reading.x, reading.y, ...valuesOf(reading)]).toEqual([50, 80, 0.85]);
  });

  it('crosses to a figure in another unit, and from a map at its distance from the origin', () => {
    const perPixel = plotSlices(curves, { unit: 'cy/px', pitch: 5 });
    expect(readCursor(perPixel, point(lines, 0.4, 0.6)).x).toBeCloseTo(0.2, 12);
    expect(readCursor(lines, point(map, 0.65, 0.3)).x).toBeCloseTo(50, 12);
    expect(readCursor(map, point(lines, 0.4, 0.6))).toMatchObject({ x: 40, y: 0 });
  });

  it('does not cross to a figure that measures something else, or whose unit cannot be converted', () => {
    const cursor = point(lines, 0.4, 0.6);
    expect(readCursor(plotSlices(ramp('a', 100, { axis: 'focus', unit: 'um' })), cursor)).toBeNull();
    expect(readCursor(plotSlices(ramp('a', 100, { unit: 'cy/px' })), cursor)).toBeNull();
  });

  it('lists only the curves nearest to the one that it follows', () => {
    const figure = plotSlices(Array.from({ length: 40 }, (_, i) => curveOf(`${i}`, [0, 1], () => i / 40)));
    const { values, more } = drawOverlay(figure, readCursor(figure, { x: 0, curve: '39' })).readout;
    expect([values.map(({ label }) => label).join(), more]).toEqual(['32,33,34,35,36,37,38,39', 32]);
  });

  it('moves by keys: along samples, between curves, and the way that the axis is drawn', () => {
    const after = (figure, ...keys) => keys.reduce((cursor, key) => press(figure, key, { cursor }).cursor, null);
    expect(after(lines, 'ArrowRight', 'ArrowRight')).toMatchObject({ x: 60, curve: 'steep' });
    expect(after(lines, 'End', 'ArrowRight', 'ArrowDown')).toMatchObject({ x: 100, curve: 'flat' });
    expect(after(plotSlices(curves, { invertX: true }), 'ArrowRight', 'ArrowRight').x).toBe(40);
    expect(after(map, 'ArrowUp', 'ArrowUp', 'ArrowLeft')).toMatchObject({ x: -10, y: 10 });
    expect([press(lines, 'Tab'), press(lines, 'Escape')]).toEqual([undefined, undefined]);
  });
});

describe('a zoom', () => {
  it('takes the box that is dragged out, or all of y for a level stroke', () => {
    expect(rounded(drag(lines, [0.2, 0.9], [0.6, 0.4]).view)).toEqual([20, 60, 0.4, 0.9]);
    expect(rounded(drag(lines, [0.6, 0.5], [0.2, 0.5]).view)).toEqual([20, 60, 0, 1]);
  });

  it('keeps the aspect of a map', () => {
    expect(rounded(drag(map, [0.5, 0.7], [0.9, 0.8]).view)).toEqual([0, 80, 10, 90]);
  });

  it('keeps the point under the wheel in place, on a log axis too', () => {
    const wheel = (figure) => interpretGesture(figure, { type: 'wheel', at: at(figure, 0.5, 1), delta: -200 }).view;
    expect(rounded(wheel(lines))).toEqual([25, 75, 0.5, 1]);
    expect(rounded(wheel(plotSlices(curves, { xscale: 'log', xlim: [1, 1e4] })))).toEqual([10, 1000, 0.5, 1]);
  });

  it('follows a pinch', () => {
    const [from, to] = [0.1, 0.4].map((spread) => [at(lines, 0.5 - spread, 0.5), at(lines, 0.5 + spread, 0.5)]);
    expect(rounded(interpretGesture(lines, { type: 'drag', from, to, touch: true }).view)).toEqual([
      37.5, 62.5, 0.375, 0.625,
    ]);
  });

  it('is panned by a drag, as far as the data go', () => {
    const zoomed = plotSlices(curves, { view: { x: [20, 60], y: [0, 0.5] } });
    expect(rounded(drag(zoomed, [0.5, 0.5], [0.25, 0.3]).view)).toEqual([30, 70, 0.1, 0.6]);
    expect(rounded(drag(zoomed, [0.1, 0.5], [5, 0.5]).view)).toEqual([0, 40, 0, 0.5]);
  });

  it('ends when it is zoomed out again, but goes on to the whole of a PSF', () => {
    expect(press(plotSlices(curves, { view: press(lines, '+').view }), '-').view).toBeNull();
    const spot = plot2d(gridOf(axis, axis, (x, y) => +(x === 0 && y === 0), { kind: 'psf' }));
    expect(press(spot, '-').view.x[1]).toBeCloseTo(1.5 * spot.plane.home.x[1], 9);
  });

  it('holds for new data, and lapses on other axes', () => {
    const { view } = press(lines, '+');
    expect(plotSlices(ramp('new', 500), { view }).plane.x.domain).toEqual(view.x);
    expect(plotSlices(curves, { view, unit: 'cy/px', pitch: 5 }).plane.zoomed).toBe(false);
  });

  it('stays on the data and can be drawn after any run of keys', () => {
    const keys = fc.array(
      fc.tuple(fc.constantFrom('+', '+', '+', '-', 'ArrowLeft', 'ArrowUp'), fc.integer({ min: 1, max: 12 })),
      { maxLength: 6 },
    );
    const check = (presses, draw) => {
      let figure = draw(null);
      for (const [key, times] of presses)
        for (let i = 0; i < times; i++) figure = draw(press(figure, key, { shift: true }).view);
      const [low, high] = figure.plane.x.domain;
      expect(low >= -100.000001 && high <= 100.000001 && high - low > 0.05).toBe(true);
    };
    const draws = fc.constantFrom(
      (view) => plotSlices(curves, { view }),
      (view) => plot2d(grid, { view, width: 240 }),
    );
    fc.assert(fc.property(keys, draws, check), { seed: 1, numRuns: 20 });
  });
});
