import { expect, test } from 'vitest';
import { zernikeSum } from './sum.js';

const factorial = (k) => (k < 2 ? 1n : BigInt(k) * factorial(k - 1));

/** The textbook radial polynomial at ρ = tenths / 10, in whole numbers, which lose no digits. */
function exactRadial(n, m, tenths) {
  let sum = 0n;
  for (let s = 0; s <= (n - m) / 2; s++) {
    const coefficient = factorial(n - s) / (factorial(s) * factorial((n + m) / 2 - s) * factorial((n - m) / 2 - s));
    sum += (s % 2 ? -1n : 1n) * coefficient * BigInt(tenths) ** BigInt(n - 2 * s) * 10n ** BigInt(2 * s);
  }
  return Number(sum) / 10 ** n;
}

test('every mode to radial order 60 matches exact arithmetic', () => {
  const angle = 0.7;
  let worst = 0;
  for (let n = 0; n <= 60; n++) {
    for (let m = -n; m <= n; m += 2) {
      const mode = zernikeSum([{ n, m, peak: 1 }]);
      for (const tenths of [0, 3, 9, 10]) {
        const expected = exactRadial(n, Math.abs(m), tenths) * (m < 0 ? Math.sin(-m * angle) : Math.cos(m * angle));
        worst = Math.max(
          worst,
          Math.abs(mode((tenths / 10) * Math.cos(angle), (tenths / 10) * Math.sin(angle)) - expected),
        );
      }
    }
  }
  expect(worst).toBeLessThan(1e-12);
});
