import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { expect, it } from 'vitest';
import { SpecificationTable } from './specification-table.js';

/** A straight line from 1 to 0 at `cutoff`. */
const ramp = (label, cutoff, more = {}) => ({
  label,
  coords: [0, 100],
  values: [1, 1 - 100 / cutoff],
  axis: 'frequency',
  unit: 'cy/mm',
  ...more,
});
const html = (props) =>
  renderToStaticMarkup(createElement(SpecificationTable, { specification: [{ frequency: 50, min: 0.6 }], ...props }));
const text = (props) =>
  html(props)
    .replace(/<[^>]*>/g, ' ')
    .replace(/\s+/g, ' ')
    .trim();

it('gives the verdict, then the failing curves, then the others, and names what was not judged', () => {
  expect(text({ data: [ramp('Good', 200), ramp('Bad', 100), ramp('Limit', 110, { role: 'ideal' })] })).toBe(
    'Fails: 1 of 2 checks Curve 50 cy/mm ≥ 0.6 Bad 0.500 fails Good 0.750 passes Not judged Limit (theoretical or diffraction limit)',
  );
});

it('never rounds a failing value up to its limit', () => {
  expect(text({ data: ramp('Close', 50 / 0.40003) })).toContain('0.59997 fails');
});

it('fails a point that a curve does not reach, or that no curve answers', () => {
  expect(text({ data: ramp('Short', 200), specification: [{ frequency: 150, min: 0.1 }] })).toMatch(
    /^Fails.*Short no value fails/,
  );
  const specification = [{ frequency: 50, min: 0.1, orientation: 'sagittal' }];
  expect(text({ data: ramp('T', 200, { orientation: 'tangential' }), specification })).toMatch(
    /^Fails.*No curve no value fails/,
  );
});

it('converts a point to the unit of the curves, or says what it lacks', () => {
  const props = { data: ramp('A', 200), specification: [{ frequency: 0.25, unit: 'cy/px', min: 0.7 }] };
  expect(text({ ...props, pitch: 5 })).toMatch(/^Passes.*0\.750 passes$/);
  expect(text(props)).toMatch(/^Cannot judge pitch/);
});

it('gives no verdict without data', () => {
  for (const data of [undefined, [], [null]]) expect(text({ data })).toBe('No data to judge');
});

it('counts every check when it shows only some rows', () => {
  const data = [ramp('A', 200), ramp('B', 200), ramp('C', 100)];
  expect(text({ data, maxRows: 1 })).toMatch(/^Fails: 1 of 3 checks .* C 0.500 fails Show all 3 curves$/);
});

it("lists a curve's warnings beside a pass, and keeps a label as text", () => {
  const data = ramp('<img>', 200, { warnings: [{ code: 'aliasing', message: 'Aliased.' }] });
  expect(text({ data })).toMatch(/^Passes.*&lt;img&gt;.*Warnings Aliased\.$/);
});
