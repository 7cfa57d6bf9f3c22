import type { Backend, ComplexBackend, Precision } from '../contract/backend.js';
import { autocorrelateColumns, focusFields } from './focus-fields.js';
import { finishModulus, finishSpectrum } from './half-spectrum.js';
import { transformImageColumns } from './image-columns.js';
import { projectFields, rowAutocorrelation } from './project-fields.js';
import { rowModuli } from './row-moduli.js';
import { sampleRings } from './sample-rings.js';
import { eachBentCell, survey } from './scan-rows.js';
import { withWorkspace, type Workspace } from './workspace.js';

/** The transforms on the WebAssembly kernel. Only results are allocated; all else stays in the kernel's memory. */
export function simdBackend(precision: Precision): Backend {
  const run = <T>(job: (space: Workspace) => T): T => withWorkspace(precision, job);
  return {
    intensity: (fields, size) => run((space) => focusFields(space, fields, size)),
    modulus: (image, reach) =>
      run((space) => finishModulus(space, transformImageColumns(space, image), image.width, image.height, reach)),
    autocorrelation: (fields, size, reach) =>
      run((space) => finishModulus(space, autocorrelateColumns(space, fields, size), size, size, reach)),
    axisAutocorrelation: (fields, size, shifts) => run((space) => projectFields(space, fields, size, shifts)),
    rowModuli: (rows, size, moduli) => run((space) => rowModuli(space, rows, size, moduli)),
    survey: (image) => withWorkspace('double', (space) => survey(space, image)),
    eachBentCell: (grid, take) => withWorkspace('double', (space) => eachBentCell(space, grid, take)),
    sampleRings: (rings, take) => withWorkspace('double', (space) => sampleRings(space, rings, take)),
  };
}

export function simdComplexBackend(precision: Precision): ComplexBackend {
  const run = <T>(job: (space: Workspace) => T): T => withWorkspace(precision, job);
  return {
    rowAutocorrelation: (field) => run((space) => rowAutocorrelation(space, field)),
    spectrum: (image) => run((space) => finishSpectrum(space, transformImageColumns(space, image), image.height)),
  };
}
