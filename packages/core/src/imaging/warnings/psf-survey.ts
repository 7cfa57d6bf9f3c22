import { backend } from '../../fourier/choose-backend.js';
import type { Survey } from '../../fourier/contract/backend.js';
import type { Grid } from '../../model/grid.js';
import { sum } from '../../model/sum.js';

export interface PsfSurvey extends Survey {
  readonly total: number;
}

const known = /* @__PURE__ */ new WeakMap<Float64Array, PsfSurvey>();

/** All that checking, scaling and judging a PSF need of its samples: taken in one pass, and kept as long as they are. */
export function surveyOf({ data, x, y }: Grid): PsfSurvey {
  let survey = known.get(data);
  if (!survey) {
    const found = backend().survey({ data, width: x.length, height: y.length });
    survey = { ...found, total: sum(found.y) };
    known.set(data, survey);
  }
  return survey;
}
