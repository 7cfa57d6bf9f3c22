import { MtfPlot, type ExportFormat, type PlotHandle } from '@mtf-kit/react';
import { useRef, useState, type ReactElement } from 'react';
import { fieldCurves } from '../../simulated/field-lens';

const curves = fieldCurves([0, 18]);

export function ExportFiles({ theme }: { theme: 'light' | 'dark' }): ReactElement {
  const plot = useRef<PlotHandle>(null);
  const [report, setReport] = useState('Save from the toolbar, or get a file in code with these buttons.');
  const describe = async (format: ExportFormat, file?: Blob): Promise<void> => {
    const start = format === 'png' ? '' : await file?.slice(0, 400).text();
    setReport(`${file?.type}, ${file?.size} bytes\n${start}`);
  };
  return (
    <div className="row">
      <MtfPlot
        ref={plot}
        data={curves}
        fileName="lens-50mm"
        exportOptions={{ width: 900, height: 500, theme }}
        onExport={describe}
        height={380}
      />
      <div className="stack">
        <div className="buttons">
          {(['svg', 'png', 'csv'] as const).map((format) => (
            <button
              key={format}
              className="button"
              onClick={async () => describe(format, await plot.current?.export(format))}
            >
              export('{format}')
            </button>
          ))}
        </div>
        <pre>{report}</pre>
      </div>
    </div>
  );
}
