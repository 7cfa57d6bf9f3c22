import type { Prescription } from '@mtf-kit/rays';
import { useMtfFile, useTracedLens } from '@mtf-kit/react';
import { useState, type ReactElement } from 'react';
import cooke from '../../../../docs/guides/files/cooke.zmx?raw';
import { DropZone } from '../controls/drop-zone';
import { Checkbox, Group, NumberField, Slider } from '../controls/fields';
import { useSettings } from '../controls/use-settings';
import { figure } from '../story/table';
import { Tiles, Tool } from '../story/tool';
import { Warnings } from '../story/warnings';
import { DataSheet } from './data-sheet';
import source from './data-sheet?raw';

interface Settings {
  defocus: number;
  /** How many stops the aperture is closed from the saved one. */
  stops: number;
  clip: boolean;
  configuration: number | undefined;
}

const AS_SAVED: Settings = { defocus: 0, stops: 0, clip: false, configuration: undefined };
/** The slider spans this many µm for each unit of the f-number, either way: a blur circle of 0.1 mm. */
const FOCUS_RANGE = 100;

/** Each stop divides the beam's width by √2. */
function stoppedDown(prescription: Prescription, stops: number): Prescription {
  const [[kind, value]] = Object.entries(prescription.aperture) as [string, number][];
  const factor = Math.SQRT2 ** (kind === 'fNumber' || kind === 'workingFNumber' ? stops : -stops);
  return { ...prescription, aperture: { [kind]: value * factor } as Prescription['aperture'] };
}

export function LensFileTool(): ReactElement {
  const [file, setFile] = useState<File>();
  const [glass, setGlass] = useState<ArrayBuffer[]>([]);
  const [{ defocus, stops, clip, configuration }, bind, change] = useSettings(AS_SAVED);
  const saved = useMtfFile(file ?? cooke, { configuration, ...(glass.length > 0 && { glass }) });
  const prescription = saved.prescription && stoppedDown(saved.prescription, stops);
  const { firstOrder, typicalFrequency } = useTracedLens(prescription, { againstFrequency: false, clip });
  const best = useTracedLens(typicalFrequency ? prescription : undefined, {
    againstFrequency: false,
    clip,
    bestFocus: typicalFrequency,
  });

  const open = async (files: File[]): Promise<void> => {
    const catalogues = files.filter(({ name }) => /\.agf$/i.test(name));
    const lens = files.find((each) => !catalogues.includes(each));
    const added = await Promise.all(catalogues.map((each) => each.arrayBuffer()));
    setGlass((known) => [...added, ...known]);
    if (!lens) return;
    setFile(lens);
    change(AS_SAVED);
  };
  const reach = Math.max(FOCUS_RANGE * Math.ceil(Math.min(saved.fNumber ?? 5, 100)), Math.ceil(Math.abs(defocus)));
  const controls = (
    <>
      <DropZone onFiles={(files) => void open(files)}>
        Drop a .zmx lens here, with any .agf glass catalogues, or click to choose. Nothing is uploaded.
      </DropZone>
      <Group title="Focus and aperture">
        <Slider label="Defocus (µm)" range={[-reach, reach, 1]} {...bind('defocus')} />
        <Slider label="Stop down (stops)" range={[0, 6, 0.25]} {...bind('stops')} />
        <Checkbox label="Stop rays at semi-diameters" {...bind('clip')} />
        <NumberField label="Configuration" placeholder="as saved" {...bind('configuration')} />
      </Group>
      <div className="buttons">
        <button
          className="button"
          disabled={best.pending || best.defocus === undefined}
          onClick={() => change({ defocus: +(best.defocus ?? 0).toFixed(1) })}
        >
          Best focus
        </button>
        <button className="button" onClick={() => change(AS_SAVED)}>
          As saved
        </button>
      </div>
    </>
  );
  // The plots carry the warnings of the lens as it is now. These are the ones that only its file can raise.
  const ofFile = saved.warnings.filter(({ code }) =>
    ['lens-data-assumed', 'no-dispersion', 'stale-solve'].includes(code),
  );
  const choices = saved.assumed.filter(({ option }) => option !== 'defocus' && option !== 'clip');
  return (
    <Tool
      title="Lens file"
      about="The data sheet of a Zemax prescription, traced in this page."
      controls={controls}
      code={source}
    >
      <h2>{saved.header?.title ?? file?.name}</h2>
      {saved.error && (
        <p role="alert" className="warning">
          {saved.error.message}
        </p>
      )}
      {saved.format && !prescription && (
        <p role="alert" className="warning">
          This file is not a lens prescription. Drop a .zmx file.
        </p>
      )}
      <Tiles
        of={[
          ['Focal length', figure(firstOrder?.efl), 'mm'],
          ['f-number', figure(firstOrder?.fNumber, 3)],
          ['Back focus', figure(firstOrder?.backFocus), 'mm'],
          ['Entrance pupil', figure(firstOrder?.entrancePupil.diameter), 'mm'],
          ['Best focus', figure(best.defocus, 3), 'µm'],
        ]}
      />
      <Warnings of={ofFile} />
      {(prescription ?? saved.pending) && <DataSheet {...{ prescription, defocus, clip }} />}
      {choices.map(({ message }) => (
        <p key={message} className="note">
          Assumed: {message}
        </p>
      ))}
    </Tool>
  );
}
