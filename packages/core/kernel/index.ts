export { correlate } from './correlate';
export { evaluateField } from './field';
export { accumulate, modulusRows, packPowers, sumPowers } from './modulus';
export { sampleRing } from './ring';
export { nextBend, surveyRow } from './scan';
export { modulate, transform } from './transform';
export { clear, copy, dealRows, separate, transpose } from './transpose';
