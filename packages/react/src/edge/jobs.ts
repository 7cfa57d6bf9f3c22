import {
  chartSfr,
  edgeSfr,
  type ChartOptions,
  type ChartSfr,
  type EdgeOptions,
  type EdgeSfr,
  type Image,
  type ImageInput,
} from '@mtf-kit/core';
import { readImage } from '@mtf-kit/io';
import type { Job } from '../compute/job.js';

export const decodeJob: Job<{ file: Blob; maxBytes?: number; maxPixels?: number }, Image> = {
  name: 'decode',
  run: ({ file, ...limits }) => readImage(file, { name: (file as Partial<File>).name, ...limits }),
  transfer: ({ data }) => [data],
};

export const chartJob: Job<{ image: ImageInput; options: ChartOptions }, ChartSfr> = {
  name: 'chart',
  run: ({ image, options }) => chartSfr(image, options),
};

export const edgeJob: Job<{ image: ImageInput; options: EdgeOptions }, EdgeSfr> = {
  name: 'edge',
  run: ({ image, options }) => edgeSfr(image, options),
};
