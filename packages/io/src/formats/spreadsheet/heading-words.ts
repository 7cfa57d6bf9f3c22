import type { Curve } from '@mtf-kit/core';
import { plainText } from '../../decode/text/numbers.js';
import { orientationIn } from '../../decode/text/orientation-words.js';
import { frequencyIn, frequencyUnitIn, measureIn } from '../../decode/text/units.js';

const FREQUENCY = /fr[eé][qck]|częstot|taajuus|частот|频率|頻率|周波数|주파수/i;
const FOCUS = /fo[ck]us|focal shift|离焦|焦点|フォーカス|фокус/i;
const FIELD = /field|height|angle|feld|höhe|winkel|champ|hauteur|campo|视场|視場|像高|画角|поле/i;
const POSITION = /position|distanc|abstand|位置|距离|距離/i;
const MODULATION = /(?<![a-z])(?:mtf|sfr|ftm|müf)|modul|contrast|kontrast|调制|変調|чкх|фпм/i;

const LINE_SPREAD = /line[ _-]?(?:spread|profile)|linienbild|线扩散|線像/i;
const EDGE_SPREAD = /edge[ _-]?(?:spread|profile|response)|kantenbild|kantenprofil|边缘扩散/i;
const LIGHT =
  /intensi|gr[ae]y|grau|counts|signal|irradian|bright|helligk|lumin|(?<![a-z])(?:level|dn|adu)(?![a-z])|强度|強度|灰度|輝度/i;
/** What else is tabulated beside a lens's MTF. */
const OTHER_QUANTITY =
  /distor|verzeich|curvature|wölbung|astigmatism|illuminat|vignett|transmi(?:ss|tt)|reflectan|chief ray|(?<![a-z])cra(?![a-z])|lateral colou?r|aberration|spot (?:size|radius)|encircled|畸变|歪曲/i;

/** The axis that a column's heading names, if it names one and not a curve such as 'Field 2' or 'MTF at 50 lp/mm'. */
export function axisNamed(heading: string): Curve['axis'] | undefined {
  const text = plainText(heading);
  const isCurve = namesCurve(text);
  if (FREQUENCY.test(text) && !(isCurve && frequencyIn(text))) return 'frequency';
  if (frequencyUnitIn(text)) return frequencyIn(text) || isCurve || LIGHT.test(text) ? undefined : 'frequency';
  if (isCurve || /\d/.test(text)) return undefined;
  if (FOCUS.test(text)) return 'focus';
  if (FIELD.test(text)) return 'field';
  return POSITION.test(text) ? 'position' : undefined;
}

/** Whether a heading says that its column is an MTF. */
export function namesCurve(heading: string): boolean {
  return MODULATION.test(heading) || orientationIn(heading) !== undefined;
}

/** Whether a heading says so outright. An orientation alone may also be that of a line spread or a field curvature. */
export function namesModulation(heading: string): boolean {
  return MODULATION.test(heading);
}

export function namesLight(heading: string): boolean {
  return LIGHT.test(heading);
}

/** Whether a heading names another property of a lens, such as its distortion, and no MTF. */
export function namesOtherQuantity(heading: string): boolean {
  return (
    OTHER_QUANTITY.test(heading) && !MODULATION.test(heading) && !FREQUENCY.test(heading) && !frequencyUnitIn(heading)
  );
}

/** What a column holds, where its heading says that it is not an MTF. */
export function quantityNamed(heading: string): string | undefined {
  if (namesCurve(heading) && /mtf|sfr/i.test(heading)) return undefined;
  if (/^(?:otf[ _]*)?\(?imag(?:inary)?(?: part)?\)?$|^im(?:ag)?[ _(]+otf/i.test(heading)) return 'otf-imag';
  if (/^otf[ _(]*real|^real part|^re(?:al)?[ _(]+otf/i.test(heading)) return 'otf-real';
  if (LINE_SPREAD.test(heading)) return 'lsf';
  if (EDGE_SPREAD.test(heading)) return 'esf';
  const name = /(?<![a-z])(?:lsf|esf|psf|ptf|ctf|n?nps|dqe|phase)(?![a-z])/i.exec(heading)?.[0].toLowerCase();
  return name === 'phase' ? 'ptf' : name;
}

/** Decibels may be of amplitude or of power, and a logarithm to any base, so neither can be undone. */
export function namesLogarithm(heading: string): boolean {
  return /[([] ?dB ?[)\]]|(?:mtf|sfr|in)[ _]db$|^(?:\d+ ?\*? ?)?(?:log(?:10|2)?|lg|ln)[ _(]+(?:mtf|sfr)/i.test(heading);
}

/** 'Frequency (×1000 cy/m)' may mean that the numbers were multiplied, or that they are to be. */
export function namesMultiplier(heading: string): boolean {
  return /10 ?(?:\^|[⁻²³⁴⁵⁶])|(?<![\p{L}\d])[x×*] ?10|(?<![\p{L}\d])1e[-+]?\d/iu.test(heading);
}

export function namesUncertainty(heading: string): boolean {
  return /(?<![a-z])(?:std|stde?v|sd|sem|err|error|deviation|uncertainty)(?![a-z])(?! lens)|±/i.test(heading);
}

/** 'MTF50 (lp/mm)' is the frequency at which an MTF falls to a half. */
export function namesCrossing(heading: string): boolean {
  return /mtf\d\dp? ?[([]/i.test(heading) && frequencyUnitIn(heading) !== undefined;
}

export function namesRowNumber(heading: string): boolean {
  return /^(?:#|n[or°º]?\.?|№|i|id|idx|index|row|line|point|unnamed: 0|)$/i.test(heading);
}

/** 'MTF (%)' does, but '70% field' does not. */
export function namesPercent(heading: string): boolean {
  return /(?<!\d ?)%|[([] ?%|per ?cent|prozent|pct(?![a-z])/i.test(plainText(heading));
}

/** The orientations of a table's curves. A single letter counts only beside its partner, since Y is also luminance. */
export function orientationsNamed(headings: string[]): Curve['orientation'][] {
  const has = (heading: string, letter: string): boolean =>
    new RegExp(`(?<![\\p{L}'’/])${letter}(?![\\p{L}/])`, 'iu').test(heading.replace(/mtf/i, ' '));
  const letters = [
    ['t', 's', 'tangential'],
    ['m', 's', 'tangential'],
    ['s', '[tm]', 'sagittal'],
    ['rad', 'tang?', 'sagittal'],
    ['x', 'y', 'x'],
    ['y', 'x', 'y'],
  ] as const;
  const usable = letters.filter(([letter, partner]) =>
    headings.some((heading) => has(heading, partner) && !has(heading, letter)),
  );
  return headings.map((heading) => orientationIn(heading) ?? usable.find(([letter]) => has(heading, letter))?.[2]);
}

/** What a curve's heading says is held constant. A bare '50 mm' may be a focal length, so a length needs its word. */
export function heldIn(heading: string, axis: Curve['axis']): NonNullable<Curve['fixed']> {
  const frequency = frequencyIn(heading);
  if (frequency) return axis === 'frequency' ? {} : { frequency };
  const measure = measureIn(heading);
  if (measure && axis !== 'focus' && FOCUS.test(heading)) return { focus: measure };
  const isField = measure && axis !== 'field' && (measure.unit === 'deg' || FIELD.test(heading));
  return isField ? { field: measure } : {};
}
