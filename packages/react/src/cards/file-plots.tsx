import {
  fieldFocusScan,
  groupCurves,
  isModulation,
  judgeCurves,
  type Curve,
  type SpecificationPoint,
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
  specification: readonly SpecificationPoint[] | undefined;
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
function pointsFor(
  group: Curve[],
  all: Curve[],
  specification: readonly SpecificationPoint[],
  pitch: number | undefined,
): SpecificationPoint[] | undefined {
  try {
    const own = judgeCurves(all, specification, { pitch }).checks.filter(({ curveIndex }) =>
      group.includes(all[curveIndex ?? -1]),
    );
    const points = specification.flatMap((point, i) => {
      const check = own.find(({ pointIndex }) => pointIndex === i);
      return check ? { ...point, unit: check.unit } : [];
    });
    return points.length > 0 ? points : undefined;
  } catch {
    // The table beside the plots says why.
    return undefined;
  }
}

/** A plot for each set of curves that can share one, and a map of whatever else the file holds. */
export function FilePlots({ file, specification, plotProps, words, worker }: FilePlotsProps): ReactElement {
  const { curves, psf, pupil, photograph, prescription, layout, pending } = file;
  const hasField = curves.some(({ fixed }) => fixed?.field?.value);
  const lens = useTracedLens(prescription, {
    ...file.trace,
    againstFrequency: false,
    againstField: hasField,
    throughFocus: true,
    worker,
  });
  const { height = HEIGHT, fontSize, locale, strings, toolbar, interactive, exportOptions, pitch } = plotProps;
  const groups = useMemo(
    () =>
      groupCurves(curves).map((group) => ({
        group,
        scan: fieldFocusScan(group),
        points: specification && pointsFor(group, curves, specification, pitch),
      })),
    [curves, specification, pitch],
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
        const plot = (
          <MtfPlot
            key={i}
            title={focus && words.say('atBestFocus', { value: focus })}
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
        return [plot, ...maps];
      })}
      {prescription && hasField && <FieldPlot {...traced} data={lens.againstField} />}
      {prescription && <ThroughFocusPlot {...traced} data={lens.throughFocus} />}
      {chart && chart.edges.length > 1 && <ChartPlot {...common} data={chart} />}
      {pupil && <WavefrontPlot {...common} data={pupil} />}
      {psf && <PsfPlot {...common} data={psf} />}
    </div>
  );
}
