import { describe, expect, it } from 'vitest';
import { codesOf, gaussianMtf50, gaussianNoise, normalCdf } from '../image/scene.fixture.js';
import { chartSfr } from './chart-sfr.js';
import { arrow, box, disc, sceneImage, star, wedge } from './scenes.fixture.js';

const kindsOf = ({ passedOver }) => [...new Set(passedOver.map(({ kind }) => kind))].sort();
const worstMtf50 = ({ edges }) => Math.max(...edges.map(({ mtf50 }) => Math.abs(mtf50 / gaussianMtf50(1) - 1)));
const row = (shape, xs, y, tone = 0.2, degrees = 5) => xs.map((x) => [shape, x, y, tone, degrees]);
const grid = (shape, degrees = 5) => [100, 300].flatMap((y) => row(shape, [100, 300, 500], y, 0.2, degrees));

describe('targets', () => {
  it.each([5, -12])('are the eight edges of each star, at %s°', (degrees) => {
    const chart = chartSfr(sceneImage(grid(star(80), degrees)));
    expect([chart.pattern, chart.edges.length, chart.unmeasured]).toEqual(['iso-12233-2023', 48, []]);
    expect(worstMtf50(chart)).toBeLessThan(0.03);
  });

  it('are stars that the camera has set upright, with a warning', () => {
    const chart = chartSfr(
      sceneImage([
        [star(80), 100, 100, 0.2, 0],
        [box(90), 300, 200, 0.2],
      ]),
    );
    expect([chart.edges.length, codesOf(chart)]).toEqual([12, expect.arrayContaining(['edge-angle'])]);
  });

  it('are both long sides of a bar, though a patch stands in line with one', () => {
    const along = (distance) => [150 - distance * Math.sin(Math.PI / 36), 140 + distance * Math.cos(Math.PI / 36)];
    const marked = (u, v) => box(36)(u, v) && !disc(15)(u, v);
    const items = [
      [box(36, 220), 150, 140, 0.1, 5, 130],
      [marked, ...along(155), 0.1],
      [box(220, 36), 400, 200, 0.1, 5, 130],
    ];
    const chart = chartSfr(sceneImage(items));
    expect([chart.pattern, chart.edges.map(({ target }) => target)]).toEqual(['iso-12233-2000', Array(4).fill('bar')]);
    expect(worstMtf50(chart)).toBeLessThan(0.02);
  });

  it('include a faint one inside a black surround', () => {
    const chart = chartSfr(
      sceneImage(
        [
          [box(480, 320), 300, 200, 0.8, 2, 300],
          [box(120), 300, 200, 0.72],
        ],
        { ground: 0.02, noise: 0.001 },
      ),
    );
    expect([chart.edges.length, kindsOf(chart)]).toEqual([4, ['card border']]);
  });

  it('include a central star that a closed ring of patches cuts off from the rest', () => {
    const stars = [70, 200, 330].flatMap((y) => row(star(45), [100, 300, 500], y));
    const ring = (u, v) => box(150)(u, v) && !box(126)(u, v);
    const chart = chartSfr(
      sceneImage([...stars.map(([s, x, y]) => [s, x, 1.25 * y, 0.2]), [ring, 300, 250, 0.1, 0]], { height: 500 }),
    );
    expect([chart.edges.length, chart.unmeasured]).toEqual([72, []]);
  });

  it('include the free sides of squares that run into bars, and no edge of a bar', () => {
    const bars = [22, 378].map((y) => [box(580, 14), 300, y, 0.2, 0, 300]);
    const squares = [65, 200, 335].flatMap((y) =>
      [50, 175, 300, 425, 550].map((x) => [box(80), x, y, x === 425 ? 0.55 : 0.2]),
    );
    const chart = chartSfr(sceneImage([...squares, ...bars]));
    expect([chart.edges.length, chart.unmeasured]).toEqual([5 * (3 + 4 + 3), []]);
    expect(worstMtf50(chart)).toBeLessThan(0.05);
  });

  it('include a square with a large focusing pattern', () => {
    const pattern = (u, v) => disc(55)(u, v) && Math.sin(Math.hypot(u, v)) > 0;
    const chart = chartSfr(
      sceneImage([
        [box(180), 300, 200, 0.2, 5, 130],
        [pattern, 300, 200, 0.9],
      ]),
    );
    expect([chart.edges.length, codesOf(chart)]).toEqual([4, []]);
  });
});

