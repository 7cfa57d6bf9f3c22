import { flagName } from './flag.js';

const flagOf = (option: string): string => (option === 'Q' ? '--q' : flagName(option));
const vaneFlag = (key: string): string => (key === 'count' ? '--vanes' : `--vane-${key}`);

/** How core names a cure, and the same as a flag. */
const HINTS: readonly (readonly [RegExp, (found: string, ...groups: string[]) => string])[] = [
  [/(?<=(?:[Ss]et|with) )(samples|Q|pad|maxGrid): ([\d.]*\d)/g, (_, key, value) => `${flagOf(key)} ${value}`],
  [
    /(?<=[Rr]aise |a lower |fewer )(?:zernikes\.)?(samples|Q|max(?:Grid|Order|Nodes))\b(?! \(--)/g,
    (_, key) => flagOf(key),
  ],
  [/(?<=set )(wavelength|dia|azimuth)(?= to )/g, (_, key) => flagOf(key)],
  [/(?<=[Ss]et |[Gg]ive |[Rr]aise |with )\w+ \((--[a-z-]+)\)/g, (_, flag) => flag],
  // These may come from a lens file as well as from a flag, so both names are given.
  [
    /(?<![\w/\\.-])aperture\.(?:(vane)s\.)?(obscuration|aspect|sides|rotation|width|count)\b/,
    (option, vane, key) => `${option} (${vane ? vaneFlag(key) : flagOf(key)})`,
  ],
  [/\bzernikes\.terms\b/, (option) => `${option} (--zernike)`],
  [/\bspectrum\[\d+\]\.\w+/, (option) => `${option} (--spectrum)`],
  [/^blurs\[\d+\]\.(pitch|r0)\b/, (_, key) => (key === 'pitch' ? '--pixel' : '--atmosphere')],
  [/ in fromPsf\b/g, () => ''],
  [/\(or, without maps, use preciseMtf\)/g, () => '(or, in mtf-kit lens without maps, add --precise)'],
  [/(?<=use )shape: '(\w+)'/g, (_, shape) => `--shape ${shape}`],
  [/^preciseMtf\b/g, () => '--precise'],
  [/\bUse Mtf\.fromPupil\b/g, () => 'Leave --precise out'],
  [/\bfitZernikes\b/g, () => 'mtf-kit lens --fit'],
  [/\bLower count\./g, () => 'Lower --fit.'],
  [/\bSubtract it\b(?! with)/g, () => 'Subtract it with --background auto'],
  [/\bWiden range\./g, () => 'Widen --focus-range.'],
];

/** A library's message, with the settings that it recommends as this command's flags. */
export function withFlagHints(message: string): string {
  return HINTS.reduce((text, [pattern, replace]) => text.replace(pattern, replace), message);
}
