import { mergeWarnings, type MtfWarning } from '@mtf-kit/core';

/** Gathers the warnings of many trials, each of which words them with its own figures, into one for each code. */
export function warningTally(
  nominal: readonly MtfWarning[],
  trials: number,
): { add: (warnings: readonly MtfWarning[]) => void; total: () => readonly MtfWarning[] } {
  const tally = new Map<string, { example: MtfWarning; count: number }>();
  return {
    add(warnings) {
      const fresh = warnings.filter(({ code }) => !nominal.some((known) => known.code === code));
      for (const [code, warning] of new Map(fresh.map((each) => [each.code, each]))) {
        const { count = 0, example = warning } = tally.get(code) ?? {};
        // The cure must serve the worst trial.
        const isWorse = Number(warning.suggested) > Number(example.suggested);
        tally.set(code, { example: isWorse ? warning : example, count: count + 1 });
      }
    },
    total: () =>
      mergeWarnings(
        nominal,
        Array.from(tally.values(), ({ example, count }) => ({
          ...example,
          message: `In ${count} of ${trials} trials, such as: ${example.message}`,
        })),
      ),
  };
}
