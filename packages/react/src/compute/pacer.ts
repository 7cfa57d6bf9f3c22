/** The most of the main thread's time that showing results may take. The rest is for input, layout and painting. */
const SHARE = 0.75;
/** In ms. However slow a page is, its plots should still follow a drag. */
const MAX_PERIOD = 100;

/**
 * Spaces out runs by how long the page takes to show their results. A fast page gets one at every frame, and a slow
 * one gets fewer rather than dropping frames.
 */
export class Pacer {
  #lastStart = -Infinity;
  #period = 0;
  #hasShown = false;
  #lastCost = Infinity;
  #wait: ReturnType<typeof setTimeout> | undefined;

  /** Calls `start` at once, or when it is due. It takes the place of one that is waiting. */
  whenDue(start: () => void): void {
    const go = (): void => {
      this.#lastStart = performance.now();
      start();
    };
    this.cancel();
    const left = this.#lastStart + this.#period - performance.now();
    if (left > 0) this.#wait = setTimeout(go, left);
    else go();
  }

  /** Is told that a result has been handed to React. */
  timeShowing(): void {
    const handed = performance.now();
    const measure = (): void => {
      const cost = performance.now() - handed;
      // One slow showing may be a garbage collection, so it takes two in a row to hold results back.
      this.#period = Math.min(MAX_PERIOD, Math.min(cost, this.#lastCost) / SHARE);
      this.#lastCost = cost;
    };
    // The first result also compiles the code that draws it. React's render is queued between the two timers.
    if (this.#hasShown) setTimeout(() => setTimeout(measure));
    this.#hasShown = true;
  }

  cancel(): void {
    clearTimeout(this.#wait);
  }
}