describe('what is no target', () => {
  const squares = row(box(90), [100, 300, 500], 90);
  const colours = [
    [0.6, 0.1, 0.1],
    [0.1, 0.5, 0.1],
    [0.1, 0.1, 0.6],
  ];

  it.each([
    ['wedge', [[wedge(180), 300, 300, 0.1]]],
    ['registration mark', row(star(40, 2), [150, 450], 300, 0.1, 8)],
    ['framing arrow', row(arrow(80), [150, 450], 300, 0.1)],
    ['colour patch', colours.map((colour, i) => [box(80), 120 + 180 * i, 300, colour])],
    ['patch', [0.1, 0.3, 0.5, 0.1].map((grey, i) => [box(52), 200 + 62 * i, 300, grey, 3])],
    ['patch', [0.1, 0.3, 0.5, 0.1, 0.4, 0.6].map((grey, i) => [box(52), 100 + 78 * i, 300, grey, 3])],
  ])('is passed over and named: a %s', (kind, clutter) => {
    const chart = chartSfr(sceneImage([...squares, ...clutter]));
    expect([chart.edges.length, codesOf(chart), kindsOf(chart)]).toEqual([12, [], expect.arrayContaining([kind])]);
    expect(chart.assumed).toContainEqual(expect.objectContaining({ option: 'regions', value: 'squares' }));
  });

  it('includes colour patches in a raw mosaic', () => {
    const patches = colours.map((colour, i) => [box(80), 120 + 180 * i, 300, colour]);
    const { data, width, height } = sceneImage([...squares, ...patches]);
    const mosaic = data.subarray(0, width * height).map((_, i) => data[3 * i + (i % 2) + (Math.floor(i / width) % 2)]);
    const chart = chartSfr({ data: mosaic, width, height }, { bayer: 'rggb' });
    expect([chart.edges.length, kindsOf(chart)]).toEqual([12, ['colour patch']]);
  });

  it('includes a second chart on another card', () => {
    const main = [120, 280].flatMap((y) => row(box(90), [110, 270], y));
    const second = [150, 250].flatMap((y) => row(box(50), [455, 535], y));
    const cards = [
      [box(340, 360), 190, 200, 0.8, 1, 250],
      [box(180, 220), 495, 200, 0.7, -3, 150],
    ];
    const chart = chartSfr(
      sceneImage([...cards, ...main, ...second], { ground: 0.3, sigma: (x) => (x > 385 ? 2 : 1) }),
    );
    expect([chart.edges.length, kindsOf(chart)]).toEqual([16, expect.arrayContaining(['second chart'])]);
    expect(worstMtf50(chart)).toBeLessThan(0.02);
  });
});

describe('a chart for another method is named, and not measured by its patches:', () => {
  const patches = [0.1, 0.3, 0.65, 0.9].flatMap((grey, i) => row(box(50), [70, 530], 80 + 80 * i, grey, 3));
  const normal = gaussianNoise(1);
  const random = () => normalCdf(normal());
  // The radii of dead leaves have a density of r⁻³.
  const leaves = Array.from({ length: 12_000 }, () => {
    const radius = 1 / Math.sqrt(1 / 40 ** 2 + random() / 2 ** 2);
    return [disc(radius), 160 + 280 * random(), 60 + 280 * random(), 0.25 + 0.5 * random(), 0, radius];
  });

  it.each([
    [
      'Siemens star',
      [
        [disc(170), 300, 200, 0.9, 0, 170],
        [star(170, 36), 300, 200, 0.1, 0, 170],
      ],
    ],
    ['dead-leaves', leaves],
  ])('%s', (name, pattern) => {
    expect(() => chartSfr(sceneImage([...pattern, ...patches], { ground: 0.5 }))).toThrow(
      expect.objectContaining({ code: 'unsupported-chart', message: expect.stringContaining(name) }),
    );
  });

  it('dead leaves in heavy noise', () => {
    const image = sceneImage([...leaves, ...patches], { ground: 0.5, noise: 0.025 });
    expect(() => chartSfr(image)).toThrow(expect.objectContaining({ code: 'unsupported-chart' }));
  });

  it('a Siemens star with a scrap of tape on the wall', () => {
    const items = [
      [star(120, 36), 160, 200, 0.1, 0, 120],
      [box(40), 530, 100, 0.8],
    ];
    expect(() => chartSfr(sceneImage(items, { ground: 0.5 }))).toThrow(
      expect.objectContaining({ code: 'unsupported-chart' }),
    );
  });
});

