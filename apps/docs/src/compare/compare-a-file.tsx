import type { ReadOptions } from '@mtf-kit/io';
import { useEffect, useState, type ReactElement } from 'react';
import { DropZone } from '../controls/drop-zone';
import { Group, NumberField, Slider } from '../controls/fields';
import { useSettings } from '../controls/use-settings';
import { benchExport } from '../simulated/bench-export';
import { Tool } from '../story/tool';
import { FileControls } from './file-controls';
import type { Model } from './model';
import { OpenFile } from './open-file';

const PERFECT: Model = { fNumber: 4, wavelength: 0.55, obscuration: 0, spherical: 0, defocus: 0 };

export function CompareAFile(): ReactElement {
  const [files, setFiles] = useState(() => [new File([benchExport()], 'simulated-bench.csv')]);
  const [options, bindOption] = useSettings<ReadOptions>({});
  const [model, bind, changeModel] = useSettings(PERFECT);
  const [camera, bindCamera] = useSettings<{ efl?: number; pictureHeight?: number }>({});

  useEffect(() => {
    const paste = ({ target, clipboardData }: ClipboardEvent): void => {
      const text = clipboardData?.getData('text');
      if (text && !(target instanceof HTMLInputElement && target.type === 'number'))
        setFiles([new File([text], 'Pasted text')]);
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
        <NumberField label="Focal length (mm)" placeholder="for cy/mrad" {...bindCamera('efl')} />
        <NumberField label="Picture height (mm)" placeholder="for lw/ph" {...bindCamera('pictureHeight')} />
      </Group>
      <FileControls bind={bindOption} />
    </>
  );
  return (
    <Tool title="Compare a file" about="Files are read in this page. Nothing is uploaded." controls={controls}>
      <DropZone onFiles={setFiles}>
        <b>Drop files here, click to choose them, or paste a table.</b>
        <p className="note">
          Zemax listings, Trioptics, Zygo, Code V, MTF Mapper, Imatest, CSV, NumPy, FITS, or a picture of a point or a
          slanted edge
        </p>
      </DropZone>
      {files.map((file, k) => (
        <OpenFile
          key={k}
          {...{ file, options, model }}
          scale={{ ...camera, pitch: options.pitch }}
          onMatch={changeModel}
        />
      ))}
    </Tool>
  );
}
