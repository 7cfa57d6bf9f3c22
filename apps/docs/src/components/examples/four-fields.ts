import { fieldCurves } from '../../simulated/field-lens';

export const data = fieldCurves([0, 10, 18, 21.6]);
