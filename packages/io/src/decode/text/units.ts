import { numbersIn, plainText } from './numbers.js';

/** Each unit as programs and people write it, in several languages. Longer names come before those inside them. */
const UNITS: readonly (readonly [unit: string, latin: string, otherScripts?: string])[] = [
  ['mrad', 'mrad|mr|milli-?radian\\p{L}*', '毫弧度|мрад'],
  ['mm', 'mm|mil+[ií]m[eè]t\\p{L}*', '毫米|ミリ|밀리|мм|миллиметр'],
  // A µ that went through the wrong code page is one or two other characters.
  ['um', 'um|mi[ck]ro(?:ns?|m[eè]t\\p{L}*)|(?:\\P{ASCII}{1,2}|\\?)m', 'μm|(?<=\\d ?|[([])μ(?!\\p{L})|微米|мкм'],
  ['nm', 'nm|nanom[eè]t\\p{L}*', '纳米|нм'],
  ['cm', 'cm|centimet\\p{L}*', '厘米'],
  ['px', 'px|pxl|pix|p[ií]xel\\p{L}*', '像素|画素|ピクセル|пикс'],
  ['ph', 'ph|picture height'],
  ['arcmin', 'arc[- ]?min\\p{L}*'],
  ['arcsec', 'arc[- ]?sec\\p{L}*'],
  ['rad', 'rad|radians?'],
  // The two odd pairs are a degree sign in the code pages of China and Japan.
  ['deg', 'deg|degr\\p{L}*|grad\\p{L}{0,2}', '°|º|¡ã|\\x81‹|(?<![高长長密精])度|град'],
  ['in', 'inch(?:es)?|zoll|in(?=[)\\].]|$)', '英寸'],
  ['D', 'diopt\\p{L}*'],
  ['m', 'met(?:er|re)s?|m(?=[)\\]])'],
];

let patterns: [string, RegExp][] | undefined;

/** Lower case, with every way of writing "per" as a slash: 'cyc_per_mm' and 'mm⁻¹' both end in '/mm'. */
function simplified(text: string): string {
  return plainText(text.slice(0, 500))
    .replace(/(?<=\p{Ll})(?=\p{Lu}\p{Ll})/gu, ' ')
    .toLowerCase()
    .replaceAll('_', ' ')
    .replace(/(?<!\p{L})m\^?[({]?-1[)}]?(?![\d.,])/gu, 'cy/metre')
    .replace(/(\p{L}+)\^?[({]?-1[)}]?(?![\d.,])/gu, (whole, unit: string) => (firstUnit(unit) ? `cy/${unit}` : whole))
    .replace(/(?<![\d.,])1 ?\/ ?(?=\p{L})/gu, 'cy/')
    .replace(/ (?:per|pro|par|por|al|je|na|на) |每/g, '/')
    .replace(/(?<![a-z])(lp|lw|cyc?|cycles|cp) ?(?=mm|px|pix|mrad|ph)/g, '$1/')
    .replace(/(?<![a-z])lppi(?![a-z])/g, 'cy/inch')
    .replace(/(?<![a-z])(?:c\/p|cpp)(?![a-z])/g, 'cy/px')
    .replace(/(?<![a-z])cpd(?![a-z])/g, 'cy/deg');
}

function firstUnit(text: string): { unit: string; index: number } | undefined {
  patterns ??= UNITS.map(([unit, latin, otherScripts]) => [
    unit,
    new RegExp(`(?<![a-z])(?:${latin})(?![a-z])${otherScripts ? `|${otherScripts}` : ''}`, 'u'),
  ]);
  const found = patterns.map(([unit, pattern]) => ({ unit, index: text.search(pattern) }));
  return found.filter(({ index }) => index >= 0).sort((a, b) => a.index - b.index)[0];
}

/** The first unit of length or angle that text names: 'mm', 'um', 'deg', ... */
export function unitIn(text: string): string | undefined {
  return firstUnit(simplified(text))?.unit;
}

/** The unit of spatial frequency that text names, with 'lp/mm', '1/mm' and the like as 'cy/mm'. */
export function frequencyUnitIn(text: string): string | undefined {
  const parts = simplified(text).split('/');
  for (let i = 1; i < parts.length; i++) {
    const per = firstUnit(parts[i].trimStart());
    if (per?.index !== 0) continue;
    // A line width is half a cycle, and a radian is less still.
    if (/(?<![a-z])rad(?:ians?)? ?$/.test(parts[i - 1])) return `rad/${per.unit}`;
    return `${/(?:lw|widths?|tvl) ?$/.test(parts[i - 1]) ? 'lw' : 'cy'}/${per.unit}`;
  }
  return undefined;
}

/** The frequency that a heading such as 'Tan 100(lp/mm)' states. */
export function frequencyIn(text: string): { value: number; unit: string } | undefined {
  const unit = frequencyUnitIn(text);
  const stated = /(\d+(?:[.,]\d+)?) ?[([]? ?\p{L}+(?: \p{L}+)? ?\//u.exec(simplified(text));
  return unit && stated ? { value: numbersIn(stated[1])[0], unit } : undefined;
}

/** The length or angle that a heading such as 'Sagittal, 14 mm' states. */
export function measureIn(text: string): { value: number; unit: string } | undefined {
  const simple = simplified(text);
  const found = firstUnit(simple);
  const stated = found && /-?\d+(?:[.,]\d+)?(?=\s*[([]?\s*$)/.exec(simple.slice(0, found.index));
  return found && stated ? { value: numbersIn(stated[0])[0], unit: found.unit } : undefined;
}
