import { flagName } from '../flags/flag.js';

/** How core names a cure, and the same as a flag. */
const HINTS: readonly (readonly [RegExp, (found: string, ...groups: string[]) => string])[] = [
  [/\b(?:zernikes\.)?(max(?:Grid|Order|Nodes))\b(?! \(--)/g, (option, key) => `${option} (${flagName(key)})`],
  [/(?<=(?:[Ss]et|and|or) )(samples|Q|pad): ([\d.]*\d)/g, (_, key, value) => `--${key.toLowerCase()} ${value}`],
  [/(?<=use )preciseMtf\b/g, () => 'lens --precise'],
  [/(?<=use )shape: '(\w+)'/g, (_, shape) => `--shape ${shape}`],
  [/^preciseMtf\b/g, () => '--precise'],
  [/\bUse Mtf\.fromPupil\b/g, () => 'Leave --precise out'],
  [/\bfitZernikes\b/g, () => 'lens --fit'],
  [/\bSubtract it\.$/g, () => 'Subtract it with --background.'],
  [/\bWiden range\.$/g, () => 'Widen --focus-range.'],
];

/** A library's message, with the settings that it recommends as this command's flags. */
export function withFlagHints(message: string): string {
  return HINTS.reduce((text, [pattern, replace]) => text.replace(pattern, replace), message);
}
