// Files of edges and charts whose blur is known, for the tests of the command and the component.
import { chartImage } from '../../packages/core/src/edge/chart/chart.fixture.js';
import { edgeImage } from '../../packages/core/src/edge/image/scene.fixture.js';
import { jpegFile, pngFile, tiffFile } from '../../packages/io/src/decode/images/files.fixture.js';

export { gaussianMtf, gaussianMtf50, worstError } from '../../packages/core/src/edge/image/scene.fixture.js';

function fileOf(draw, { format = 'png', bits = format === 'jpeg' ? 8 : 16, orientation, chunks, ...scene }) {
  const { data, ...size } = draw({ ...scene, bits });
  const picture = { ...size, values: [...data] };
  if (format === 'jpeg') return jpegFile({ ...picture, orientation });
  if (format === 'png') return pngFile({ ...picture, depth: bits, chunks });
  return tiffFile({
    ...picture,
    type: bits === 32 ? 'Float32' : `Uint${bits}`,
    tags: orientation && { 274: orientation },
  });
}

/** Each takes the options of its scene, and a `format`: 'png', 'tiff' or 'jpeg'. */
export const edgeFile = (options = {}) => fileOf(edgeImage, options);
export const chartFile = (options = {}) => fileOf(chartImage, options);

/** A small file whose header claims 900 megapixels. */
export function oversizedPng() {
  const file = Buffer.from(edgeFile());
  file.writeUInt32BE(30_000, 16);
  file.writeUInt32BE(30_000, 20);
  return file;
}
