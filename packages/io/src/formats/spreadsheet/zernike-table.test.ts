import { valueAt } from '@mtf-kit/core';
import { describe, expect, it } from 'vitest';
import { codes, expectRefusal } from '../../read/outcome.fixture.js';
import { read } from '../../read/read.js';
import { zernikeListing } from '../zemax/listing.fixture.js';

const LENS = { fNumber: 4, wavelength: 0.5, samples: 100 };
const [DEFOCUS, COMA] = [0.1, -0.05];
const [PEAK_DEFOCUS, PEAK_COMA] = [DEFOCUS * Math.sqrt(3), COMA * Math.sqrt(8)];

/** The MTF along x at a fifth of the cutoff, as the sum over two sheared pupils (Goodman, Fourier Optics, 6.4.2). */
function shearedSum(waves) {
  let [re, im] = [0, 0];
  for (let x = -0.9975; x < 1; x += 0.005) {
    for (let y = -0.9975; y < 1; y += 0.005) {
      if (Math.hypot(Math.abs(x) + 0.2, y) > 1) continue;
      const phase = 2 * Math.PI * (waves(x + 0.2, y) - waves(x - 0.2, y));
      [re, im] = [re + Math.cos(phase), im + Math.sin(phase)];
    }
  }
  return (Math.hypot(re, im) * 0.005 ** 2) / Math.PI;
}
const TRUTH = shearedSum((x, y) => PEAK_DEFOCUS * 2 * (x * x + y * y) + PEAK_COMA * x * (3 * (x * x + y * y) - 2));

function expectLens(result) {
  expect(Math.abs(valueAt(result.curves[0], 100) - TRUTH)).toBeLessThan(0.003);
  expect(result.assumed.map(({ option }) => option)).toContain('obscuration');
}

