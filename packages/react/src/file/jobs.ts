import {
  chartSfr,
  edgeSfr,
  type ChartSfr,
  type ChartSfrOptions,
  type EdgeOptions,
  type EdgeSfr,
  type Image,
  type ImageInput,
} from '@mtf-kit/core';
import { readImage, type ReadImageOptions } from '@mtf-kit/io';
import type { Job } from '../compute/job.js';
import { readJob } from './read-job.js';
import { traceJob } from './trace-job.js';

const decode: Job<{ file: Blob; options: ReadImageOptions }, Image> = {
  run: ({ file, options }) => readImage(file, { name: (file as Partial<File>).name, ...options }),
  transfer: ({ data }) => [data],
};

const chart: Job<{ image: ImageInput; options: ChartSfrOptions }, ChartSfr> = {
  run: ({ image, options }) => chartSfr(image, options),
};

const edge: Job<{ image: ImageInput; options: EdgeOptions }, EdgeSfr> = {
  run: ({ image, options }) => edgeSfr(image, options),
};

/** What the worker for files can do. A page imports only the types of this module, and `useFileJob` loads the rest. */
export const FILE_JOBS = { read: readJob, trace: traceJob, decode, chart, edge };
