import { fits } from '../arrays/fits.js';
import { matlab } from '../arrays/matlab.js';
import { npy, npz } from '../arrays/npy.js';
import type { ImageFormat } from '../input/image-format.js';
import { bmp } from './bmp.js';
import { jpeg } from './jpeg/jpeg.js';
import { netpbm } from './netpbm.js';
import { png } from './png/png.js';
import { dng } from './tiff/dng.js';
import { tiff } from './tiff/tiff.js';

/** The first that matches reads the file: a DNG is a TIFF too. */
export const IMAGE_FORMATS: readonly ImageFormat[] = [png, dng, tiff, jpeg, bmp, netpbm, npy, npz, fits, matlab];
