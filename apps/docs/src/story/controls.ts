import type { ArgTypes } from '@storybook/react-vite';

/** An argument's first value, and how Storybook offers it. */
export interface Control<Value> {
  value: Value;
  argType: ArgTypes[string];
}

export function slider(
  value: number,
  [min, max, step]: [number, number, number],
  description: string,
): Control<number> {
  return { value, argType: { description, control: { type: 'range', min, max, step } } };
}

export function choice<const T>(value: NoInfer<T>, options: readonly T[], description: string): Control<T> {
  return { value, argType: { description, options, control: options.length > 4 ? 'select' : 'inline-radio' } };
}

export function several<const T>(value: NoInfer<T>[], options: readonly T[], description: string): Control<T[]> {
  return { value, argType: { description, options, control: 'inline-check' } };
}

export function toggle(value: boolean, description: string): Control<boolean> {
  return { value, argType: { description, control: 'boolean' } };
}
