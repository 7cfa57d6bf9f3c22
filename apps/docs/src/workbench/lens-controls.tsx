import type { ReactElement } from 'react';
import { Group, Select, Slider } from '../controls/fields';
import type { Bind } from '../controls/use-settings';
import { SHAPES, TERM_NAMES, type Settings } from './settings';

export function LensControls({ settings, bind }: { settings: Settings; bind: Bind<Settings> }): ReactElement {
  const { shape, vanes, terms, fNumber } = settings;
  // Two waves at 0.5 µm, whatever the lens's speed.
  const depth = Math.ceil(8 * fNumber ** 2);
  return (
    <>
      <Group title="Lens and focus">
        <Slider label="Focal length (mm)" range={[5, 2000, 5]} {...bind('efl')} />
        <Slider label="f-number" range={[1.4, 22, 0.1]} {...bind('fNumber')} />
        <Slider label="Defocus (µm)" range={[-depth, depth, fNumber < 4 ? 0.25 : 1]} {...bind('defocus')} />
      </Group>
      <Group title="Aperture">
        <Select label="Shape" options={SHAPES} {...bind('shape')} />
        {shape === 'polygon' && <Slider label="Sides" range={[3, 12, 1]} {...bind('sides')} />}
        {(shape === 'ellipse' || shape === 'rectangle') && (
          <Slider label="Height / width" range={[0.2, 2, 0.05]} {...bind('aspect')} />
        )}
        <Slider label="Obscuration" range={[0, 0.9, 0.01]} {...bind('obscuration')} />
        <Slider label="Vanes" range={[0, 8, 1]} {...bind('vanes')} />
        {vanes > 0 && <Slider label="Vane width (%)" range={[0.2, 10, 0.1]} {...bind('vaneWidth')} />}
        <Slider label="Rotation (°)" range={[0, 180, 1]} {...bind('rotation')} />
      </Group>
      <Group title="Noll terms, waves RMS">
        {Object.entries(TERM_NAMES).map(([term, name]) => (
          <Slider
            key={term}
            label={`Z${term} ${name}`}
            range={[-0.5, 0.5, 0.005]}
            value={terms[Number(term)] ?? 0}
            onChange={(waves) => bind('terms').onChange({ ...terms, [term]: waves })}
          />
        ))}
      </Group>
      <Group title="Spectrum">
        <Slider label="Wavelength (µm)" range={[0.35, 1.6, 0.005]} {...bind('wavelength')} />
        <Slider label="Flat band (µm)" range={[0, 0.4, 0.01]} {...bind('bandwidth')} />
      </Group>
      <Group title="Sampling">
        <Select label="Pupil samples" options={[64, 128, 256, 512, 1024]} {...bind('samples')} />
        <Select label="Padding Q" options={[2, 3, 4, 6]} {...bind('Q')} />
      </Group>
    </>
  );
}
