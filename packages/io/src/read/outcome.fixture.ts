import { expect } from 'vitest';

export function codes({ warnings }) {
  return warnings.map(({ code }) => code);
}

/** The parts of a curve that a test compares, with plain arrays. */
export function plain({ coords, values, ...rest }) {
  return { ...rest, coords: [...coords], values: [...values] };
}

export async function expectRefusal(promise, code, message = /./) {
  await expect(promise).rejects.toMatchObject({ name: 'MtfError', code, message: expect.stringMatching(message) });
}
