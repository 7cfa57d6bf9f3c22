import type { Remedy } from './remedy.js';

/** Says that a result could be computed but is suspect. */
export interface MtfWarning extends Remedy {
  /** Stable between releases, unlike the message. */
  readonly code: string;
  /** What is wrong, and the setting that would cure it. */
  readonly message: string;
}

const NONE: readonly MtfWarning[] = /* @__PURE__ */ Object.freeze([]);

/** Joins lists of warnings, keeping the first of any that repeat. */
export function mergeWarnings(...lists: (readonly MtfWarning[] | undefined)[]): readonly MtfWarning[] {
  if (lists.every((list) => !list?.length)) return NONE;
  const merged: MtfWarning[] = [];
  for (const { code, message, option, suggested } of lists.flatMap((list) => list ?? [])) {
    if (!merged.some((kept) => kept.code === code && kept.message === message)) {
      const remedy = { ...(option !== undefined && { option }), ...(suggested !== undefined && { suggested }) };
      merged.push(Object.freeze({ code, message, ...remedy }));
    }
  }
  return Object.freeze(merged);
}
