import { groupCurves } from '@mtf-kit/core';
import { MtfPlot, useMtfFile } from '@mtf-kit/react';
import { useState, type ReactElement } from 'react';
import { benchExport } from '../../simulated/bench-export';

export function OwnFileInput(): ReactElement {
  const [file, setFile] = useState<File | undefined>(() => new File([benchExport()], 'simulated-bench.csv'));
  const { curves, format, assumed, pending, error } = useMtfFile(file);
  // One file can hold curves that cannot share axes. The MTFs come first.
  const [mtfs] = groupCurves(curves);
  return (
    <div className="stack">
      <input type="file" aria-label="A file of MTF data" onChange={({ target }) => setFile(target.files?.[0])} />
      <MtfPlot data={mtfs} loading={pending} error={error} height={360} />
      <pre>{JSON.stringify({ format, assumed: assumed.map(({ message }) => message) })}</pre>
    </div>
  );
}
