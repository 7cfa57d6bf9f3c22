import type { FrequencyScale } from '@mtf-kit/core';
import type { ReadOptions, ReadResult } from '@mtf-kit/io';
import type { ReactElement } from 'react';
import { FileView } from './file-view';
import type { Model } from './model';
import { useReading } from './use-reading';

interface OpenFileProps {
  file: File;
  options: ReadOptions;
  model: Model;
  scale: FrequencyScale;
  onMatch: (model: Partial<Model>) => void;
}

/** The f-number and wavelength of the file's own lens, where it has one. */
function lensOf({ pupil, focus }: ReadResult): Pick<Model, 'fNumber' | 'wavelength'> | undefined {
  const short = (value: number): number => Number(value.toPrecision(5));
  return pupil && focus && { fNumber: short(focus.efl / pupil.dia), wavelength: short(pupil.wavelength) };
}

export function OpenFile({ file, options, model, scale, onMatch }: OpenFileProps): ReactElement {
  const reading = useReading(file, options);
  if (reading?.file !== file) return <p role="status">Reading {file.name}…</p>;
  const { result, error } = reading;
  if (!result) {
    return (
      <>
        <p role="alert" className="error">
          {error?.message}
        </p>
        <p className="note">An option that this asks for is under “What the file leaves unsaid”.</p>
      </>
    );
  }
  const lens = lensOf(result);
  return (
    <>
      {lens && (lens.fNumber !== model.fNumber || lens.wavelength !== model.wavelength) && (
        <button className="button" onClick={() => onMatch(lens)}>
          Give the model this file's f/{lens.fNumber} and {lens.wavelength} µm
        </button>
      )}
      <FileView name={file.name} {...{ result, model, scale }} />
    </>
  );
}
