import { mergeWarnings, type MtfWarning } from './warning.js';
import { invalidOption } from './check.js';

/** Checks and copies the `warnings` option, with which a rebuilt result keeps those that it had. */
export function readWarnings(warnings: readonly MtfWarning[] = []): readonly MtfWarning[] {
  const isWarning = (item?: MtfWarning): boolean => typeof item?.code === 'string' && typeof item.message === 'string';
  if (!Array.isArray(warnings) || !warnings.every(isWarning)) {
    throw invalidOption('warnings', warnings, 'an array of { code, message }');
  }
  return mergeWarnings(warnings);
}
