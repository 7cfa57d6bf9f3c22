/** The value of an option, as plain data. */
export type OptionValue = string | number | boolean | readonly (string | number)[];

/** The setting that would cure an error or a warning, for a caller to offer in its own words. */
export interface Remedy {
  /** The name of the option to give or to change: 'samples', 'pitch', ... */
  readonly option?: string;
  /** A value for `option` that would do, where one is known. */
  readonly suggested?: OptionValue;
}

/** A choice that was made for the user, and that could change the numbers. */
export interface Assumption {
  /** The name of the option that overrides it. */
  readonly option: string;
  /** What was taken. */
  readonly value: OptionValue;
  /** The choice, in words. */
  readonly message: string;
}
