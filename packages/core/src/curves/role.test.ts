import { expect, test } from 'vitest';
import { pickCurves, roleOf } from './role.js';

const CURVES = ['Field 5 mm', 'Field 15 mm', 'Field -5 mm', 'Field 0.5 mm', 'Pixel (a+b)'].map((label, i) => ({
  label,
  orientation: i === 1 ? 'x' : undefined,
}));
const picked = (...only) => pickCurves(CURVES, only).map(({ label }) => label);

test('whole words and whole numbers of a label count, in any case, and so does the orientation', () => {
  expect(picked('5 MM')).toEqual(['Field 5 mm']);
  expect(picked('x', '(a+b)')).toEqual(['Field 15 mm', 'Pixel (a+b)']);
});

test('text that matches nothing is an error that lists the labels', () => {
  expect(() => picked('Field 0')).toThrow(/"Field 5 mm", "Field 15 mm"/);
});

test.each(['Diffraction limit, sagittal', 'Diff. Limit', 'Theoretical', 'MTF (theory)', 'design: Diffraction-limit'])(
  'a curve labelled %s is ideal, unless it states a role',
  (label) => {
    expect([roleOf({ label }), roleOf({ label, role: 'model' })]).toEqual(['ideal', 'model']);
  },
);

test('a label that only mentions the ideal gives no role', () => {
  expect(roleOf({ label: 'Unit 3, near diffraction limit' })).toBeUndefined();
});
