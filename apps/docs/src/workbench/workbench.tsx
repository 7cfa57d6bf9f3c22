import { mtf50, type Curve, type Lens } from '@mtf-kit/core';
import { lensToJson } from '@mtf-kit/io';
import { MtfPlot, PsfPlot, useMtf, WavefrontPlot, type UseMtfResult } from '@mtf-kit/react';
import { memo, type ReactElement } from 'react';
import { useSettings } from '../controls/use-settings';
import { attempt } from '../story/attempt';
import { toLiteral } from '../story/source';
import { figure } from '../story/table';
import { Card, Tiles, Tool } from '../story/tool';
import { Warnings } from '../story/warnings';
import { LensControls } from './lens-controls';
import { PRESETS, toLens } from './settings';
import { useCurves } from './use-curves';

/** A square map with its axes and its colour bar is about this much wider than tall, so at this height it fills its card. */
const HEIGHT = 'max(100cqw - 76px, 200px)';

type FiguresProps = Pick<UseMtfResult, 'mtf' | 'psf' | 'wavefront'> & { curves: Curve[] | undefined };

const Figures = memo(function Figures({ mtf, psf, wavefront, curves = [] }: FiguresProps): ReactElement {
  const pair = (a?: number, b?: number): string => `${figure(a, 3)} / ${figure(b, 3)}`;
  const fwhm = psf?.fwhm;
  return (
    <Tiles
      of={[
        ['Strehl ratio', psf?.strehl?.toFixed(3) ?? '–'],
        ['Pupil RMS / PV', pair(wavefront?.rms, wavefront?.pv), 'waves'],
        ['FWHM x / y', pair(fwhm?.x, fwhm?.y), 'µm'],
        ['MTF50 x / y', pair(...curves.slice(0, 2).map(mtf50)), 'cy/mm'],
        ['Cutoff', figure(mtf?.cutoff), 'cy/mm'],
      ]}
    />
  );
});

/** In µm: a few diffraction rings and the geometric blur, in steps, so that the frame holds still during a drag. */
function spotRadius({ lens, mtf, wavefront }: UseMtfResult): number | undefined {
  if (!lens?.pupil.dia || !mtf?.cutoff || !wavefront) return undefined;
  const { efl, defocus = 0 } = lens.focus;
  const ring = 1000 / mtf.cutoff;
  const rings = 3 + 20 * wavefront.rms + (Math.abs(defocus) * lens.pupil.dia) / (2 * efl * ring);
  return ring * 6 * Math.ceil(rings / 6);
}

function codeOf({ pupil, focus }: Lens): string {
  return `import { Mtf, Psf, Pupil } from '@mtf-kit/core';
import { MtfPlot, PsfPlot, WavefrontPlot } from '@mtf-kit/react';

const pupil = new Pupil(${toLiteral(pupil)});
const psf = Psf.fromPupil(pupil, ${toLiteral(focus)});
const mtf = Mtf.fromPsf(psf);

export const App = () => (
  <>
    <WavefrontPlot data={pupil} />
    <PsfPlot data={psf} interpolation="smooth" />
    <MtfPlot data={mtf} kind="map" link="mtf" />
    <MtfPlot data={mtf} link="mtf" />
  </>
);`;
}

export function Workbench(): ReactElement {
  const [settings, bind, change] = useSettings(PRESETS['Off axis']);
  const lens = toLens(settings);
  const result = useMtf({ ...lens, psf: true, wavefront: true });
  const { mtf, psf, wavefront, pending, error, warnings } = result;
  const curves = useCurves(mtf, lens);
  const shared = { loading: pending, error, warnings: false, toolbar: 'hover', height: HEIGHT } as const;
  const file = attempt(() => lensToJson(lens)).value;
  const controls = (
    <>
      <div className="buttons" role="group" aria-label="Presets">
        {Object.entries(PRESETS).map(([name, preset]) => (
          <button key={name} className="button" onClick={() => change(preset)}>
            {name}
          </button>
        ))}
      </div>
      <LensControls settings={settings} bind={bind} />
      {file && (
        <a className="button" download="lens.json" href={`data:application/json,${encodeURIComponent(file)}`}>
          Save lens.json for the command
        </a>
      )}
    </>
  );
  return (
    <Tool
      title="Workbench"
      about="From aperture to MTF, computed in this page."
      controls={controls}
      code={codeOf(lens)}
    >
      <Figures {...{ mtf, psf, wavefront, curves }} />
      <div className="row pairs">
        <Card title="Wavefront, before defocus">
          <WavefrontPlot data={wavefront} {...shared} />
        </Card>
        <Card title="Point spread function">
          <PsfPlot data={psf} {...shared} interpolation="smooth" xlim={spotRadius(result)} />
        </Card>
        <Card title="MTF">
          <MtfPlot data={mtf} {...shared} kind="map" link="mtf" />
        </Card>
        <Card title="MTF along x and y">
          <MtfPlot data={curves} {...shared} link="mtf" xlim={mtf?.cutoff ? [0, mtf.cutoff] : undefined} />
        </Card>
      </div>
      <Warnings of={warnings} />
    </Tool>
  );
}
