import { mergeWarnings } from '@mtf-kit/core';
import type { Report } from './report.js';

/** A report with more facts, data and whatever else `additions` hold. */
export function extendReport(report: Report, ...additions: Partial<Report>[]): Report {
  const parts = [report, ...additions];
  return {
    ...report,
    curves: parts.flatMap(({ curves = [] }) => curves),
    warnings: mergeWarnings(...parts.map(({ warnings }) => warnings)),
    facts: parts.flatMap(({ facts = [] }) => facts),
    tables: parts.flatMap(({ tables = [] }) => tables),
    drawings: parts.flatMap(({ drawings = [] }) => drawings),
    data: Object.assign({}, ...parts.map(({ data }) => data)) as Report['data'],
  };
}
