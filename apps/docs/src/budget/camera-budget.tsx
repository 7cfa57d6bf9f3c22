import { FREQUENCY_UNITS, mtf50, valueAt, type Cascade, type Curve, type FrequencyUnit } from '@mtf-kit/core';
import { MtfPlot } from '@mtf-kit/react';
import { useState, type ReactElement } from 'react';
import { Group, Select, Slider } from '../controls/fields';
import { useSettings } from '../controls/use-settings';
import { attempt } from '../story/attempt';
import { figure, Table } from '../story/table';
import { Card, Tiles, Tool } from '../story/tool';
import { budgetOf, CAMERAS, codeOf, type Camera } from './budget';
import { CameraControls } from './camera-controls';

const OF_NYQUIST = { '¼ Nyquist': 0.25, '½ Nyquist': 0.5, Nyquist: 1 };

function Summary({ camera, budget }: { camera: Camera; budget: Cascade }): ReactElement {
  const nyquist = 500 / camera.pitch;
  const atHalf = (curve: Curve): number => valueAt(curve, nyquist / 2) ?? 1;
  return (
    <Tiles
      of={[
        ['System MTF50', figure(mtf50(budget.total), 3), 'cy/mm'],
        ['Nyquist', figure(nyquist), 'cy/mm'],
        ['MTF at Nyquist', valueAt(budget.total, nyquist)?.toFixed(3)],
        ['Sampling, λN / pitch', figure((camera.wavelength * camera.fNumber) / camera.pitch, 2)],
        ['Weakest at ½ Nyquist', budget.parts.reduce((a, b) => (atHalf(b) < atHalf(a) ? b : a)).label],
      ]}
    />
  );
}

function Ledger({ curves, nyquist }: { curves: Curve[]; nyquist: number }): ReactElement {
  const columns = Object.entries(OF_NYQUIST).map(([name, part]) => ({ name, frequency: part * nyquist }));
  return (
    <Table
      head={['Contribution', ...columns.map(({ name, frequency }) => `${name}, ${figure(frequency, 3)} cy/mm`)]}
      rows={curves.map((curve, k) =>
        [curve.label, ...columns.map(({ frequency }) => valueAt(curve, frequency)?.toFixed(3))].map((cell) =>
          k === curves.length - 1 ? <b>{cell}</b> : cell,
        ),
      )}
    />
  );
}

export function CameraBudget(): ReactElement {
  const [camera, bind, change] = useSettings(CAMERAS.Handheld);
  const [unit, setUnit] = useState<FrequencyUnit>('cy/mm');
  const [pictureHeight, setPictureHeight] = useState(24);
  const { value: budget, error } = attempt(() => budgetOf(camera));
  const curves = budget && [...budget.parts, budget.total];
  const controls = (
    <>
      <div className="buttons" role="group" aria-label="Presets">
        {Object.entries(CAMERAS).map(([name, preset]) => (
          <button key={name} className="button" onClick={() => change(preset)}>
            {name}
          </button>
        ))}
      </div>
      <CameraControls bind={bind} />
      <Group title="Plot">
        <Select label="Frequency in" options={FREQUENCY_UNITS} value={unit} onChange={setUnit} />
        {unit === 'lw/ph' && (
          <Slider label="Picture height (mm)" range={[2, 40, 0.1]} value={pictureHeight} onChange={setPictureHeight} />
        )}
      </Group>
    </>
  );
  return (
    <Tool
      title="Camera budget"
      about="Where the contrast goes. The camera's MTF is the product of its parts, here along the smear."
      controls={controls}
      code={budget ? codeOf(camera) : ''}
    >
      {budget && <Summary camera={camera} budget={budget} />}
      <Card title="Each contribution, and the total">
        <MtfPlot
          data={curves}
          error={error}
          {...{ unit, pictureHeight, pitch: camera.pitch, efl: camera.efl }}
          lineWidth={1.4}
          styles={budget && { [budget.total.label]: { color: 'currentColor', lineWidth: 2.75 } }}
          nyquist
          fileName="camera-budget"
          height={430}
        />
      </Card>
      {curves && <Ledger curves={curves} nyquist={500 / camera.pitch} />}
    </Tool>
  );
}
