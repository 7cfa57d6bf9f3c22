import {
  fieldFocusScan,
  groupCurves,
  isModulation,
  type Curve,
  type SpecificationPoint,
  type Verdict,
} from '@mtf-kit/core';
import { useMemo, type CSSProperties, type ReactElement } from 'react';
import type { UseMtfFileResult } from '../file/use-mtf-file.js';
import { useTracedLens } from '../file/use-traced-lens.js';
import { MtfPlot } from '../plot/mtf-plot.js';
import {
  FieldFocusPlot,
  FieldPlot,
  PsfPlot,
  ThroughFocusPlot,
  WavefrontPlot,
  type CurvesProps,
} from '../plot/named-plots.js';
import { ChartPlot } from './chart-plot.js';
import { LayoutPlot } from './layout-plot.js';
import type { ViewerWords } from './viewer-strings.js';

/** Props of the plots of curves. The maps take those that are not about curves: their size, words, toolbar and export. */
export type ViewerPlotProps = Omit<CurvesProps, 'data' | 'loading' | 'error'>;

interface FilePlotsProps {
  file: UseMtfFileResult;
  /** Of all the file's curves. */
  verdict: Verdict | undefined;
  plotProps: ViewerPlotProps;
  words: ViewerWords;
  /** Whether a lens file's other curves are traced in a Web Worker. */
  worker: boolean | undefined;
}

const HEIGHT = 380;
/** With more curves than this, marks on each would hide them. */
const MOST_MARKED = 8;
const GRID: CSSProperties = {
  display: 'grid',
  gridTemplateColumns: 'repeat(auto-fit, minmax(min(100%, 380px), 1fr))',
  gap: 12,
};

/**
 * The points that these curves answer, in the unit that they have for the whole file. A point that belongs to another
 * plot of the file must not fail this one.
 */
function pointsFor(group: Curve[], all: Curve[], { checks }: Verdict): SpecificationPoint[] | undefined {
  const members = new Set(group);
  const own = checks.filter(({ curveIndex }) => members.has(all[curveIndex ?? -1]));
  const points = new Map(
    own.map(({ pointIndex, frequency, min, unit, orientation, field }) => [
      pointIndex,
      { frequency, min, unit, orientation, field },
    ]),
  );
  return points.size > 0 ? [...points.values()] : undefined;
}

/** A plot for each set of curves that can share one, and a map of whatever else the file holds. */
export function FilePlots({ file, verdict, plotProps, words, worker }: FilePlotsProps): ReactElement {
  const { curves, psf, pupil, photograph, prescription, layout, pending } = file;
  const hasField = curves.some(({ fixed }) => fixed?.field?.value);
  const lens = useTracedLens(prescription, {
    ...file.trace,
    againstFrequency: false,
    againstField: hasField,
    throughFocus: true,
    worker,
  });
  const { height = HEIGHT, fontSize, locale, strings, toolbar, interactive, exportOptions } = plotProps;
  const groups = useMemo(
    () =>
      groupCurves(curves).map((group) => {
        const scan = fieldFocusScan(group);
        // A scan's plots show one plane, which could pass where the file fails. Its verdict is left to the table.
        return { group, scan, points: verdict && !scan ? pointsFor(group, curves, verdict) : undefined };
      }),
    [curves, verdict],
  );
  // The viewer lists the warnings in full, but a picture that leaves it must take them along.
  const common = {
    ...{ height, fontSize, locale, strings, toolbar, interactive, loading: pending, warnings: false },
    exportOptions: { warnings: true, ...exportOptions },
  };
  // Fields between the file's own may have warnings that the viewer does not list.
  const traced = {
    ...common,
    loading: pending || lens.pending,
    error: lens.error,
    warnings: !lens.warnings.every(({ message }) => file.warnings.some((listed) => listed.message === message)),
  };
  const chart = photograph?.chart;
  return (
    <div style={GRID}>
      {layout && <LayoutPlot {...common} data={layout} />}
      {groups.flatMap(({ group, scan, points }, i) => {
        const data = scan?.inBestPlane ?? group;
        const [{ axis }] = data;
        const isMarked = isModulation(data[0]) && data.length <= MOST_MARKED;
        const focus = scan && words.quantity(scan.bestFocus.value, scan.bestFocus.unit, 5);
        const title = focus && words.say('atBestFocus', { value: focus });
        const plot = (
          <MtfPlot
            key={i}
            title={title}
            mtf50={isMarked && axis === 'frequency'}
            peak={isMarked && axis === 'focus'}
            specification={points}
            xlim={lens.plotFrequency && points === undefined ? [0, lens.plotFrequency] : undefined}
            {...common}
            {...plotProps}
            exportOptions={common.exportOptions}
            data={data}
          />
        );
        if (!scan) return plot;
        const orientations = [...new Set(group.map(({ orientation }) => orientation))];
        const maps = orientations.map((orientation) => (
          <FieldFocusPlot
            key={`${i} ${orientation}`}
            {...common}
            title={orientation && words.say(orientation)}
            frequency={scan.frequency.value}
            data={group.filter((curve) => curve.orientation === orientation)}
          />
        ));
        const acrossField = (
          <FieldPlot key={`${i} field`} {...common} title={title} frequencies={[scan.frequency.value]} data={data} />
        );
        return [acrossField, plot, ...maps];
      })}
      {prescription && hasField && <FieldPlot {...traced} data={lens.againstField} />}
      {prescription && <ThroughFocusPlot {...traced} data={lens.throughFocus} />}
      {chart && chart.edges.length > 1 && <ChartPlot {...common} data={chart} />}
      {chart && chart.edges.length > 1 && <ChartPlot {...common} kind="contrast" data={chart} />}
      {pupil && <WavefrontPlot {...common} data={pupil} />}
      {psf && <PsfPlot {...common} data={psf} />}
    </div>
  );
}
