import { describe, expect, it } from 'vitest';
import { edgeSfr } from '../edge-sfr.js';
import { distancePast, normalCdf as step, paint } from '../image/scene.fixture.js';

const across = distancePast({ degrees: 5 });
const along = distancePast({ degrees: 95 });

const NO_EDGE = {
  'a flat tone': () => 0.5,
  black: () => 0,
  'a ramp': (x, y) => 0.5 + across(x, y) / 200,
  'a ramp from top to bottom': (x, y) => 0.5 + y / 300,
  vignetting: (x, y) => 0.8 - (x * x + y * y) / 1e4,
};
const MANY_EDGES = {
  'a thin line': (x, y) => 0.2 + 0.6 * (step(across(x, y) + 1) - step(across(x, y) - 1)),
  'a bar': (x, y) => 0.8 - 0.6 * (step(across(x, y) + 20) - step(across(x, y) - 20)),
  'a bar between unlike tones': (x, y) => 0.2 + 0.6 * step(across(x, y) + 20) - 0.25 * step(across(x, y) - 20),
  'two steps far apart': (x, y) => 0.2 + 0.3 * (step(across(x, y) + 20) + step(across(x, y) - 20)),
  'two steps close together': (x, y) => 0.2 + 0.3 * (step(across(x, y) + 4) + step(across(x, y) - 4)),
  'a corner': (x, y) => 0.2 + 0.6 * step(across(x, y)) * step(along(x, y)),
  'a corner near the end of the edge': (x, y) => 0.2 + 0.6 * step(across(x, y)) * step(along(x, y) + 42),
  'the tip of a diamond': (x, y) => 0.2 + 0.6 * step(x - 0.8 * Math.abs(y) + 20),
  'two edges that cross': (x, y) => 0.5 + 0.3 * (2 * step(across(x, y)) - 1) * (2 * step(along(x, y)) - 1),
  'a disc': (x, y) => 0.2 + 0.6 * step(Math.hypot(x, y) - 30),
  'a grating': (x, y) => 0.5 + 0.3 * Math.sin(across(x, y) / 3),
};

describe.each([
  ['clean', {}, {}],
  ['noisy, in 8 bits', { noise: 0.01, bits: 8 }, {}],
  ['under the standard method', { noise: 0.01 }, { standard: true }],
])('a region that is not one edge, %s', (_, sampling, options) => {
  it.each(Object.keys(NO_EDGE))('is refused as having none: %s', (name) => {
    expect(() => edgeSfr(paint(NO_EDGE[name], sampling), options)).toThrow(
      expect.objectContaining({ code: 'no-edge', message: expect.stringContaining('no edge') }),
    );
  });

  it.each(Object.keys(MANY_EDGES))('is refused as having more: %s', (name) => {
    expect(() => edgeSfr(paint(MANY_EDGES[name], sampling), options)).toThrow(
      expect.objectContaining({ code: 'multiple-edges', message: expect.stringContaining('more than one edge') }),
    );
  });
});
