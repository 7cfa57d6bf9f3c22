import { describe, expect, test } from 'vitest';
import { againstField } from './against-field.js';
import { curveOf } from './curve.fixture.js';
import { fieldFocusGrid, fieldFocusScan } from './field-focus.js';

/** A lens whose field curves: at a height h in mm it is sharpest at a focus of h² / 10 µm. */
const mtfOf = (frequency, field, focus) => 1 - (frequency / 200) * (1 + ((focus - field ** 2 / 10) / 50) ** 2);
const taken = (field, focus, traits = {}) =>
  curveOf([0, 80], [1, mtfOf(80, field, focus)], {
    label: `${field} ${focus}`,
    fixed: { field: { value: field, unit: 'mm' }, focus: { value: focus, unit: 'um' } },
    ...traits,
  });
const FIELDS = [10, 0, 5];
const scanOf = (traits = {}) => FIELDS.flatMap((field) => [-10, 0, 5, 20].map((focus) => taken(field, focus, traits)));
const near = (values) => values.map((value) => expect.closeTo(value, 12));

describe('againstField', () => {
  const lens = ['tangential', 'sagittal'].flatMap((orientation) =>
    FIELDS.map((field) => taken(field, 0, { orientation })),
  );

  test('gives a curve for each frequency and orientation, from the axis outward', () => {
    const others = [curveOf([0, 80], [1, 1], { label: 'Diffraction limit' }), taken(0, 0, { quantity: 'ptf' })];
    const curves = againstField([...others, ...lens], [10, 30]);
    expect(curves.map(({ label }) => label)).toEqual([
      '10 cy/mm, tangential',
      '10 cy/mm, sagittal',
      '30 cy/mm, tangential',
      '30 cy/mm, sagittal',
    ]);
    expect(curves[2]).toMatchObject({
      axis: 'field',
      unit: 'mm',
      coords: Float64Array.of(0, 5, 10),
      fixed: { frequency: { value: 30, unit: 'cy/mm' } },
    });
    expect([...curves[2].values]).toEqual(near([0, 5, 10].map((field) => mtfOf(30, field, 0))));
  });

  test('takes frequencies in another unit, and leaves a gap past the end of a curve', () => {
    const [inside, , outside] = againstField(lens, [0.2, 0.5], { unit: 'cy/px', pitch: 5 });
    expect([inside.values[0], outside.values[0]]).toEqual([expect.closeTo(0.8, 12), NaN]);
  });

  test('keeps an ideal curve of each field point apart, with its role', () => {
    const ideals = FIELDS.map((field) => taken(field, 0, { role: 'ideal', orientation: 'sagittal' }));
    expect(againstField([...ideals, ...lens], [10]).map(({ role }) => role)).toEqual(['ideal', undefined, undefined]);
  });

  test('reads a scan in its best plane, and says which', () => {
    // The mean of the three best foci, 0, 2.5 and 10 µm, is nearest the plane at 5.
    const [curve] = againstField(scanOf(), [40]);
    expect(curve).toMatchObject({ label: '40 cy/mm, best focus 5 µm', fixed: { focus: { value: 5, unit: 'um' } } });
    expect([...curve.values]).toEqual(near([0, 5, 10].map((field) => mtfOf(40, field, 5))));
  });

  test('refuses two curves at one place, and a curve with none', () => {
    expect(() => againstField([taken(5, 0), taken(5, 0)], [10])).toThrow(/both at the field 5 mm/);
    expect(() => againstField([curveOf([0, 1], [1, 0])], [10])).toThrow(/fixed\.field/);
  });
});

test('a scan is recognised in one orientation or two, and other curves are not', () => {
  expect(fieldFocusScan(scanOf())).toMatchObject({
    frequency: { value: 10, unit: 'cy/mm' },
    bestFocus: { value: 5, unit: 'um' },
  });
  const both = fieldFocusScan([...scanOf({ orientation: 'x' }), ...scanOf({ orientation: 'y' })]);
  expect([both?.planes.length, both?.inBestPlane[0].label]).toEqual([4, 'Field 10 mm, x']);
  for (const curves of [[], FIELDS.map((field) => taken(field, 0)), [...scanOf(), ...scanOf()]]) {
    expect(fieldFocusScan(curves)).toBeUndefined();
  }
});

test('the grid of a scan holds its values, and the surface of best focus between its planes', () => {
  const { x, y, data, bestFocus } = fieldFocusGrid(scanOf(), { frequency: 40 });
  expect([...data]).toEqual(near([...y].flatMap((focus) => [...x].map((field) => mtfOf(40, field, focus)))));
  expect([...bestFocus]).toEqual([0, 2.5, 10].map((focus) => expect.closeTo(focus, 9)));
});
