export interface Progress {
  /** Draws the bar, with this many done. */
  show(done: number): void;
  /** Clears the bar's line, until the next `show`. Call it before printing anything. */
  hide(): void;
}

/** A progress bar on standard error. There is none for a single item, nor in a log. */
export async function progressBar(total: number, noun: string): Promise<Progress> {
  if (total < 2 || !process.stderr.isTTY || process.env.TERM === 'dumb') {
    return { show: () => undefined, hide: () => undefined };
  }
  const { SingleBar, Presets } = (await import('cli-progress')).default;
  // Wrapping stays on and the cursor visible, so that the terminal is sound however the process ends.
  const options = { barsize: 24, linewrap: true, clearOnComplete: true, stream: process.stderr };
  const bar = new SingleBar(
    { ...options, format: `{bar} {percentage}%  {value}/{total} ${noun}` },
    Presets.shades_classic,
  );
  let isShown = false;
  return {
    show(done) {
      if (isShown) bar.update(done);
      else bar.start(total, done);
      isShown = true;
    },
    hide() {
      bar.stop();
      isShown = false;
    },
  };
}
