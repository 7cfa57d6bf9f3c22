import { codeVMtf } from '../formats/code-v/mtf-listing.js';
import { IMAGE_FORMATS } from '../decode/images/image-formats.js';
import { codeV } from '../formats/interferometer/code-v.js';
import { zygo } from '../formats/interferometer/zygo.js';
import { pictureFormat } from '../formats/picture/picture.js';
import { agf, zmx } from '../formats/prescription/zmx.js';
import { imatestJson } from '../formats/sfr/imatest-json.js';
import { imatest } from '../formats/sfr/imatest.js';
import { mtfMapper } from '../formats/sfr/mtf-mapper.js';
import { spreadsheet } from '../formats/spreadsheet/spreadsheet.js';
import { zernikeTable } from '../formats/spreadsheet/zernike-table.js';
import { storedCsv } from '../formats/stored/from-csv.js';
import { storedJson } from '../formats/stored/from-json.js';
import { certificate } from '../formats/trioptics/certificate.js';
import { fieldAndFocus } from '../formats/trioptics/field-and-focus.js';
import { zemaxMtf } from '../formats/zemax/mtf.js';
import { otherZemaxListing } from '../formats/zemax/other-listing.js';
import { zemaxPsf } from '../formats/zemax/psf.js';
import { zemaxWavefront } from '../formats/zemax/wavefront.js';
import { zemaxZernike } from '../formats/zemax/zernike.js';
import type { Format } from '../formats/format.js';
import type { TextFile } from '../decode/text/text-file.js';
import { otherExport } from '../formats/other-export.js';

export const BINARY_FORMATS: readonly Format<Uint8Array>[] = /* @__PURE__ */ (() => [
  zygo,
  ...IMAGE_FORMATS.map(pictureFormat),
])();

/** The first that matches reads the file, so the less a format demands, the later it stands. */
export const TEXT_FORMATS: readonly Format<TextFile>[] = [
  zmx,
  agf,
  otherExport,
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
  zernikeTable,
  spreadsheet,
];
