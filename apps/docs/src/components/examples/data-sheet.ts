import { fieldCurves } from '../../simulated/field-lens';

export const data = fieldCurves([0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 21.6]);
