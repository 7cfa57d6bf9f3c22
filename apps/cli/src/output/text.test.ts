import { expect, test } from 'vitest';
import { reportText } from './text.js';

test('words are set left and numbers right, with wide letters counted twice', () => {
  const table = {
    columns: ['Curve', 'MTF'],
    rows: [
      ['子午方向', '0.5'],
      ['x', '0.125'],
    ],
  };
  expect(reportText({ title: 'Lens', tables: [table] }).split('\n')).toEqual([
    'Lens',
    '',
    '  Curve        MTF',
    '  子午方向     0.5',
    '  x          0.125',
    '',
  ]);
});
