import { Mtf, Pupil } from '@mtf-kit/core';
import { expect, it } from 'vitest';
import { plot2d } from '../map/plot-2d.js';
import { plotSlices } from '../slices/plot-slices.js';
import { byClass, ramp, textsOf } from './figure.fixture.js';

const aliased = Mtf.fromPupil(new Pupil({ samples: 64 }), { efl: 4, Q: 1.5 });

// A slice is judged along its own axis, and a map over the whole grid.
it.each([
  [plotSlices, aliased.slices().x],
  [plot2d, aliased],
])('writes the warnings of the data under the figure, once, unless told not to (%#)', (plot, { warnings }) => {
  const [{ message }] = warnings;
  const figure = plot(aliased);
  expect(figure.warnings).toEqual(warnings);
  expect(textsOf(byClass(figure, 'mtf-warnings')).join(' ').split(message)).toHaveLength(2);
  expect(figure.summary).toContain(`Warning: ${message}`);
  expect(byClass(plot(aliased, { warnings: false }), 'mtf-warnings')).toEqual([]);
});

it('counts the warnings that it has no room for', () => {
  const warnings = Array.from({ length: 9 }, (_, i) => ({ code: 'suspect', message: `Doubt ${i}.` }));
  const lines = (options) => textsOf(byClass(plotSlices(ramp('a', 100, { warnings }), options), 'mtf-warnings'));
  expect(lines({})).toEqual(['Doubt 0.', 'Doubt 1.', 'Doubt 2.', '6 more warnings']);
  expect(lines({ height: 120 })).toEqual(['9 warnings']);
});

it('sums a figure up in words', () => {
  expect(plotSlices(ramp('Lens A'), { title: 'Batch 7' }).summary).toBe(
    'Batch 7. MTF against Spatial frequency (cy/mm), from 0 to 100: 1 curve. Lens A: MTF50 50 cy/mm.',
  );
});
