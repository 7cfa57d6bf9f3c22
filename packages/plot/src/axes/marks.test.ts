import { expect, it } from 'vitest';
import { byClass, fractionsOf, gridOf, ramp, textsOf } from '../figure/figure.fixture.js';
import { scalesOf } from '../figure/figure.js';
import { plot2d } from '../map/plot-2d.js';
import { toSvg } from '../output/to-svg.js';
import { plotSlices } from '../slices/plot-slices.js';

const drawn = (marks, options = {}) => {
  const figure = plotSlices(ramp('a'), { marks, ...options });
  return { figure, shapes: byClass(figure, 'mtf-mark').map(({ attributes }) => attributes) };
};
const near = (points: number[][]) => points.map((point) => point.map((value) => expect.closeTo(value, 3)));

it('draws a rule across the frame, along either axis', () => {
  const { figure, shapes } = drawn([
    { type: 'rule', y: 0.3 },
    { type: 'rule', x: 25 },
  ]);
  const ends = shapes.flatMap(({ d }) => fractionsOf(figure, d));
  expect(ends).toEqual(
    near([
      [0, 0.3],
      [1, 0.3],
      [0.25, 1],
      [0.25, 0],
    ]),
  );
});

it('shades an area, and cuts it off at the frame', () => {
  const { figure, shapes } = drawn([{ type: 'area', x: [Infinity, 60], y: [0.25, 0.5] }]);
  const { x, y, width, height } = figure.plane.frame;
  const box = [shapes[0].x, shapes[0].y, shapes[0].width, shapes[0].height];
  expect([box]).toEqual(near([[x + 0.6 * width, y + height / 2, 0.4 * width, height / 4]]));
});

it('leaves out what a zoom hides, and moves no axis', () => {
  const marks = [
    { type: 'point', x: 30, y: 0.5, label: 'In' },
    { type: 'text', x: 500, y: 0.5, label: 'Out' },
  ];
  const { figure } = drawn(marks);
  expect(figure.plane.x.domain).toEqual([0, 100]);
  expect(textsOf(figure.nodes).filter((text) => /^(In|Out)$/.test(text))).toEqual(['In']);
  expect(drawn(marks, { view: { x: [50, 100], y: [0, 1] } }).shapes).toEqual([]);
});

it('keeps a mark that has a unit in its place when the unit shown changes', () => {
  const { figure, shapes } = drawn([{ type: 'rule', x: 25, unit: 'cy/mm' }], { unit: 'cy/px', pitch: 4 });
  expect(fractionsOf(figure, shapes[0].d)[0][0]).toBeCloseTo(0.25, 3);
});

it('writes labels into the file and the summary as text, on a map too', () => {
  const marks = [{ type: 'text', x: 0.5, y: 0.5, label: '<Lot 7>' }] as const;
  for (const figure of [
    plotSlices(ramp('a'), { marks }),
    plot2d(
      gridOf([0, 1], [0, 1], (x) => x),
      { marks },
    ),
  ]) {
    expect(toSvg(figure)).toContain('>&lt;Lot 7&gt;</text>');
    expect(figure.summary).toContain('Marked: <Lot 7>.');
  }
});

it.each([
  [{ type: 'line', x: 1 }, /marks\[0\]\.type/],
  [{ type: 'rule' }, /marks\[0\]\.x or marks\[0\]\.y/],
  [{ type: 'rule', x: 1, y: 1 }, /marks\[0\]\.y/],
  [{ type: 'area', x: 4 }, /\[from, to\]/],
  [{ type: 'text', x: 1, y: 1 }, /marks\[0\]\.label/],
  [{ type: 'point', x: 1, y: NaN }, /marks\[0\]\.y/],
])('refuses %j', (mark, message) => {
  expect(() => drawn([mark])).toThrow(message);
});

it('gives d3 scales that agree with the frame', () => {
  const { figure } = drawn([], { invertX: true, yscale: 'log', ylim: [0.01, 1] });
  const { x, y } = scalesOf(figure);
  const { frame } = figure.plane;
  expect([x(100), x.invert(frame.x + frame.width), x.ticks(2)]).toEqual([frame.x, 0, [0, 50, 100]]);
  expect(y(0.1)).toBeCloseTo(frame.y + frame.height / 2, 9);
});