describe('a table of Zernike terms', () => {
  it.each([
    ['by Noll number', 'Noll,Coefficient (waves)\n4,0.1\n8,-0.05\n'],
    ['with semicolons and decimal commas', 'Noll;Koeffizient (λ)\n4;0,1\n5;0\n8;-0,05\n'],
    ['by ANSI number, in µm', 'ANSI index\tCoefficient (µm)\n0\t0\n4\t0.05\n8\t-0.025\n'],
    ['by Fringe number', `Fringe Zernike terms\nTerm,Waves\n4,${PEAK_DEFOCUS}\n7,${PEAK_COMA}\n`],
    ["by Wyant's numbers from 0", `Wyant,Waves\n0,0\n3,${PEAK_DEFOCUS}\n6,${PEAK_COMA}\n`],
    ['by n and m, in nm', 'n,m,Coefficient (nm RMS)\n2,0,50\n3,1,-25\n'],
    ['by n and m, under a bare c', 'n;m;c [µm]\n2;0;0,05\n3;1;-0,025\n'],
    ['by m and n, after a bare c', 'c [µm],m,n\n0.05,0,2\n-0.025,1,3\n'],
    ['with number, n and m', 'j,n,m,value (waves)\n4,2,0,0.1\n8,3,1,-0.05\n'],
    ['by named orders', 'Radial order,Azimuthal frequency,RMS (waves)\n2,0,0.1\n3,1,-0.05\n'],
    ['with the coefficients first', 'Coefficient (waves),Noll\n0.1,4\n-0.05,8\n'],
    ['with spaced names and a total', 'Noll Name Waves\n4 Defocus 0.1\n8 Coma along X -0.05\nRMS 0.112\n'],
    ['with names', 'Noll,Name,RMS (waves)\n4,Defocus,0.1\n8,Coma X,-0.05\n'],
    ['with names first', 'Aberration,Noll index,Coefficient (waves)\nDefocus,4,0.1\nComa X,8,-0.05\n'],
    ['with an uncertainty', 'Noll,Coefficient (waves),Std. dev. (waves)\n4,0.1,0.01\n8,-0.05,0.01\n'],
    ['as Z4 =', '# Noll ordering, in waves\nZ4 = 0.1\nZ8 = -0.05\n'],
    ['across a row', 'Noll terms in waves\nZ4,Z5,Z8\n0.1,0,-0.05\n'],
    ['transposed', 'Noll,4,5,6,7,8,9,10,11,12\nCoefficient (waves),0.1,0,0,0,-0.05,0,0,0,0\n'],
    ['in descending order, spaced', 'Noll   Coefficient (waves)\n  8   -0.05\n  4    0.1\n'],
  ])('is read %s', async (_, text) => {
    const result = await read(text, LENS);
    expectLens(result);
    expect([result.format, result.ignored]).toEqual(['csv-zernike', []]);
    expect(codes(result)).not.toContain('unit-assumed');
  });

  it.each([
    ['Term,Coefficient (waves)\n4,0.1\n8,-0.05\n'],
    ['Zernike,Value\nZ4,0.1\nZ8,-0.05\n'],
    ['Z   4\t0.10000000\nZ   8\t-0.05000000\n'],
    ['j,c\n4,0.1\n8,-0.05\n'],
    ['Index,Coefficient\n1,0\n4,0.1\n8,-0.05\n'],
    ['Zernike coefficients\n0\n0\n0\n0.1\n0\n0\n0\n-0.05\n'],
    ['1,0\n2,0\n3,0\n4,0.1\n5,0\n6,0\n7,0\n8,-0.05\n'],
  ])('asks for the ordering of %j', async (text) => {
    await expect(read(text, LENS)).rejects.toMatchObject({ code: 'missing-option', option: 'ordering' });
    expectLens(await read(text, { ...LENS, ordering: 'noll' }));
  });

  it('warns that it takes a missing unit as waves, and takes opdUnit instead', async () => {
    expect(codes(await read('Noll,Coefficient\n4,0.1\n8,-0.05\n', LENS))).toContain('unit-assumed');
    expectLens(await read('Noll,Coefficient\n4,50\n8,-25\n', { ...LENS, opdUnit: 'nm' }));
  });

  it('states the normalisation that it assumed, and takes the other', async () => {
    const text = `Noll,Waves\n4,${PEAK_DEFOCUS}\n8,${PEAK_COMA}\n`;
    expect((await read(text, LENS)).assumed).toContainEqual(expect.objectContaining({ option: 'normalized' }));
    expectLens(await read(text, { ...LENS, normalized: false }));
  });

  it('takes its wavelength from a line above it', async () => {
    expectLens(await read('Wavelength (nm),500\nNoll,Waves\n4,0.1\n8,-0.05\n', { ...LENS, wavelength: undefined }));
  });

  it.each([
    ['Noll,Waves\n4,NaN\n5,0.1\n6,0\n', 'invalid-file', /Line 2/],
    ['Noll,Waves\n4,0.1\n5,\n6,\n', 'invalid-file', /Line 3/],
    ['Noll,Waves\n4,0.1\n4,0.2\n', 'invalid-file', /twice/],
    ['Noll,Waves\n4,0.1\n5,oops\n6,0\n', 'invalid-file', /Line 3/],
    ['Noll,Name,Waves\n5,Defocus,0.1\n6,Coma,0\n', 'invalid-file', /Defocus is term 5/],
    ['Noll,Field 1,Field 2\n4,0.1,0.2\n5,0,0.1\n', 'ambiguous-file', /one column/],
    ['Annular Zernike terms\nNoll,Waves\n4,0.1\n5,0\n', 'unsupported-file', /Annular/],
  ])('refuses %j', (text, code, message) => expectRefusal(read(text, LENS), code, message));

  it('is not seen in curves that mention them', async () => {
    const text = 'From the Zernike fit of lens Z7\nFrequency (cy/mm),Z1,Z2,Z3\n0,1,1,1\n10,0.9,0.8,0.7\n';
    expect((await read(text, LENS)).format).toBe('csv-curves');
    expect((await read('ANSI lens\nnu,T\n0,1\n10,0.9\n20,0.5\n', { unit: 'cy/mm' })).format).toBe('csv-curves');
  });
});

describe.each(['Standard', 'Fringe'])('a Zemax listing of %s terms', (kind) => {
  const whole = zernikeListing({ kind });
  const from = (mark) => whole.slice(whole.indexOf(mark));
  const options = { ...LENS, wavelength: 0.55 };

  it.each(['File :', 'Surface :', 'From integration of the f', 'Z   1', 'Z   4'])(
    'is read from %j on',
    async (mark) => {
      const [part, expected] = [await read(from(mark), options), await read(whole, options)];
      expect([part.format, part.curves]).toEqual(['zemax-zernike', expected.curves]);
    },
  );

  it('asks for what was not copied', async () => {
    await expect(read(from('Z   1'), { fNumber: 4 })).rejects.toMatchObject({ option: 'wavelength' });
    await expect(read(from('Surface :').replace(/(?<=\d)\t:.*/g, ''), options)).rejects.toMatchObject({
      option: 'ordering',
    });
  });
});

