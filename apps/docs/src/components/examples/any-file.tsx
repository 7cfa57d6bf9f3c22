import { MtfViewer } from '@mtf-kit/react';
import type { ReactElement } from 'react';
import { benchExport } from '../../simulated/bench-export';

const sample = new File([benchExport()], 'simulated-bench.csv');

export function AnyFile({ min }: { min: number }): ReactElement {
  return <MtfViewer defaultFile={sample} specification={[{ frequency: 60, min }]} />;
}
