import { MtfError } from './mtf-error.js';

/**
 * A value as an error message shows it: short, and with control characters escaped.
 * @internal
 */
export function showValue(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value);
  if (isList(value)) {
    const isShort = value.length <= 4 && Array.from(value).every((item) => !isList(item));
    return isShort ? `[${Array.from(value, showValue).join(', ')}]` : `an array of ${value.length}`;
  }
  if (typeof value === 'function') return 'a function';
  return typeof value === 'object' && value !== null ? 'an object' : String(value);
}

/**
 * The error for an option that is not what it must be: `invalidOption('dia', 0, 'a positive number')`. Where `name` is
 * a phrase, the error has an `option` only if that is given too.
 * @internal
 */
export function invalidOption(name: string, value: unknown, expected: string, option?: string): MtfError {
  const message = `${name} must be ${expected}, but is ${showValue(value)}.`;
  return new MtfError('invalid-option', message, { option: option ?? (/^\w\S*$/.test(name) ? name : undefined) });
}

/** Whether a value is an array or a typed array. */
export function isList(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value);
}

/**
 * Refuses anything but an object whose keys are all `known`, so that a misspelt option is never ignored.
 * @internal
 */
export function checkOptions(name: string, options: unknown, known: readonly string[]): void {
  if (typeof options !== 'object' || options === null || isList(options))
    throw invalidOption(name, options, 'an object');
  for (const [key, value] of Object.entries(options)) {
    if (known.includes(key)) continue;
    const given = `${showValue(key)} (given ${showValue(value)})`;
    throw new MtfError('unknown-option', `Unknown option ${given} in ${name}. The options are ${known.join(', ')}.`, {
      option: key,
    });
  }
}

/**
 * Gives back a finite number, and refuses anything else.
 * @internal
 */
export function checkFinite(name: string, value: unknown): number {
  if (typeof value !== 'number' || !Number.isFinite(value)) throw invalidOption(name, value, 'a finite number');
  return value;
}

/**
 * Gives back a finite number above 0, and refuses anything else.
 * @internal
 */
export function checkPositive(name: string, value: unknown): number {
  if (typeof value !== 'number' || !(value > 0 && value < Infinity))
    throw invalidOption(name, value, 'a positive number');
  return value;
}

/**
 * Gives back a finite number from `min` to `max`, both included, and refuses anything else.
 * @internal
 */
export function checkRange(name: string, value: unknown, min: number, max = Infinity): number {
  if (typeof value !== 'number' || !Number.isFinite(value) || value < min || value > max) {
    throw invalidOption(name, value, `a number ${showRange(min, max)}`);
  }
  return value;
}

/**
 * Gives back a whole number from `min` to `max`, both included, and refuses anything else.
 * @internal
 */
export function checkInteger(name: string, value: unknown, min: number, max = Infinity): number {
  if (typeof value !== 'number' || !Number.isInteger(value) || value < min || value > max) {
    throw invalidOption(name, value, `a whole number ${showRange(min, max)}`);
  }
  return value;
}

/**
 * Gives back true or false, and refuses anything else.
 * @internal
 */
export function checkBoolean(name: string, value: unknown): boolean {
  if (typeof value !== 'boolean') throw invalidOption(name, value, 'true or false');
  return value;
}

/**
 * Gives back one of `choices`, and refuses anything else.
 * @internal
 */
export function checkChoice<T extends string>(name: string, value: unknown, choices: readonly T[]): T {
  if (!choices.includes(value as T)) throw invalidOption(name, value, `one of ${choices.map(showValue).join(', ')}`);
  return value as T;
}

/**
 * Gives back a copy of an array of finite numbers, and refuses anything else.
 * @internal
 */
export function checkNumbers(name: string, values: unknown): Float64Array {
  if (!isList(values)) throw invalidOption(name, values, 'an array of numbers');
  const copy = new Float64Array(values.length);
  for (let i = 0; i < copy.length; i++) {
    const value = values[i];
    copy[i] = Number.isFinite(value) ? (value as number) : checkFinite(`${name}[${i}]`, value);
  }
  return copy;
}

function showRange(min: number, max: number): string {
  return max === Infinity ? `of at least ${min}` : `from ${min} to ${max}`;
}
