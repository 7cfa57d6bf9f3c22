import { Mtf, MtfError, Psf, Pupil, type PupilOptions } from '@mtf-kit/core';
import type { ReactElement } from 'react';

const MISTAKES: Record<string, () => unknown> = {
  'A diameter of zero': () => new Pupil({ dia: 0 }),
  'A misspelt option': () => new Pupil({ diameter: 10 } as PupilOptions),
  'An obscuration of 1': () => new Pupil({ aperture: { obscuration: 1 } }),
  'Noll term 0': () => new Pupil({ zernikes: { terms: { 0: 0.1 } } }),
  'An empty spectrum': () => Mtf.fromPupil(new Pupil(), { efl: 20, spectrum: [] }),
  'Lengths that do not match': () => new Psf({ data: [1, 2, 3], x: [0, 1], y: [0, 1] }),
  'A grid past the limit': () => Mtf.fromPupil(new Pupil({ samples: 8000 }), { efl: 20 }),
};

function errorOf(mistake: () => unknown): MtfError | undefined {
  try {
    mistake();
    return undefined;
  } catch (error) {
    if (error instanceof MtfError) return error;
    throw error;
  }
}

export function Errors(): ReactElement {
  return (
    <div className="stack">
      {Object.entries(MISTAKES).map(([name, mistake]) => {
        const error = errorOf(mistake);
        return (
          <div key={name}>
            <b>{name}</b>
            <p className="error">
              <code>{error?.code}</code> {error?.message}
            </p>
          </div>
        );
      })}
    </div>
  );
}
