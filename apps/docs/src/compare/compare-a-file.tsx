import type { FrequencyScale } from '@mtf-kit/core';
import { MtfViewer, type UseMtfFileResult } from '@mtf-kit/react';
import { useEffect, useState, type ReactElement } from 'react';
import { Group, NumberField, Slider } from '../controls/fields';
import { useSettings } from '../controls/use-settings';
import { benchExport } from '../simulated/bench-export';
import { forUsers, toElement } from '../story/source';
import { Card, Tool } from '../story/tool';
import { FileAndModel, type Model } from './file-and-model';
import source from './file-and-model?raw';

const PERFECT: Model = { fNumber: 4, wavelength: 0.55, obscuration: 0, spherical: 0, defocus: 0 };

/** The f-number and wavelength of the file's own lens, where it has one. */
function lensOf({ pupil, focus }: UseMtfFileResult): Pick<Model, 'fNumber' | 'wavelength'> | undefined {
  const short = (value: number): number => Number(value.toPrecision(5));
  return pupil && focus && { fNumber: short(focus.efl / pupil.dia), wavelength: short(pupil.wavelength) };
}

function codeOf(model: Model, scale: FrequencyScale): string {
  const comparison = toElement('FileAndModel', { model, scale }, 'curves={curves}').replaceAll('\n', '\n    ');
  const usage = `export const App = () => (\n  <MtfViewer>\n    {({ curves }) => ${comparison}}\n  </MtfViewer>\n);`;
  return forUsers(`import { MtfViewer } from '@mtf-kit/react';\n${source}`, usage);
}

export function CompareAFile(): ReactElement {
  const [file, setFile] = useState(() => new File([benchExport()], 'simulated-bench.csv'));
  const [result, setResult] = useState<UseMtfFileResult>();
  const [model, bind, changeModel] = useSettings(PERFECT);
  const [scale, bindScale] = useSettings<FrequencyScale>({});
  const lens = result && lensOf(result);

  useEffect(() => {
    const paste = ({ target, clipboardData }: ClipboardEvent): void => {
      const text = clipboardData?.getData('text');
      if (text && !(target instanceof HTMLInputElement && target.type !== 'file'))
        setFile(new File([text], 'Pasted text'));
    };
    document.addEventListener('paste', paste);
    return () => document.removeEventListener('paste', paste);
  }, []);

  const controls = (
    <>
      <Group title="Model: a round lens, on axis">
        <Slider label="f-number" range={[1, 22, 0.05]} {...bind('fNumber')} />
        <Slider label="Wavelength (µm)" range={[0.35, 1.6, 0.005]} {...bind('wavelength')} />
        <Slider label="Obscuration" range={[0, 0.8, 0.01]} {...bind('obscuration')} />
        <Slider label="Spherical (λ RMS)" range={[0, 0.5, 0.005]} {...bind('spherical')} />
        <Slider label="Defocus (µm)" range={[-100, 100, 0.5]} {...bind('defocus')} />
      </Group>
      {lens && (lens.fNumber !== model.fNumber || lens.wavelength !== model.wavelength) && (
        <button className="button" onClick={() => changeModel(lens)}>
          Give the model this file's f/{lens.fNumber} and {lens.wavelength} µm
        </button>
      )}
      <Group title="To lay it over another unit">
        <NumberField label="Pitch (µm)" placeholder="for cy/px" {...bindScale('pitch')} />
        <NumberField label="Focal length (mm)" placeholder="for cy/mrad" {...bindScale('efl')} />
        <NumberField label="Picture height (mm)" placeholder="for lw/ph" {...bindScale('pictureHeight')} />
      </Group>
    </>
  );
  return (
    <Tool
      title="Compare a file"
      about="Drop a file, or paste a table. It is read in this page, and nothing is uploaded."
      controls={controls}
      code={codeOf(model, scale)}
    >
      <div className="row pairs">
        <Card title="The file">
          <MtfViewer file={file} onFileChange={setFile} onRead={setResult} />
        </Card>
        <Card title="Against the model">
          <FileAndModel curves={result?.curves ?? []} model={model} scale={scale} />
        </Card>
      </div>
    </Tool>
  );
}
