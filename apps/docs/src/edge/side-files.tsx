import type { ChartSfrOptions } from '@mtf-kit/core';
import { readChartMtf, readRegions, readToneTable } from '@mtf-kit/io';
import { useState, type ReactElement } from 'react';
import { DropZone } from '../controls/drop-zone';
import { Group } from '../controls/fields';

/** The options that come from files. */
export type SideFiles = Pick<ChartSfrOptions, 'regions' | 'toneTable' | 'chartMtf'>;

const FILES = [
  { option: 'regions', label: 'Named regions', load: readRegions },
  { option: 'toneTable', label: 'Tone table', load: readToneTable },
  { option: 'chartMtf', label: "The chart's own MTF", load: readChartMtf },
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
      set(option, file.name, await load(new Uint8Array(await file.arrayBuffer()), { name: file.name }));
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