describe('Zemax terms that were pasted without their Z', () => {
  const options = { ...LENS, wavelength: 0.55 };

  it.each(['Standard', 'Fringe'])('are known as %s terms by their polynomials or their header', async (kind) => {
    const whole = zernikeListing({ kind });
    const { curves } = await read(whole, options);
    const bare = whole.replace(/^Z(?= +\d)/gm, '');
    const terms = bare.slice(whole.indexOf('Z   1'));
    for (const text of [
      bare,
      bare.replace(/(?<=\d)\t:.*/g, ''),
      terms,
      terms.replace(/^ +/gm, '').replaceAll('.', ','),
    ]) {
      expect((await read(text, options)).curves).toEqual(curves);
    }
  });

  const listed = (terms) => terms.map(([term, waves]) => `${String(term).padStart(4)}\t${waves.toFixed(8)}\n`).join('');
  const upTo = (count, terms) => listed(Array.from({ length: count }, (_, i) => [i + 1, terms[i + 1] ?? 0]));

  it.each([
    ['all of them', upTo(11, { 4: DEFOCUS, 8: COMA })],
    ['under a large piston', upTo(37, { 1: 3, 4: DEFOCUS, 8: COMA })],
    ['a selection', listed(Object.entries({ 4: DEFOCUS, 8: COMA }))],
  ])('ask for the ordering where they have neither: %s', async (_, text) => {
    for (const given of [{}, LENS]) await expect(read(text, given)).rejects.toMatchObject({ option: 'ordering' });
    expectLens(await read(text, { ...LENS, ordering: 'noll' }));
  });

  it.each(['1\tNaN\n2\t0\n3\t0\n4\t0.1\n', '1\t#DIV/0!\n2\t0\n3\t0\n4\t0.1\n', '1\t\n2\t\n3\t\n4\t\n'])(
    'are refused where a coefficient is missing: %j',
    (text) => expectRefusal(read(text, { ...LENS, ordering: 'noll' }), 'invalid-file', /Line 1/),
  );

  it('are not seen in an MTF with as many decimals', async () => {
    await expect(read(upTo(4, { 1: 1, 2: 0.6, 3: 0.2 }))).rejects.toMatchObject({ option: 'unit' });
  });
});

describe('Zernike terms with names', () => {
  it.each([
    'Defocus,0.1\nComa X,-0.05\nSpherical,0.02\n',
    'Aberration;Centre;Edge\nPiston;0;0\nDefocus;0,1;0,2\nComa X;0,3;0,4\n',
    'Noll terms\n0.1\tDefocus\n-0.05\tComa X\n',
    'Astigmatism 0 0.1\nAstigmatism 45 0.2\nComa X 0.1\n',
    'Defocus,Astig X,Coma X\n0.1,0.2,0.3\n0.2,0.1,0.1\n',
    'Field (deg),Defocus,ComaX,Spherical\n0,0.1,0,0.3\n5,0.2,0.1,0.3\n',
  ])('but no numbers are refused by name: %j', async (text) => {
    for (const options of [{}, { ...LENS, ordering: 'noll' }]) {
      await expectRefusal(read(text, options), 'unsupported-file', /Zernike terms have names \("/);
    }
  });

  it('and numbers need no heading', async () => {
    const text = '4,Defocus,0.1\n8,Coma X,-0.05\n';
    await expect(read(text)).rejects.toMatchObject({ option: 'ordering' });
    expectLens(await read(text, { ...LENS, ordering: 'noll' }));
  });

  it('are not seen in curves that are named after aberrations', async () => {
    for (const text of [
      'nu,Defocus,Coma\n0,1,1\n10,0.8,0.7\n',
      'Frequency,0,10,20\nDefocus,1,0.8,0.5\nComa,1,0.7,0.4\n',
    ]) {
      expect((await read(text, { unit: 'cy/mm' })).format).toBe('csv-curves');
    }
  });
});
