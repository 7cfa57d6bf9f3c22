import { invalidOption, type ChartSfr, type EdgeSfr, type ImageInput, type MtfError, type Region } from '@mtf-kit/core';
import { useMemo } from 'react';
import { isBlob, isSameData } from '../compute/plain-data.js';
import { useFileJob } from '../file/use-file-job.js';
import type { SlantedEdgeProps } from './props.js';
import { centredOn } from './region.js';

/** What is known of the present photograph. Nothing in it belongs to an earlier one. */
interface Photograph {
  image?: ImageInput;
  chart?: ChartSfr;
  roi?: Region;
  edge?: EdgeSfr;
  error?: Error;
  /** Why there is no chart, where that is more than the lack of a target. */
  chartError?: Error;
  pending: boolean;
}

/** Decodes a photograph, finds its edges, and measures the `chosen` region, or else the edge nearest the centre. */
export function usePhotograph(
  source: Blob | ImageInput | undefined,
  chosen: Region | undefined,
  props: SlantedEdgeProps,
): Photograph {
  const { regions, maxBytes, maxPixels, worker = true } = props;
  const file = isBlob(source) ? source : undefined;
  const decoding = useFileJob('decode', file && { file, options: { maxBytes, maxPixels } }, worker);
  const given = useDecoded(isBlob(source) ? undefined : source);
  const decoded = file ? (decoding.pending ? undefined : decoding) : given;
  const image = decoded?.output;

  const { pitch, standard, fitOrder, gamma, toneTable, chartContrast, bayer, blackLevel, chartMtf, magnification } =
    props;
  const options = {
    pitch,
    standard,
    fitOrder,
    gamma,
    toneTable,
    chartContrast,
    bayer,
    blackLevel,
    chartMtf,
    magnification,
  };
  const search = useFileJob('chart', image && { image, options: { ...options, regions } }, worker);
  const isSearched = !!image && isSameData(search.input?.image, image);
  const chart = isSearched ? search.output : undefined;
  // A picture with no target may still have an edge for the reader to find. Any other refusal must not be hidden by one.
  const refusal = isSearched && !isWithoutTarget(search.error) ? search.error : undefined;
  const roi = image && (chosen ?? chart?.edges[0].roi ?? (isSearched && !refusal ? middleOf(image) : undefined));

  const measuring = useFileJob('edge', image && roi && { image, options: { ...options, roi } }, worker);
  const measured = roi && isSameData(measuring.input?.image, image) ? measuring : undefined;
  return {
    image,
    chart,
    roi,
    edge: measured?.output,
    error: decoded?.error ?? (roi ? measured?.error : refusal),
    chartError: refusal,
    pending: decoding.pending || search.pending || measuring.pending,
  };
}

function isWithoutTarget(error: Error | undefined): boolean {
  return ['no-edge', 'multiple-edges'].includes((error as MtfError | undefined)?.code ?? '');
}

/** A caller's picture as plain data, which an ImageData is not, or why it is no picture. */
function useDecoded(source: ImageInput | undefined): { output?: ImageInput; error?: Error } {
  const { data, width, height, channels, maxValue, encoding, colorSpace, bayer, blackLevel, warnings } =
    source ?? ({} as ImageInput);
  const kind = source === undefined ? undefined : typeof source === 'object' ? 'an object' : source;
  return useMemo(() => {
    if (kind === undefined) return {};
    if (data?.length > 0 && width > 0 && height > 0) {
      return { output: { data, width, height, channels, maxValue, encoding, colorSpace, bayer, blackLevel, warnings } };
    }
    return { error: invalidOption('image', kind, 'a File, a Blob or a decoded picture, { data, width, height }') };
  }, [kind, data, width, height, channels, maxValue, encoding, colorSpace, bayer, blackLevel, warnings]);
}

/** Where no edge was found, the reader still needs a region to move. */
function middleOf(image: ImageInput): Region {
  const side = Math.min(image.width, image.height) / 4;
  return centredOn(image, { x: image.width / 2, y: image.height / 2 }, { width: side, height: side });
}
