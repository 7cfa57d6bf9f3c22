import { isModulation, type ChartSfrOptions, type Curve, type ToneTable } from '@mtf-kit/core';
import { read, readGrid, readRegions } from '@mtf-kit/io';
import { useState, type ReactElement } from 'react';
import { DropZone } from '../controls/drop-zone';
import { Group } from '../controls/fields';

/** The options that come from files. */
export type SideFiles = Pick<ChartSfrOptions, 'regions' | 'toneTable' | 'chartMtf'>;

async function toneTableOf(bytes: Uint8Array, name: string): Promise<ToneTable> {
  const { data, width, height } = await readGrid(bytes, { name });
  if (width !== 2) throw new Error(`${name}: A tone table has two columns, the stored value and its light.`);
  return Array.from({ length: height }, (_, row) => [data[2 * row], data[2 * row + 1]]);
}

async function chartMtfOf(bytes: Uint8Array, name: string): Promise<Curve> {
  const { curves, assumed } = await read(bytes, { name });
  const mtfs = curves.filter((curve) => curve.axis === 'frequency' && isModulation(curve));
  if (mtfs.length === 1 && assumed.every(({ option }) => option !== 'unit')) return mtfs[0];
  throw new Error(`${name}: The chart's MTF must be one curve that states its unit.`);
}

const FILES = [
  {
    option: 'regions',
    label: 'Named regions',
    load: (bytes: Uint8Array, name: string) => readRegions(bytes, { name }),
  },
  { option: 'toneTable', label: 'Tone table', load: toneTableOf },
  { option: 'chartMtf', label: "The chart's own MTF", load: chartMtfOf },
] as const;

/** A place to drop each file that goes with a photograph. `onChange` is given the one option that changed. */
export function SideFileInputs({ onChange }: { onChange: (change: SideFiles) => void }): ReactElement {
  const [names, setNames] = useState<Record<string, string | undefined>>({});
  const [error, setError] = useState<string>();
  const set = (option: keyof SideFiles, name?: string, value?: unknown): void => {
    setError(undefined);
    setNames((before) => ({ ...before, [option]: name }));
    onChange({ [option]: value });
  };
  const open = async ({ option, load }: (typeof FILES)[number], file: File): Promise<void> => {
    try {
      set(option, file.name, await load(new Uint8Array(await file.arrayBuffer()), file.name));
    } catch (thrown) {
      setError((thrown as Error).message);
    }
  };
  return (
    <Group title="Files">
      {FILES.map((kind) =>
        names[kind.option] ? (
          <button key={kind.option} type="button" onClick={() => set(kind.option)}>
            Remove {names[kind.option]}
          </button>
        ) : (
          <DropZone key={kind.option} onFiles={([file]) => void open(kind, file)}>
            {kind.label}
          </DropZone>
        ),
      )}
      {error && (
        <p className="note" role="alert">
          {error}
        </p>
      )}
    </Group>
  );
}
