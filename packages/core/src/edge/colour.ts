import type { MtfWarning } from '../model/warning.js';
import { isRegionError } from './errors.js';
import { evidenceOf } from './checks/evidence.js';
import { measurePlane } from './profile/measure.js';
import type { Settings } from './options.js';
import type { Plane } from './image/plane.js';
import { sideWarnings } from './checks/sides.js';
import type { Spectrum } from './profile/spectrum.js';
import { mean } from './statistics.js';
import { followEdge, type Survey } from './trace/survey.js';
import { cosineOf, type Trace } from './trace/trace.js';

/** What the red, green and blue planes add to their luminance. */
export interface Colours {
  spectra: { label: string; spectrum: Spectrum }[];
  /** How far to the right of the green edge the others lie, in pixels at right angles to it. */
  shift?: { red: number; blue: number };
  warnings: MtfWarning[];
}

const LABELS = ['Red', 'Green', 'Blue'];
/** A fault that luminance only just escapes is not worth a warning in one colour. */
const LENIENCY = 2;

/**
 * Measures each colour along its own edge. A colour in which the edge does not show is left out, with a warning.
 * What is `known` of luminance is not said again.
 */
export function measureColours(planes: Plane[], survey: Survey, settings: Settings, known: MtfWarning[]): Colours {
  const colours: Colours = { spectra: [], warnings: [] };
  const traces: Trace[] = [];
  for (const [i, plane] of planes.entries()) {
    try {
      const edge = followEdge(plane, survey.trace, settings.fitOrder);
      const measurement = measurePlane(edge, settings);
      colours.spectra.push({ label: LABELS[i], spectrum: measurement.spectrum });
      // One colour may be far softer than luminance, or be shaded where that is not.
      for (const { code, message } of sideWarnings(evidenceOf(edge, measurement, settings.standard), LENIENCY)) {
        if ([...known, ...colours.warnings].some((warning) => warning.code === code)) continue;
        colours.warnings.push({ code, message: `${LABELS[i]} channel: ${message}` });
      }
      traces.push(edge.trace);
    } catch (error) {
      if (!isRegionError(error)) throw error;
      const message = `The ${LABELS[i].toLowerCase()} channel shows no clear edge, so it has no curve. Use a neutral chart in white light.`;
      colours.warnings.push({ code: 'channel-skipped', message });
    }
  }
  if (traces.length < LABELS.length) return colours;
  const [red, green, blue] = traces.map(
    ({ path }) => mean(survey.trace.rows.map((row) => path.at(row))) * cosineOf(survey.trace),
  );
  return { ...colours, shift: { red: red - green, blue: blue - green } };
}
