import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { Pacer } from './pacer.js';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

/** A pacer whose last run began at 0 on a fake clock, and whose result took `cost` ms to show. */
function afterShowing(cost: number) {
  const pacer = new Pacer();
  pacer.timeShowing();
  pacer.whenDue(() => {});
  pacer.timeShowing();
  const now = vi.spyOn(performance, 'now').mockReturnValue(performance.now() + cost);
  vi.runAllTimers();
  now.mockRestore();
  return pacer;
}

it.each([
  [3, 4],
  [30, 40],
  [5000, 100],
])('after a result that took %i ms to show, starts only the newest run, %i ms after the last', (cost, period) => {
  const began = performance.now();
  const pacer = afterShowing(cost);
  const starts = [];
  for (const name of ['older', 'newest']) pacer.whenDue(() => starts.push([name, performance.now() - began]));
  vi.runAllTimers();
  expect(starts).toEqual([['newest', period]]);
});

it('starts at once after a pause, and never once cancelled', () => {
  const pacer = afterShowing(30);
  const start = vi.fn();
  vi.advanceTimersByTime(40);
  pacer.whenDue(start);
  expect(start).toHaveBeenCalledOnce();
  pacer.whenDue(start);
  pacer.cancel();
  vi.runAllTimers();
  expect(start).toHaveBeenCalledOnce();
});
