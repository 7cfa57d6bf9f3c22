import { focusCurve } from '../../simulated/field-lens';

export const data = Array.from({ length: 22 }, (_, height) => focusCurve(height, 'sagittal'));
