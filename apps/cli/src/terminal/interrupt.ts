import { setImmediate as nextTurn } from 'node:timers/promises';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/**
 * Does some work that Ctrl-C can end only where it awaits, and only after `tidy`. The process then dies of the signal,
 * as a shell expects. Outside such work Ctrl-C acts at once, even in the middle of a long computation.
 */
export async function withTidyExit<T>(work: () => T | Promise<T>, tidy?: () => void): Promise<T> {
  const release = (): void => SIGNALS.forEach((signal) => process.off(signal, die));
  const die = (signal: NodeJS.Signals): void => {
    tidy?.();
    release();
    process.kill(process.pid, signal);
  };
  SIGNALS.forEach((signal) => process.on(signal, die));
  try {
    return await work();
  } finally {
    // A signal that came during the work is delivered within one whole turn of the event loop.
    await nextTurn();
    await nextTurn();
    release();
  }
}
