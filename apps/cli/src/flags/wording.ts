import type { Assumption, OptionValue, Remedy } from '@mtf-kit/core';
import { flagName, type Flags } from './flag.js';

/** The library's options whose flag has another name. Any other is found by its own name, or by a part of its path. */
const FLAG_KEYS = new Map([
  ['Q', 'q'],
  ['aperture.vanes.count', 'vanes'],
  ['aperture.vanes.rotation', 'vaneRotation'],
  ['aperture.vanes.width', 'vaneWidth'],
  ['blurs.pitch', 'pixel'],
  ['blurs.r0', 'atmosphere'],
  ['count', 'fit'],
  ['focus.Q', 'q'],
  ['opd.unit', 'opdUnit'],
  ['pitch', 'pixelPitch'],
  ['range', 'focusRange'],
  ['specification', 'min'],
  ['tolerances.defocus', 'defocusTolerance'],
  ['tolerances.zernikes', 'zernikeTolerance'],
  ['zernikes.terms', 'zernike'],
  ['zernikes.unit', 'zernikeUnit'],
]);

let commandFlags: Flags = {};

/** Sets the flags of the command that is running, so that no other is ever recommended. */
export function wordFor(flags: Flags): void {
  commandFlags = flags;
}

/** The running command's flag for an option such as `fNumber` or `spectrum[1].weight`, with a value if one is given. */
function flagFor(option: string, value?: OptionValue): string | undefined {
  const path = option.replace(/\[\d+\]/g, '').split('.');
  const prefixes = path.map((_, i) => path.slice(0, path.length - i).join('.'));
  const keys = [...prefixes.flatMap((prefix) => [prefix, FLAG_KEYS.get(prefix)]), path.at(-1)];
  const key = keys.find((each) => each !== undefined && Object.hasOwn(commandFlags, each));
  if (key === undefined) return undefined;
  const { value: takesValue, opposite } = commandFlags[key];
  if (value === false && opposite) return flagName(key).replace('--', '--no-');
  return value === undefined || !takesValue ? flagName(key) : `${flagName(key)} ${[value].flat().join(',')}`;
}

/** An error's or a warning's message, followed by its remedy as a flag. */
export function withRemedy({ message, option, suggested }: Remedy & { message: string }): string {
  // A value for one item of a list, such as a line of the spectrum, is no value for the list's flag.
  const value = option?.startsWith('spectrum[') ? undefined : suggested;
  const flag = option && flagFor(option, value);
  return flag ? `${message} ${value === undefined ? 'See' : 'Try'} ${flag}.` : message;
}

/** A sentence for each choice that was made for the user, and one for the flags that had no use. */
export function choiceNotes(assumed: readonly Assumption[] = [], ignored: readonly string[] = []): string[] {
  const assumptions = assumed.map(({ option, message }) => {
    const flag = flagFor(option);
    return `Assumed: ${message}${flag ? ` Set it with ${flag}.` : ''}`;
  });
  const unused = ignored.map((option) => flagFor(option) ?? option);
  return unused.length > 0 ? [...assumptions, `Ignored, as of no use here: ${unused.join(', ')}.`] : assumptions;
}
