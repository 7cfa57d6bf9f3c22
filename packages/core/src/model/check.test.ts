import { expect, test } from 'vitest';
import { checkInteger, checkNumbers, checkOptions, checkPositive } from './check.js';

test('an error names the option, the value and what would work', () => {
  expect(() => checkPositive('dia', 0)).toThrow('dia must be a positive number, but is 0.');
  expect(() => checkPositive('dia', '10')).toThrow('but is "10"');
  expect(() => checkInteger('samples', 1.5, 2)).toThrow('samples must be a whole number of at least 2, but is 1.5.');
  expect(() => checkNumbers('x', [0, NaN])).toThrow('x[1] must be a finite number, but is NaN.');
});

test('a misspelt option is refused, with the right spellings', () => {
  expect(() => checkOptions('Pupil', { diam: 10 }, ['dia'])).toThrow(/"diam" \(given 10\) in Pupil.*are dia/);
});
