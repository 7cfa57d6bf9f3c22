import { fits } from '../arrays/fits.js';
import { npy } from '../arrays/npy.js';
import type { ImageFormat } from './image-format.js';
import { jpeg } from './jpeg/jpeg.js';
import { png } from './png.js';
import { tiff } from './tiff.js';

export const IMAGE_FORMATS: readonly ImageFormat[] = [png, tiff, jpeg, npy, fits];
