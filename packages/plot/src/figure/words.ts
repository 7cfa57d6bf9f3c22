import { formatLocale, formatSpecifier, type FormatLocaleDefinition } from 'd3-format';
import { DEFAULT_STRINGS, type PlotStrings } from './strings.js';
import { isolate, isRightToLeft } from './text.js';

/** A d3-format specifier such as '.0%', or a function from a number to its text. */
export type NumberFormat = string | ((value: number) => string);

/** The language of a figure. */
export interface WordOptions {
  /** A language tag such as 'de-DE'. It sets how numbers are written, and the direction of text. Default: English. */
  locale?: string;
  /**
   * Replaces words, by the keys of `DEFAULT_STRINGS`. A unit, a curve's label or quantity, or a warning's code is a key
   * too, as in `{ 'cy/mm': 'Lp/mm' }`.
   */
  strings?: { readonly [Key in keyof PlotStrings]?: string | undefined } | Readonly<Record<string, string | undefined>>;
}

/** Writes words and numbers in a figure's language. */
export interface Words {
  locale: string | undefined;
  strings: PlotStrings & Readonly<Record<string, string>>;
  direction: 'ltr' | 'rtl';
  /** One of the strings, filled in. */
  say(key: keyof PlotStrings, values?: Readonly<Record<string, string | number>>): string;
  /** The string for a unit, a quantity or a warning's code, if there is one. */
  lookUp(key: string): string | undefined;
  /** A format as a function. */
  format(format: NumberFormat): (value: number) => string;
  /** A number to `digits` significant figures (default 3) with no trailing zeros, or in a given format. */
  number(value: number, digits?: number | NumberFormat): string;
  /** A number and its unit, as in '12.5 µm'. */
  quantity(value: number, unit: string, digits?: number | NumberFormat): string;
  /** Text that holds numbers, and their unit. */
  inUnit(numbers: string, unit: string): string;
  /** An axis label from a curve's `axis` or `quantity`, as in 'Spatial frequency (cy/mm)' or 'MTF50'. */
  label(name: string, unit?: string): string;
  /** A label with a unit after it. */
  withUnit(label: string, unit: string): string;
}

/** By their ISO 15924 codes. */
const RIGHT_TO_LEFT_SCRIPTS = ['Adlm', 'Arab', 'Hebr', 'Nkoo', 'Rohg', 'Syrc', 'Thaa'];
const ENGLISH: FormatLocaleDefinition = { decimal: '.', thousands: ',', grouping: [3], currency: ['', ''] };

/** Fills the names in braces. In right-to-left text each value keeps its own direction, so '−5 µm' stays whole. */
export function fill(template: string, values: Readonly<Record<string, string | number>> = {}): string {
  const place = isRightToLeft(template) ? isolate : String;
  return template.replace(/\{(\w+)\}/g, (whole, name: string) =>
    Object.hasOwn(values, name) ? place(String(values[name])) : whole,
  );
}

/** The mantissa and the exponent of a number that would be too long with all its zeros. */
export function scientificParts(value: number, digits: number): number[] | undefined {
  const isLong = value !== 0 && (Math.abs(value) < 1e-4 || Math.abs(value) >= 1e6);
  return isLong
    ? value
        .toExponential(digits - 1)
        .split('e')
        .map(Number)
    : undefined;
}

/** A locale's signs and digits, as d3-format takes them. */
function definitionOf(locale: string): FormatLocaleDefinition {
  const parts = new Intl.NumberFormat(locale, { style: 'percent', minimumFractionDigits: 1 }).formatToParts(1e7);
  const partsOf = (type: string): string[] => parts.filter((part) => part.type === type).map(({ value }) => value);
  const [first, second = first] = partsOf('integer')
    .map((digits) => [...digits].length)
    .reverse();
  const space = partsOf('literal').some((literal) => /\s/.test(literal)) ? '\u00a0' : '';
  return {
    ...ENGLISH,
    decimal: partsOf('decimal')[0],
    thousands: partsOf('group')[0] ?? '',
    grouping: [first, ...new Array<number>(6).fill(second)],
    percent: space + partsOf('percentSign')[0],
    numerals: [...new Intl.NumberFormat(locale, { useGrouping: false }).format(9876543210)].reverse(),
  };
}

/** Asking Intl takes longer than drawing a figure, so each locale's answer is kept. */
const definitions = new Map<string, FormatLocaleDefinition>();

/** The words of a figure, or of the options `locale` and `strings`. */
export function wordsOf({ locale, strings: given = {} }: WordOptions = {}): Words {
  const replaced = Object.entries(given).filter((entry): entry is [string, string] => entry[1] !== undefined);
  const strings: Words['strings'] = { ...DEFAULT_STRINGS, ...Object.fromEntries(replaced) };
  if (locale && !definitions.has(locale)) definitions.set(locale, definitionOf(locale));
  const numbers = formatLocale(definitions.get(locale ?? '') ?? ENGLISH);
  const isMirrored = locale
    ? RIGHT_TO_LEFT_SCRIPTS.includes(new Intl.Locale(locale).maximize().script ?? '')
    : replaced.some(([, words]) => isRightToLeft(words));

  const lookUp = (key: string): string | undefined => (Object.hasOwn(strings, key) ? strings[key] : undefined);
  const unitName = (unit: string): string => lookUp(unit) ?? (unit === 'um' ? 'µm' : unit);
  const withUnit = (label: string, unit: string): string => (unit ? `${label} (${unitName(unit)})` : label);
  const inUnit = (written: string, unit: string): string =>
    `${isRightToLeft(unitName(unit)) ? isolate(written) : written} ${unitName(unit)}`.trim();

  const format: Words['format'] = (asked) => {
    if (typeof asked === 'function') return (value) => String(asked(value));
    const specifier = formatSpecifier(asked);
    // With no precision d3 writes six digits, and '%' would give 50.000000%.
    if (specifier.precision === undefined) specifier.trim = true;
    return numbers.format(specifier.toString());
  };

  const number: Words['number'] = (value, digits = 3) => {
    if (!Number.isFinite(value)) return '–';
    if (typeof digits !== 'number') return format(digits)(value);
    const parts = scientificParts(value, digits);
    if (parts) return fill(strings.scientific, { mantissa: number(parts[0], digits), exponent: number(parts[1]) });
    // Whole digits are never rounded away: 1234 cy/mm is not 1230.
    return format(Math.abs(value) >= 10 ** digits ? 'd' : `.${digits}~r`)(value);
  };

  return {
    locale,
    strings,
    direction: isMirrored ? 'rtl' : 'ltr',
    say(key, values = {}) {
      const written = Object.entries(values).map(([name, value]) => [
        name,
        typeof value === 'number' ? number(value) : value,
      ]);
      return fill(strings[key], Object.fromEntries(written) as Record<string, string>);
    },
    lookUp,
    format,
    number,
    quantity: (value, unit, digits) => inUnit(number(value, digits), unit),
    inUnit,
    label(name, unit = '') {
      const spelt = name.replace(/[-_]/g, ' ').replace(/^((mtf|sfr|otf)\w*|.)/, (start) => start.toUpperCase());
      return withUnit(lookUp(name) ?? spelt, unit);
    },
    withUnit,
  };
}
