import { checkInteger } from './check.js';
import { MtfError } from './mtf-error.js';

const MAX_GRID = 8192;

/**
 * Refuses a grid of more than maxGrid × maxGrid samples. `cause` names the options that asked for it.
 * @internal
 */
export function checkGridLimit(width: number, height: number, cause: string, maxGrid: number = MAX_GRID): void {
  if (width * height <= checkInteger('maxGrid', maxGrid, 2) ** 2) return;
  throw new MtfError(
    'limit-exceeded',
    `A grid of ${width} × ${height} (${cause}) is past the limit of ${maxGrid} × ${maxGrid}. Make it smaller, or raise maxGrid.`,
    { option: 'maxGrid', suggested: Math.ceil(Math.sqrt(width * height)) },
  );
}
