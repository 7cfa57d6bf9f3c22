import { FREQUENCY_UNITS } from '@mtf-kit/core';
import type { ReadOptions } from '@mtf-kit/io';
import type { ReactElement } from 'react';
import { Group, NumberField, Select } from '../controls/fields';
import type { Bind } from '../controls/use-settings';

const UNSTATED = 'from the file';

/** A choice of `read`'s that may be left to the file. */
function Choice<Value>(props: {
  label: string;
  options: Record<string, Value>;
  value: Value | undefined;
  onChange: (value: Value | undefined) => void;
}): ReactElement {
  const { label, options, value, onChange } = props;
  const names = Object.keys(options);
  const chosen = names.find((name) => options[name] === value) ?? UNSTATED;
  return (
    <Select label={label} options={[UNSTATED, ...names]} value={chosen} onChange={(name) => onChange(options[name])} />
  );
}

/** The options that an error from `read` may ask for. */
export function FileControls({ bind }: { bind: Bind<ReadOptions> }): ReactElement {
  const units = Object.fromEntries(FREQUENCY_UNITS.map((unit) => [unit, unit]));
  return (
    <Group title="What the file leaves unsaid">
      <NumberField label="Pitch (µm)" placeholder={UNSTATED} {...bind('pitch')} />
      <NumberField label="f-number" placeholder={UNSTATED} {...bind('fNumber')} />
      <NumberField label="Wavelength (µm)" placeholder={UNSTATED} {...bind('wavelength')} />
      <NumberField label="Diameter (mm)" placeholder={UNSTATED} {...bind('dia')} />
      <NumberField label="Crop to (samples)" placeholder="whole" {...bind('crop')} />
      <Choice label="Frequency unit" options={units} {...bind('unit')} />
      <Choice label="Values" options={{ fractions: false, 'per cent': true }} {...bind('percent')} />
      <Choice label="Decimal mark" options={{ point: '.', comma: ',' } as const} {...bind('decimal')} />
      <Choice label="Table of" options={{ curves: 'curves', 'PSF samples': 'grid' } as const} {...bind('table')} />
      <Choice
        label="Map of"
        options={{ 'a mirror': 'mirror', 'a wavefront': 'wavefront' } as const}
        {...bind('surface')}
      />
      <Choice label="Background" options={{ remove: 'auto' } as const} {...bind('background')} />
      <Choice label="Gamma" options={{ linear: 1, sRGB: 'srgb' } as const} {...bind('gamma')} />
    </Group>
  );
}
