import { describe, expect, it } from 'vitest';
import { edgeSfr } from '../edge-sfr.js';
import { codesOf, edgeImage, gaussianMtf, retouched, worstError } from './scene.fixture.js';

const LINEAR = edgeImage();
const encoded = (encode) => ({
  ...LINEAR,
  data: Uint16Array.from(retouched(LINEAR, encode).data, (value) => Math.round(65535 * value)),
});
const GAMMA = encoded((light) => light ** (1 / 2.2));
const errorOf = ({ sfr }) => worstError(sfr, gaussianMtf(1));

describe('the encoding', () => {
  it('is stated as assumed, unless the picture or the caller gives it', () => {
    expect(edgeSfr(GAMMA).assumed).toMatchObject([{ option: 'gamma', value: 1 }]);
    expect(edgeSfr(GAMMA, { gamma: 2.2 }).assumed).toEqual([]);
    expect(edgeSfr({ ...LINEAR, encoding: 'linear' }).assumed).toEqual([]);
  });

  it("is estimated from the chart's contrast", () => {
    const result = edgeSfr(GAMMA, { chartContrast: 4 });
    expect(result.assumed).toMatchObject([{ option: 'gamma', value: 2.2 }]);
    expect(errorOf(result)).toBeLessThan(0.001);
  });

  it('is warned of when no gamma gives that contrast', () => {
    expect(edgeSfr(GAMMA, { chartContrast: 100 }).warnings).toMatchObject([
      { code: 'encoded-image', option: 'chartContrast' },
    ]);
  });

  it('is undone by a tone table, in counts or in shares of full scale', () => {
    const encode = (light) => Math.log1p(20 * light) / Math.log(21);
    for (const scale of [65535, 1]) {
      const toneTable = Array.from({ length: 21 }, (_, k) => [scale * encode(k / 20), 5 * k]);
      const result = edgeSfr(encoded(encode), { toneTable, gamma: 2.2 });
      expect(errorOf(result)).toBeLessThan(0.001);
      expect([codesOf(result), result.ignored]).toEqual([[], ['gamma']]);
    }
  });

  it("is warned of when the table misses the edge's tones, and refused when the table falls", () => {
    expect(
      codesOf(
        edgeSfr(GAMMA, {
          toneTable: [
            [0, 0],
            [255, 1],
          ],
        }),
      ),
    ).toEqual(['encoded-image']);
    expect(() =>
      edgeSfr(GAMMA, {
        toneTable: [
          [0, 1],
          [65535, 0],
        ],
      }),
    ).toThrow(/light rises/);
  });
});
