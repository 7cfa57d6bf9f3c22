import { forwardRef } from 'react';
import { MtfPlot, type PlotComponent } from './mtf-plot.js';
import type { MapPlotProps, SlicesPlotProps } from './props.js';

export type MapProps = Omit<MapPlotProps, 'kind'>;
export type CurvesProps = Omit<SlicesPlotProps, 'kind'>;

export interface FieldPlotProps extends Omit<CurvesProps, 'againstField'> {
  /** For curves against frequency, one for each field point: the frequencies to show, in the first curve's unit. */
  frequencies?: readonly number[];
}

/** A map of a Psf, zoomed on where its light is. */
export const PsfPlot: PlotComponent<MapProps> = /* @__PURE__ */ forwardRef(function PsfPlot(props, ref) {
  return <MtfPlot fileName="psf" {...props} kind="map" ref={ref} />;
});

/** A map of a Pupil's wavefront, or of `pupil.wavefront('nm')`: diverging colours, and blank outside the aperture. */
export const WavefrontPlot: PlotComponent<MapProps> = /* @__PURE__ */ forwardRef(function WavefrontPlot(props, ref) {
  return <MtfPlot fileName="wavefront" {...props} colormap={props.colormap ?? 'diverging'} kind="map" ref={ref} />;
});

/** Curves through focus, each with its best focus marked. */
export const ThroughFocusPlot: PlotComponent<CurvesProps> = /* @__PURE__ */ forwardRef(
  function ThroughFocusPlot(props, ref) {
    return <MtfPlot fileName="through-focus" {...props} peak={props.peak ?? true} ref={ref} />;
  },
);

/** MTF against field, as on a lens data sheet: a colour for each frequency, tangential solid and sagittal dashed. */
export const FieldPlot: PlotComponent<FieldPlotProps> = /* @__PURE__ */ forwardRef(function FieldPlot(
  { frequencies, ...props },
  ref,
) {
  return <MtfPlot fileName="mtf-against-field" {...props} againstField={frequencies} ref={ref} />;
});

/**
 * A map of field by focus: from curves through focus with `fixed.field`, against field with `fixed.focus`, or, given
 * `frequency`, against frequency with both.
 */
export const FieldFocusPlot: PlotComponent<MapProps> = /* @__PURE__ */ forwardRef(function FieldFocusPlot(props, ref) {
  return <MtfPlot fileName="field-by-focus" {...props} kind="map" ref={ref} />;
});