describe('a soft corner never goes unreported', () => {
  const isInCorner = ({ x, y }) => x < 200 && y < 200;

  it.each([
    ['square', 4, box(90)],
    ['square', 10, box(90)],
    ['square', 22, box(90)],
    ['star', 4, star(80)],
    ['star', 18, star(80)],
  ])('for a %s under a blur of %s px, though its counterpart is as soft', (_, blur, shape) => {
    const sigma = (x, y) => (isInCorner({ x, y }) || isInCorner({ x: 600 - x, y: 400 - y }) ? blur : 1);
    const chart = chartSfr(sceneImage(grid(shape), { sigma }));
    const isMeasured = chart.edges.some(
      ({ position, mtf50 }) => isInCorner(position) && mtf50 < 1.5 * gaussianMtf50(blur),
    );
    const isListed =
      chart.unmeasured.some(({ position }) => isInCorner(position)) && codesOf(chart).includes('edges-skipped');
    expect(blur <= 4 ? isMeasured : isMeasured || isListed).toBe(true);
  });
});

describe('targets that are hidden in opposite pairs', () => {
  it.each([0, 4])('are listed, on a chart that is rolled by %s°', (roll) => {
    const [cos, sin] = [Math.cos((roll * Math.PI) / 180), Math.sin((roll * Math.PI) / 180)];
    const places = [-120, 0, 120].flatMap((y) =>
      [-200, 0, 200].map((x) => [300 + x * cos - y * sin, 200 + x * sin + y * cos]),
    );
    const { unmeasured } = chartSfr(sceneImage(places.slice(1, 8).map(([x, y]) => [box(60), x, y, 0.2, 5 + roll])));
    const listed = unmeasured.map(({ position }) => [position.x, position.y]).sort(([a], [b]) => a - b);
    expect(listed).toEqual([places[0], places[8]].map((place) => place.map((value) => expect.closeTo(value, -1))));
  });
});

it('lists all four corner squares of the 2000 chart, when only its central bars show', () => {
  const bars = [
    [box(20, 120), 300, 103, 0.1],
    [box(120, 20), 300, 267, 0.1],
  ];
  const { unmeasured } = chartSfr(sceneImage(bars));
  const corners = unmeasured.map(({ position: { x, y } }) => [Math.abs(x - 300), Math.abs(y - 200)]);
  expect(corners).toEqual(Array(4).fill([expect.closeTo(232, -1), expect.closeTo(134, -1)]));
});

it('lists all four corner stars of the 2023 chart, when only its middle row shows', () => {
  const { unmeasured } = chartSfr(
    sceneImage([...row(star(51), [145, 300, 455], 200), [star(20, 2), 220, 110, 0.1, 8]]),
  );
  const corners = unmeasured.map(({ position: { x, y } }) => [Math.abs(x - 300), Math.abs(y - 200)]);
  expect(corners).toEqual(Array(4).fill([expect.closeTo(178, -1), expect.closeTo(141, -1)]));
});

it('lists a lone upright square in the ink and about the size of the targets', () => {
  const { unmeasured } = chartSfr(sceneImage([...row(box(90), [100, 300], 200), [box(72), 500, 200, 0.2, 0]]));
  expect(unmeasured).toEqual([expect.objectContaining({ target: 'square', reason: 'angle' })]);
});

describe('a chart that is rolled by its own slant', () => {
  const bars = (degrees) => [
    [box(36, 200), 220, 140, 0.1, degrees, 130],
    [box(200, 36), 300, 330, 0.1, degrees, 130],
  ];
  const diamond = (degrees) => [box(70), 400, 150, 0.1, degrees];
  const corners = [60, 340].flatMap((y) => row(box(50), [60, 540], y, 0.1, 0));
  const advice = expect.stringContaining('Turn the chart');

  it.each([
    ['bars', bars(0), ['bar', 'bar']],
    ['bars and squares', [...bars(0), ...corners], ['bar', 'bar', 'square', 'square', 'square', 'square']],
  ])('has its upright %s reported, though its diamond can be measured', (_, items, targets) => {
    const { unmeasured, warnings } = chartSfr(sceneImage([...items, diamond(40)]));
    expect(unmeasured.map(({ target, reason }) => [target, reason]).sort()).toEqual(
      targets.map((each) => [each, 'angle']),
    );
    expect(warnings).toContainEqual({ code: 'edges-skipped', message: advice });
  });

  it('is refused with the same advice when nothing else can be measured', () => {
    expect(() => chartSfr(sceneImage(bars(0)))).toThrow(expect.objectContaining({ message: advice }));
  });

  it('is quiet when level, though its diamond then lies on the diagonal', () => {
    const chart = chartSfr(sceneImage([...bars(5), diamond(45)]));
    expect([chart.edges.length, codesOf(chart), kindsOf(chart)]).toEqual([4, [], ['unslanted shape']]);
  });
});
