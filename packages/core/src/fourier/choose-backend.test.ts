import { afterEach, beforeEach, expect, test, vi } from 'vitest';

beforeEach(() => void vi.resetModules());
afterEach(() => {
  vi.unstubAllGlobals();
  vi.resetModules();
});

function forbidden() {
  throw new Error('Refused by the content security policy');
}

test.each([
  ['missing', undefined],
  ['forbidden', { Module: forbidden, Instance: forbidden }],
])('where WebAssembly is %s, fft.js takes over', async (_, webAssembly) => {
  vi.stubGlobal('WebAssembly', webAssembly);
  const { fourierBackend, Mtf, Pupil } = await import('../index.js');
  expect(Mtf.fromPupil(new Pupil({ dia: 10, wavelength: 0.5 }), { efl: 20 }).exactX(500)).toBeCloseTo(0.391, 2);
  expect(fourierBackend()).toBe('portable');
});
