import { mergeWarnings, type Assumption, type ChartRegions, type Curve, type MtfWarning } from '@mtf-kit/core';
import type { Header } from '@mtf-kit/io';
import type * as Plot from '@mtf-kit/plot';

export interface Table {
  caption?: string;
  columns: readonly string[];
  rows: readonly (readonly string[])[];
  /** How many columns, from the left, hold words rather than numbers. Default 1. */
  textColumns?: number;
}

/** A figure that is drawn only if it is written. */
export interface Drawing {
  /** Ends the file's name, as 'mtf' does in lens-mtf.svg. */
  name: string;
  /** Is handed the plot package, so that a run with no plots never loads it. */
  draw(plot: typeof Plot, title: string): Plot.Figure;
}

/** What a command has to say of one input, from which the terminal's text, JSON, files and HTML are all made. */
export interface Report {
  title: string;
  /** Starts the names of its files. Default: the input's name less its extension. */
  stem?: string;
  /** The input, as the user named it. */
  file?: string;
  /** What the input says of its lens. */
  header?: Header;
  /** A prescription's own focal length in mm, by which angles are converted unless --efl gives another. */
  efl?: number;
  curves: readonly Curve[];
  warnings: readonly MtfWarning[];
  assumed?: readonly Assumption[];
  /** The options that were given and had no use. */
  ignored?: readonly string[];
  facts?: readonly (readonly [name: string, value: string])[];
  tables: readonly Table[];
  /** Sentences that follow the tables. */
  notes?: readonly string[];
  drawings: readonly Drawing[];
  /** Those of a chart's facts, tables and drawings that still belong beside a verdict. */
  survey?: Required<Pick<Report, 'facts' | 'tables' | 'drawings'>>;
  /** Where a photograph was measured. */
  regions?: ChartRegions;
  /** The verdict, where there was a specification. */
  pass?: boolean;
  /** More keys for the JSON. */
  data?: Readonly<Record<string, unknown>>;
}

/** A report with more facts, data and whatever else `additions` hold. */
export function extendReport(report: Report, ...additions: Partial<Report>[]): Report {
  const parts = [report, ...additions];
  return {
    ...report,
    curves: parts.flatMap(({ curves = [] }) => curves),
    warnings: mergeWarnings(...parts.map(({ warnings }) => warnings)),
    assumed: parts.flatMap(({ assumed = [] }) => assumed),
    ignored: [...new Set(parts.flatMap(({ ignored = [] }) => ignored))],
    facts: parts.flatMap(({ facts = [] }) => facts),
    tables: parts.flatMap(({ tables = [] }) => tables),
    drawings: parts.flatMap(({ drawings = [] }) => drawings),
    data: Object.assign({}, ...parts.map(({ data }) => data)) as Report['data'],
  };
}
