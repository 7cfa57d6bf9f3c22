import { invalidOption, type SpectralLine } from '@mtf-kit/core';
import type { Parse } from '../../flags/flag.js';
import { angle, finite, list, positive, range } from '../../flags/parse.js';

/** A slip such as 4-40000000 must not fill the memory. Far fewer terms reach the limit on radial order. */
const LONGEST_RUN = 100_000;

/** Zernike terms, as in 4=0.1,7=-0.05, or 5-11=0.02 for a run of them. */
export const zernikeTerms: Parse<[term: number, value: number][]> = (given, flag) =>
  given.split(',').flatMap((item) => {
    const [, first, last = first, value] = /^\s*z?(\d+)(?:-z?(\d+))?\s*[=:](.+)$/i.exec(item) ?? [];
    const length = Number(last) - Number(first) + 1;
    if (!(length >= 1 && length <= LONGEST_RUN)) {
      throw invalidOption(flag, item, 'TERM=VALUE or FIRST-LAST=VALUE, as in 4=0.1,7=-0.05');
    }
    const coefficient = finite(value, `Term ${first} of ${flag}`);
    return Array.from({ length }, (_, i): [number, number] => [Number(first) + i, coefficient]);
  });

/** Spectral lines, as in 0.486:1,0.588:2. A weight left out is 1. */
export const spectralLines: Parse<SpectralLine[]> = list((item, flag) => {
  const [wavelength, weight = '1', ...rest] = item.split(/[:=]/);
  if (rest.length > 0) throw invalidOption(flag, item, 'UM:WEIGHT, as in 0.486:1,0.588:2');
  return {
    wavelength: positive(wavelength, `A wavelength of ${flag}`),
    weight: range(0)(weight, `A weight of ${flag}`),
  };
});

/** A length in µm and perhaps its direction, as in 5 or 5@90deg. */
export const directedLength: Parse<{ length: number; direction?: number }> = (given, flag) => {
  const [length, direction] = given.split(/@(.*)/s);
  return { length: range(0)(length, flag), direction: direction === undefined ? undefined : angle(direction, flag) };
};
