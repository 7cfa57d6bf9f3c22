import {
  compareCurves,
  convertFrequency,
  extentOf,
  fieldFocusScan,
  groupCurves,
  isModulation,
  mtf50,
  preciseMtf,
  Pupil,
  throughFocus,
  unitFactor,
  type Curve,
  type FrequencyScale,
} from '@mtf-kit/core';
import { MtfPlot } from '@mtf-kit/react';
import type { ReactElement } from 'react';
import { attempt } from '../story/attempt';
import { figure, Table } from '../story/table';

/** An on-axis lens. The wavelength and defocus are in µm, and `spherical` is Noll term 11 in waves RMS. */
export type Model = Record<'fNumber' | 'wavelength' | 'obscuration' | 'spherical' | 'defocus', number>;

interface Props {
  curves: readonly Curve[];
  model: Model;
  /** What takes the curves' frequencies to cy/mm. */
  scale: FrequencyScale;
}

/** The model along the axis of `like` and at its frequency, over the range that `curves` cover. */
function modelLike(like: Curve, { curves, model, scale }: Props): Curve {
  const { fNumber, wavelength, obscuration, spherical, defocus } = model;
  // In cy/mm, the MTF depends on the f-number and not on the size of the lens.
  const pupil = new Pupil({ dia: 10, wavelength, aperture: { obscuration }, zernikes: { terms: { 11: spherical } } });
  const efl = 10 * fNumber;
  const { axis, unit } = like;
  const [first = 0, last = 0] = extentOf(curves) ?? [];
  const from = axis === 'frequency' ? 0 : first;
  const coords = Float64Array.from({ length: 201 }, (_, k) => from + ((last - from) * k) / 200);
  const shared = { axis, unit, coords, role: 'model' } as const;
  if (axis === 'frequency') {
    const frequencies = coords.map((coord) => coord * unitFactor(unit, 'cy/mm', scale));
    return { ...shared, label: 'Model', values: preciseMtf(pupil, { efl, defocus, frequencies }).values };
  }
  const frequency = convertFrequency(like, 'cy/mm', scale).fixed?.frequency?.value ?? NaN;
  const planes = coords.map((coord) => defocus + (axis === 'focus' ? coord * unitFactor(unit, 'um') : 0));
  const { values } = throughFocus(pupil, { efl, frequency, defocus: planes });
  const fixed = { frequency: { value: frequency, unit: 'cy/mm' } };
  return { ...shared, label: `Model, ${figure(frequency)} cy/mm`, values, fixed };
}

function Comparison(props: Props): ReactElement {
  const { curves, scale } = props;
  const byFrequency = new Map(
    curves.map((curve) => [curve.axis !== 'frequency' && curve.fixed?.frequency?.value, curve]),
  );
  const { value, error } = attempt(() => {
    const models = [...byFrequency.values()].map((like) => modelLike(like, props));
    return { models, differences: compareCurves(models, curves, scale) };
  });
  const { models = [], differences = [] } = value ?? {};
  const drawn = [...curves, ...models];
  const styles = Object.fromEntries(models.map(({ label }) => [label, { color: 'currentColor', dash: '1.5 3' }]));
  const rows = drawn.map((curve) => {
    const gap = differences.find(({ label }) => label === curve.label);
    const half = curve.axis === 'frequency' ? mtf50(curve) : undefined;
    return [
      curve.label,
      half && `${figure(half)} ${curve.unit}`,
      gap && `${figure(gap.largest, 2)} at ${figure(gap.at, 3)} ${gap.unit}`,
    ];
  });
  return (
    <>
      <MtfPlot data={drawn} styles={styles} warnings={false} exportOptions={{ warnings: true }} height={380} />
      {error && <p className="warning">No model is drawn. {error.message}</p>}
      <Table head={['Curve', 'MTF50', 'Largest gap from the model']} rows={rows} />
    </>
  );
}

/** Lays a model over each set of MTFs of a file. Of a scan through field and focus, it takes the best plane. */
export function FileAndModel({ curves, ...rest }: Props): ReactElement {
  const sets = groupCurves(curves.filter((curve) => isModulation(curve) && curve.axis !== 'position'));
  return (
    <div className="stack">
      {sets.length === 0 && <p className="note">There is no MTF to compare.</p>}
      {sets.map((set, k) => (
        <Comparison key={k} curves={fieldFocusScan(set)?.inBestPlane ?? set} {...rest} />
      ))}
    </div>
  );
}
