import { invalidOption, type ChartSfr, type EdgeSfr, type ImageInput, type Region } from '@mtf-kit/core';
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
  pending: boolean;
}

/** Decodes a photograph, finds its edges, and measures the `chosen` region, or else the edge nearest the centre. */
export function usePhotograph(
  source: Blob | ImageInput | undefined,
  chosen: Region | undefined,
  { pitch, gamma, standard, fitOrder, maxBytes, maxPixels, worker = true }: SlantedEdgeProps,
): Photograph {
  const file = isBlob(source) ? source : undefined;
  const decoding = useFileJob('decode', file && { file, options: { maxBytes, maxPixels } }, worker);
  const given = useDecoded(isBlob(source) ? undefined : source);
  const decoded = file ? (decoding.pending ? undefined : decoding) : given;
  const image = decoded?.output;

  const options = { pitch, gamma, standard, fitOrder };
  const search = useFileJob('chart', image && { image, options }, worker);
  const isSearched = !!image && isSameData(search.input?.image, image);
  const chart = isSearched ? search.output : undefined;
  const roi = image && (chosen ?? chart?.edges[0].roi ?? (isSearched ? middleOf(image) : undefined));

  const measuring = useFileJob('edge', image && roi && { image, options: { ...options, roi } }, worker);
  const measured = isSameData(measuring.input?.image, image) ? measuring : undefined;
  return {
    image,
    chart,
    roi,
    edge: measured?.output,
    error: decoded?.error ?? measured?.error,
    pending: decoding.pending || search.pending || measuring.pending,
  };
}

/** A caller's picture as plain data, which an ImageData is not, or why it is no picture. */
function useDecoded(source: ImageInput | undefined): { output?: ImageInput; error?: Error } {
  const { data, width, height, channels, maxValue, encoding, colorSpace, warnings } = source ?? ({} as ImageInput);
  const kind = source === undefined ? undefined : typeof source === 'object' ? 'an object' : source;
  return useMemo(() => {
    if (kind === undefined) return {};
    if (data?.length > 0 && width > 0 && height > 0) {
      return { output: { data, width, height, channels, maxValue, encoding, colorSpace, warnings } };
    }
    return { error: invalidOption('image', kind, 'a File, a Blob or a decoded picture, { data, width, height }') };
  }, [kind, data, width, height, channels, maxValue, encoding, colorSpace, warnings]);
}

/** Where no edge was found, the reader still needs a region to move. */
function middleOf(image: ImageInput): Region {
  const side = Math.min(image.width, image.height) / 4;
  return centredOn(image, { x: image.width / 2, y: image.height / 2 }, { width: side, height: side });
}
