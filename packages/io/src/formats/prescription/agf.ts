import { MtfError, showValue } from '@mtf-kit/core';
import type { Dispersion } from '@mtf-kit/rays';
import { toBytes, type FileContents } from '../../decode/input/bytes.js';
import { invalidFile, unsupportedFile, withFileName } from '../../decode/input/errors.js';
import { decodeText } from '../../decode/text/decode-text.js';
import { textFile } from '../../decode/text/text-file.js';
import { entriesOf, numberAt, type Entry } from './entries.js';

type Formula = Pick<Dispersion, 'formula' | 'coefficients'>;

const powers = (formula: Formula['formula'], exponents: readonly number[]): ((c: number[]) => Formula) => {
  return (c) => ({ formula, coefficients: [c[0], ...exponents.flatMap((exponent, k) => [c[k + 1], exponent])] });
};
const sellmeier = (terms: number): ((c: number[]) => Formula) => {
  return (c) => ({ formula: 'sellmeier', coefficients: [1, ...c.slice(0, 2 * terms)] });
};

/** Zemax's dispersion formulas, from number 1, each as one of ours. */
const FORMULAS: readonly ((c: number[]) => Formula)[] = [
  powers('power', [2, -2, -4, -6, -8]), // Schott
  sellmeier(3),
  (c) => ({ formula: 'herzberger', coefficients: c.slice(0, 6) }),
  // Sellmeier 2 ends in D / (w² − E²), which is (D / E²) (w² / (w² − E²) − 1).
  ([A, B, C, D, E]) => ({
    formula: 'sellmeier',
    coefficients: [1 + A - (D && D / E ** 2), B, C ** 2, D && D / E ** 2, E ** 2],
  }),
  powers('cauchy', [-1, -3.5]), // Conrady
  sellmeier(4),
  (c) => ({ formula: 'handbook', coefficients: c.slice(0, 4) }),
  // The second Handbook formula has B w² / (w² − C), which is B + B C / (w² − C).
  ([A, B, C, D]) => ({ formula: 'handbook', coefficients: [A + B, B * C, C, D] }),
  (c) => ({ formula: 'sellmeier', coefficients: c.slice(0, 5) }),
  powers('power', [2, -2, -4, -6, -8, -10, -12]), // Extended
  sellmeier(5),
  powers('power', [2, -2, -4, -6, -8, 4, 6]), // Extended 2
  powers('power', [2, 4, -2, -4, -6, -8, -10, -12]), // Extended 3
];
const MOST_COEFFICIENTS = 10;

/** Reads a Zemax glass catalogue, and gives a function that finds a glass in it. Only glasses that are used are checked. */
export function readAgf(
  contents: FileContents,
  label: string,
  maxBytes?: number,
): (name: string) => Dispersion | undefined {
  const glasses = new Map<string, Map<string, Entry>>();
  let glass: Map<string, Entry> | undefined;
  for (const entry of entriesOf(textFile(decodeText(toBytes(contents, maxBytes)).text).lines)) {
    if (entry.keyword === 'NM' && entry.words.length > 0)
      glasses.set(entry.words[0].toUpperCase(), (glass = new Map()));
    glass?.set(entry.keyword, entry);
  }
  if (glasses.size === 0) {
    throw new MtfError('invalid-file', `${label} is not an .agf catalogue: it has no NM line.`, { option: 'glass' });
  }
  return (name) => {
    const entries = glasses.get(name.toUpperCase());
    try {
      return entries && dispersionOf(name, entries);
    } catch (error) {
      throw withFileName(error, label);
    }
  };
}

function dispersionOf(name: string, entries: ReadonlyMap<string, Entry>): Dispersion {
  const [heading, data, range] = ['NM', 'CD', 'LD'].map((keyword) => entries.get(keyword));
  if (!heading || !data?.words.length)
    throw invalidFile(`The glass ${showValue(name)} has no CD line of coefficients.`, heading?.line);
  const number = numberAt(heading, 1);
  const formula = FORMULAS[number - 1];
  if (!formula)
    throw unsupportedFile(`The glass ${showValue(name)} has the unknown dispersion formula ${number}.`, heading.line);
  const coefficients = Array.from({ length: MOST_COEFFICIENTS }, (_, k) => numberAt(data, k, 0));
  return { name, ...formula(coefficients), ...(range && { range: [numberAt(range, 0), numberAt(range, 1)] }) };
}
