import { plainText } from './numbers.js';

const TANGENTIAL = /(?<![a-z])(?:tang?(?![a-z])|tangen|m[eé]rid)|子午|切向|タンジェン|メリジ|мерид|танген|접선/;
const SAGITTAL = /(?<![a-z])(?:sag(?![a-z])|sag+it|radial)|弧矢|サジタル|сагит|시상/;

/** The orientation that a heading or a file's name gives in words, or undefined for neither or both. */
export function orientationIn(text: string): 'tangential' | 'sagittal' | undefined {
  const words = plainText(text)
    .replace(/([a-z]|MTF)([A-Z])/g, '$1 $2')
    .toLowerCase();
  const isTangential = TANGENTIAL.test(words);
  if (isTangential === SAGITTAL.test(words)) return undefined;
  return isTangential ? 'tangential' : 'sagittal';
}
