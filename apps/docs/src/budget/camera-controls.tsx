import type { ReactElement } from 'react';
import { Group, Slider } from '../controls/fields';
import type { Bind } from '../controls/use-settings';
import type { Camera } from './budget';

export function CameraControls({ bind }: { bind: Bind<Camera> }): ReactElement {
  return (
    <>
      <Group title="Lens">
        <Slider label="Focal length (mm)" range={[5, 2000, 5]} {...bind('efl')} />
        <Slider label="f-number" range={[1.4, 22, 0.1]} {...bind('fNumber')} />
        <Slider label="Wavelength (µm)" range={[0.35, 1.6, 0.005]} {...bind('wavelength')} />
        <Slider label="Obscuration" range={[0, 0.7, 0.01]} {...bind('obscuration')} />
        <Slider label="Spherical (λ RMS)" range={[0, 0.5, 0.005]} {...bind('spherical')} />
        <Slider label="Defocus (µm)" range={[-100, 100, 1]} {...bind('defocus')} />
      </Group>
      <Group title="Sensor">
        <Slider label="Pixel pitch (µm)" range={[0.7, 15, 0.1]} {...bind('pitch')} />
        <Slider label="Fill factor" range={[0.2, 1, 0.05]} {...bind('fillFactor')} />
        <Slider label="Low-pass split (px)" range={[0, 1.5, 0.05]} {...bind('olpf')} />
      </Group>
      <Group title="Motion and air (0 for none)">
        <Slider label="Jitter σ (µm)" range={[0, 6, 0.1]} {...bind('jitter')} />
        <Slider label="Smear (µm)" range={[0, 20, 0.1]} {...bind('smear')} />
        <Slider label="Fried's r₀ (mm)" range={[0, 400, 5]} {...bind('r0')} />
      </Group>
    </>
  );
}
