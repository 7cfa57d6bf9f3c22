import { expect, test } from 'vitest';
import { curveOf } from './curve.fixture.js';
import { groupCurves } from './group.js';

test('curves are grouped by axis, quantity and kind of unit, with the MTFs first', () => {
  const traits = {
    lsf: { axis: 'position', unit: 'um', quantity: 'lsf' },
    mtf: {},
    ptf: { quantity: 'ptf' },
    height: { axis: 'field', unit: 'mm' },
    angle: { axis: 'field', unit: 'deg' },
    sfr: { unit: 'cy/um', quantity: 'sfr' },
    pixels: { unit: 'cy/px' },
  };
  const groups = groupCurves(Object.entries(traits).map(([label, rest]) => curveOf([1], [1], { label, ...rest })));
  expect(groups.map((group) => group.map(({ label }) => label).join())).toEqual([
    'mtf,sfr',
    'height',
    'angle',
    'pixels',
    'lsf',
    'ptf',
  ]);
  expect(groupCurves([])).toEqual([]);
});
