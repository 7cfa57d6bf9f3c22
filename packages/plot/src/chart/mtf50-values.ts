import { invalidOption, type ChartEdge, type ChartSfr } from '@mtf-kit/core';
import type { Words } from '../figure/words.js';

/** An edge whose SFR falls to 0.5. */
export type RatedEdge = ChartEdge & { mtf50: number };

/** The edges that have an MTF50, and what to call it. */
export function ratedEdges(chart: ChartSfr, words: Words): { edges: RatedEdge[]; label: string } {
  if (chart?.kind !== 'chart') throw invalidOption('chart', chart, 'a result of chartSfr');
  return {
    edges: chart.edges.filter((edge): edge is RatedEdge => edge.mtf50 !== undefined),
    label: words.label('mtf50', chart.edges[0].sfr.unit),
  };
}
