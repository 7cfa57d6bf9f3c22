import { showValue, type MtfWarning } from '@mtf-kit/core';
import { PRESCRIPTION_LIMITS, type Annulus, type Shape, type Surface } from '@mtf-kit/rays';
import { invalidFile, unsupportedFile } from '../../decode/input/errors.js';
import { numberAt, numberOr, positiveAt, type Entry } from './entries.js';
import { limitExceeded, lineOf, type Section } from './sections.js';

/** For each type, the step between the powers of r in its polynomial, and the keyword of its coefficients. */
const TYPES = new Map([
  ['STANDARD', undefined],
  ['EVENASPH', { step: 2, keyword: 'PARM' }],
  ['ODDASPHE', { step: 1, keyword: 'PARM' }],
  ['XASPHERE', { step: 2, keyword: 'XDAT' }],
  ['XOSPHERE', { step: 1, keyword: 'XDAT' }],
]);
const PARAMETERS = 8;

/** Apertures that are not round. */
const OTHER_APERTURES = new Map([
  ['SQAP', 'a rectangular aperture'],
  ['SQOB', 'a rectangular obscuration'],
  ['ELAP', 'an elliptical aperture'],
  ['ELOB', 'an elliptical obscuration'],
  ['SPID', 'a spider'],
  ['UDAD', 'a user-defined aperture'],
  ['USAP', 'a user-defined aperture'],
  ['USOB', 'a user-defined obscuration'],
]);

/** Refuses a surface that is not rotationally symmetric, or is of another kind than a refracting or reflecting one. */
export function checkScope(surface: Section, number: number): void {
  const refuse = (what: string, { line }: Entry): never => {
    throw unsupportedFile(
      `Surface ${number} ${what}. Only ${[...TYPES.keys()].join(', ')} surfaces, centred and with round apertures, are traced.`,
      line,
    );
  };
  for (const entry of surface.values()) {
    const { keyword, words } = entry;
    const hasAny = (from: number): boolean => words.slice(from).some((word) => Number(word));
    if (keyword === 'TYPE' && words.length > 0 && !TYPES.has(words[0].toUpperCase()))
      refuse(`is of type ${showValue(words[0])}`, entry);
    if (OTHER_APERTURES.has(keyword)) refuse(`has ${OTHER_APERTURES.get(keyword)} (${keyword})`, entry);
    if (keyword === 'OBDC' && hasAny(0)) refuse('has a decentred aperture (OBDC)', entry);
    if (keyword === 'SCBD' && hasAny(3)) refuse('is tilted or decentred (SCBD)', entry);
  }
}

/** `unit` is the file's unit of length, in mm. */
export function readShape(surface: Section, unit: number, warnings: MtfWarning[]): Shape {
  const curvature = numberOr(surface.get('CURV'), 0, 0);
  const conic = numberOr(surface.get('CONI'), 0, 0);
  const terms = readTerms(surface, warnings).filter(([, value]) => value !== 0);
  return {
    ...(curvature !== 0 && { radius: unit / curvature }),
    ...(conic !== 0 && { conic }),
    ...(terms.length > 0 && {
      asphere: Object.fromEntries(terms.map(([power, value]) => [power, value * unit ** (1 - power)])),
    }),
  };
}

/** The polynomial's [power, coefficient] pairs. */
function readTerms(surface: Section, warnings: MtfWarning[]): [number, number][] {
  const type = surface.get('TYPE');
  const layout = TYPES.get(type?.words[0]?.toUpperCase() ?? 'STANDARD');
  if (!type || !layout) return [];
  const { step, keyword } = layout;
  const valueOf = (key: string): number => numberOr(surface.get(key), 1, 0);
  const parameters = (): [number, number][] =>
    Array.from({ length: PARAMETERS }, (_, k) => [step * (k + 1), valueOf(`PARM ${k + 1}`)]);
  if (keyword === 'PARM') return parameters();

  const [count, radius] = [surface.get('XDAT 1'), surface.get('XDAT 2')];
  if (!count || numberAt(count, 1) <= 0) {
    if (count || parameters().every(([, value]) => value === 0)) return [];
    // Some converters name the extended type, but write its terms as those of the plain one.
    const message = `Line ${type.line}: The ${type.words[0]} surface has no XDAT lines, so its PARM lines were taken as its terms.`;
    warnings.push({ code: 'lens-data-assumed', message });
    return parameters();
  }
  const length = numberAt(count, 1);
  const most = PRESCRIPTION_LIMITS.power / step;
  if (length > most) throw limitExceeded('aspheric terms', most, count.line);
  if (!radius) throw invalidFile('The surface has terms, but no XDAT 2 for their normalisation radius.', count.line);
  const scale = positiveAt(radius, 1);
  return Array.from({ length }, (_, k) => [
    step * (k + 1),
    valueOf(`XDAT ${k + 3}`) && valueOf(`XDAT ${k + 3}`) / scale ** (step * (k + 1)),
  ]);
}

/** In mm. Undefined where the configuration leaves it to paraxial focus. */
export function readThickness(surface: Section, unit: number): number | undefined {
  const entry = surface.get('DISZ');
  if (!entry) throw invalidFile('The surface has no DISZ line for its thickness.', lineOf(surface));
  if (entry.keyword === 'MAZH') return undefined;
  return /^INF/i.test(entry.words[0]) ? Infinity : unit * numberAt(entry, 0);
}

export function readApertures(
  surface: Section,
  unit: number,
): Pick<Surface, 'semiDiameter' | 'clearAperture' | 'obscuration'> {
  const diameter = surface.get('DIAM');
  // An automatic semi-diameter is only a record of where the rays went.
  const isFixed = diameter && ([1, 2].includes(numberOr(diameter, 1, 0)) || diameter.keyword === 'SDIA');
  const semiDiameter = isFixed ? unit * numberAt(diameter, 0) : 0;
  const annulus = (entry: Entry): Annulus => {
    const [inner, outer] = [unit * numberAt(entry, 0), unit * numberAt(entry, 1)];
    if (inner < 0 || outer <= inner)
      throw invalidFile(
        `${entry.keyword} runs from ${entry.words[0]} to ${entry.words[1]}, which is no ring.`,
        entry.line,
      );
    return inner > 0 ? { inner, outer } : { outer };
  };
  const [clear, floating, obscured] = ['CLAP', 'FLAP', 'OBSC'].map((keyword) => surface.get(keyword));
  // A floating aperture follows the semi-diameter, which a configuration may have changed.
  const floats = floating && (semiDiameter || unit * numberAt(floating, 1, 0));
  return {
    ...(semiDiameter > 0 && { semiDiameter }),
    ...(floats && floats > 0 && { clearAperture: { outer: floats } }),
    ...(clear && { clearAperture: annulus(clear) }),
    ...(obscured && numberAt(obscured, 1) !== 0 && { obscuration: annulus(obscured) }),
  };
}
