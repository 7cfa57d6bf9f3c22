import { mergeWarnings, type MtfWarning } from '@mtf-kit/core';

/** Gathers the warnings of many trials, each of which words them with its own figures, into one for each code. */
export function warningTally(
  nominal: readonly MtfWarning[],
  trials: number,
): { add: (warnings: readonly MtfWarning[]) => void; total: () => readonly MtfWarning[] } {
  const tally = new Map<string, { message: string; count: number }>();
  return {
    add(warnings) {
      const fresh = warnings.filter(({ code }) => !nominal.some((known) => known.code === code));
      for (const [code, message] of new Map(fresh.map(({ code, message }) => [code, message]))) {
        const { count = 0, message: first = message } = tally.get(code) ?? {};
        tally.set(code, { message: first, count: count + 1 });
      }
    },
    total: () =>
      mergeWarnings(
        nominal,
        Array.from(tally, ([code, { message, count }]) => ({
          code,
          message: `In ${count} of ${trials} trials, such as: ${message}`,
        })),
      ),
  };
}
