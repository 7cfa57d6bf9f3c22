import type { Input } from '../terminal/read-bytes.js';

/** Turns a flag's text into its value, or throws an MtfError that names `flag`. */
export type Parse<T> = (text: string, flag: string) => T;

export interface Flag {
  help: string;
  /** What the help calls the value, such as 'UM'. A flag without one is a switch. */
  value?: string;
  parse?: Parse<unknown>;
  /** For a flag that names a file: makes its value from the file, once, before the command runs. */
  load?: (file: Input) => unknown;
  /** Whether repeats add to the list that `parse` gives. Otherwise the last one counts. */
  repeatable?: boolean;
  /** Another spelling, dashes included. */
  alias?: string;
  /** The help of a switch's --no- form, where it has one. */
  opposite?: string;
  /** Its heading in the help. */
  group?: string;
}

/** By name in camel case: `fNumber` is --f-number. */
export type Flags = Readonly<Record<string, Flag>>;

/** What the user gave for some flags. */
export type Values<F> = { [Key in keyof F]?: ValueOf<F[Key]> };

type ValueOf<F> = F extends { load: (file: Input) => infer T }
  ? F extends { repeatable: boolean }
    ? Awaited<T>[]
    : Awaited<T>
  : F extends { parse: Parse<infer T> }
    ? T
    : boolean;

/** Puts flags under one heading of the help. */
export function flagGroup<F extends Flags>(group: string, flags: F): F {
  return Object.fromEntries(Object.entries(flags).map(([key, flag]) => [key, { ...flag, group }])) as Flags as F;
}

export function flagName(key: string): string {
  return `--${key.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
}
