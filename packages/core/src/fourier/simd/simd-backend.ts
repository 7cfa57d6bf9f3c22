import type { Backend, ComplexBackend } from '../contract/backend.js';
import { autocorrelateColumns, focusFields } from './focus-fields.js';
import { finishModulus, finishSpectrum } from './half-spectrum.js';
import { transformImageColumns } from './image-columns.js';
import { projectFields, rowAutocorrelation } from './project-fields.js';
import { rowModuli } from './row-moduli.js';
import { sampleRings } from './sample-rings.js';
import { withWorkspace } from './workspace.js';

/** The transforms on the WebAssembly kernel. Only results are allocated; all else stays in the kernel's memory. */
export const simdBackend: Backend = {
  intensity: (fields, size) => withWorkspace((space) => focusFields(space, fields, size)),
  modulus: (image, reach) =>
    withWorkspace((space) =>
      finishModulus(space, transformImageColumns(space, image), image.width, image.height, reach),
    ),
  autocorrelation: (fields, size, reach) =>
    withWorkspace((space) => finishModulus(space, autocorrelateColumns(space, fields, size), size, size, reach)),
  axisAutocorrelation: (fields, size) => withWorkspace((space) => projectFields(space, fields, size)),
  sampleRings: (rings, take) => withWorkspace((space) => sampleRings(space, rings, take)),
};

export const simdComplexBackend: ComplexBackend = {
  rowModuli: (rows, size, moduli) => withWorkspace((space) => rowModuli(space, rows, size, moduli)),
  rowAutocorrelation: (field) => withWorkspace((space) => rowAutocorrelation(space, field)),
  spectrum: (image) =>
    withWorkspace((space) => finishSpectrum(space, transformImageColumns(space, image), image.height)),
};
