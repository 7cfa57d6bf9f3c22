import { mergeWarnings, type Curve } from '@mtf-kit/core';
import type {
  FieldOptions,
  LensFieldOptions,
  LensFocusOptions,
  LensLayout,
  Prescription,
  TracedLens,
  TraceOptions,
} from '@mtf-kit/rays';
import type { Job } from '../compute/job.js';

/** Which curves to trace. Each is `true` for its defaults, or the options of the lens's method of that name. */
export interface DataSheetOptions extends TraceOptions {
  /** Default true. */
  againstFrequency?: boolean | FieldOptions;
  /** Default false. */
  againstField?: boolean | LensFieldOptions;
  /** Default false. */
  throughFocus?: boolean | LensFocusOptions;
}

type Facts = 'firstOrder' | 'fields' | 'fieldUnit' | 'defocus' | 'cutoff' | 'typicalFrequency' | 'plotFrequency';

/** A traced lens as plain data. Curves that were not asked for are empty, and `warnings` are those of all that were. */
export interface DataSheet extends Pick<TracedLens, Facts | 'warnings' | 'assumed'> {
  layout: LensLayout;
  againstFrequency: Curve[];
  againstField: Curve[];
  throughFocus: Curve[];
}

export const traceJob: Job<{ prescription: Prescription; options: DataSheetOptions }, DataSheet> = {
  async run({ prescription, options }) {
    const { againstFrequency = true, againstField, throughFocus, ...trace } = options;
    const lens = (await import('@mtf-kit/rays')).traceLens(prescription, trace);
    const ifAsked = <T>(asked: boolean | T | undefined, compute: (options?: T) => Curve[]): Curve[] =>
      asked ? compute(asked === true ? undefined : asked) : [];
    const curves = {
      againstFrequency: ifAsked<FieldOptions>(againstFrequency, (given) => lens.againstFrequency(given)),
      againstField: ifAsked<LensFieldOptions>(againstField, (given) => lens.againstField(given)),
      throughFocus: ifAsked<LensFocusOptions>(throughFocus, (given) => lens.throughFocus(given)),
    };
    const ofCurves = Object.values(curves).flatMap((family) => family.flatMap(({ warnings = [] }) => warnings));
    const { firstOrder, fields, fieldUnit, defocus, cutoff, typicalFrequency, plotFrequency, assumed } = lens;
    return {
      ...{ firstOrder, fields, fieldUnit, defocus, cutoff, typicalFrequency, plotFrequency, assumed },
      ...curves,
      layout: lens.layout(),
      warnings: mergeWarnings(lens.warnings, ofCurves),
    };
  },
};
