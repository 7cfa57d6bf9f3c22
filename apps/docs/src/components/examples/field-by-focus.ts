import { focusCurves } from '../../simulated/field-lens';

const heights = Array.from({ length: 22 }, (_, height) => height);
export const data = focusCurves(heights).filter(({ orientation }) => orientation === 'sagittal');
