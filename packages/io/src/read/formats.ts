import { codeVMtf } from '../code-v/mtf-listing.js';
import { IMAGE_FORMATS } from '../image/image-formats.js';
import { codeV } from '../interferometer/code-v.js';
import { zygo } from '../interferometer/zygo.js';
import { asPsfFormat } from '../results/from-image.js';
import { imatestJson } from '../sfr/imatest-json.js';
import { imatest } from '../sfr/imatest.js';
import { mtfMapper } from '../sfr/mtf-mapper.js';
import { spreadsheet } from '../spreadsheet/spreadsheet.js';
import { storedCsv } from '../stored/from-csv.js';
import { storedJson } from '../stored/from-json.js';
import { certificate } from '../trioptics/certificate.js';
import { fieldAndFocus } from '../trioptics/field-and-focus.js';
import { zemaxMtf } from '../zemax/mtf.js';
import { otherZemaxListing } from '../zemax/other-listing.js';
import { zemaxPsf } from '../zemax/psf.js';
import { zemaxWavefront } from '../zemax/wavefront.js';
import { zemaxZernike } from '../zemax/zernike.js';
import type { Format, TextFile } from './format.js';
import { otherExport } from './other-export.js';

export const BINARY_FORMATS: readonly Format<Uint8Array>[] = /* @__PURE__ */ (() => [
  zygo,
  ...IMAGE_FORMATS.map(asPsfFormat),
])();

/** The first that matches reads the file, so the less a format demands, the later it stands. */
export const TEXT_FORMATS: readonly Format<TextFile>[] = [
  imatestJson,
  storedJson,
  storedCsv,
  certificate,
  fieldAndFocus,
  codeV,
  codeVMtf,
  zemaxZernike,
  zemaxPsf,
  zemaxWavefront,
  zemaxMtf,
  otherZemaxListing,
  mtfMapper,
  imatest,
  otherExport,
  spreadsheet,
];
