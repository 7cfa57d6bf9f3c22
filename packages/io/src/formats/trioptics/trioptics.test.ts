import { describe, expect, it } from 'vitest';
import { codes, expectRefusal, plain } from '../../read/outcome.fixture.js';
import { read } from '../../read/read.js';
import { certificateArchive, certificatePage, fieldAndFocusDump } from './exports.fixture.js';

describe('a Trioptics certificate', () => {
  it('gives each table its axis, orientation and settings, and leaves a measured 1.02 alone', async () => {
    const { curves } = await read(Buffer.from(certificateArchive(), 'latin1'));
    const [field, focus] = [
      { value: 4, unit: 'mm' },
      { value: 1.25, unit: 'mm' },
    ];
    const frequency = {
      axis: 'frequency',
      unit: 'cy/mm',
      orientation: 'sagittal',
      fixed: { field, focus },
      coords: [0, 10, 20],
    };
    expect(curves.map(plain)).toEqual([
      { ...frequency, label: 'MTF 1, sagittal', values: [1, 1.02, 0.6] },
      { ...frequency, label: 'Theoretical, sagittal', role: 'ideal', values: [1, 0.95, 0.9] },
      {
        label: 'LSF 1, tangential',
        axis: 'position',
        unit: 'um',
        orientation: 'tangential',
        quantity: 'lsf',
        fixed: { field, focus },
        coords: [-1.5, 0, 1.5],
        values: [10, 100, 12],
      },
      {
        label: '30 cy/mm, tangential',
        axis: 'field',
        unit: 'deg',
        orientation: 'tangential',
        fixed: { focus, frequency: { value: 30, unit: 'cy/mm' } },
        coords: [-5, 0, 5],
        values: [0.5, 0.7, 0.4],
      },
    ]);
  });

  it('reads the same as a bare page, quoted-printable, or in German', async () => {
    const clean = await read(certificateArchive());
    const quoted = certificatePage()
      .replaceAll('=', '=3D')
      .replace('µ', '=C2=B5')
      .replaceAll('°', '=C2=B0')
      .replace('1.020', '1.0=\n20');
    const german = certificatePage()
      .replaceAll('Measurement Table', 'Messtabelle')
      .replace('Image Height', 'Bildhöhe')
      .replace('Average', 'Mittelwert')
      .replace(/(\d)\.(\d)/g, '$1,$2');
    for (const text of [certificatePage(), certificateArchive(quoted, 'quoted-printable'), german])
      expect(await read(text)).toEqual(clean);
  });

  it('names the cell that is not a number', async () => {
    await expectRefusal(
      read(certificatePage().replace('0.700', 'n.a.')),
      'invalid-file',
      /point 2 of "Tan 30\(lp\/mm\)"/,
    );
  });

  it('is told from a page without tables', async () => {
    await expectRefusal(read('<html><body>404</body></html>'), 'unsupported-file', /Measurement Table/);
  });
});

describe("MTF-Lab's field and focus table", () => {
  it('gives a curve for each height and focus, oriented by its name', async () => {
    const { curves, warnings } = await read(fieldAndFocusDump(), { name: 'sag runs/lens_Tan.txt' });
    expect(curves).toHaveLength(4);
    expect(plain(curves[2])).toMatchObject({
      orientation: 'tangential',
      fixed: { field: { value: -5, unit: 'mm' }, focus: { value: 0.1, unit: 'mm' } },
      coords: [0, 2.5, 5],
      values: [1, 0.63, 0.125],
    });
    expect(warnings).toEqual([]);
  });

  it('warns, and does not guess, when its name gives no orientation', async () => {
    const result = await read(fieldAndFocusDump(), { name: 'standard message.txt' });
    expect([result.curves[0].orientation, codes(result)]).toEqual([undefined, ['orientation-unknown']]);
    expect((await read(fieldAndFocusDump(), { orientation: 'sagittal' })).curves[0].orientation).toBe('sagittal');
  });

  it('is truncated when its last height lacks a focus position', async () => {
    await expectRefusal(
      read(fieldAndFocusDump().split('\n').slice(0, 6).join('\n')),
      'truncated-file',
      /2 focus positions/,
    );
  });
});
