/** Marks the element, two levels inside a plot, that gives it a height where its parent has none. */
export const SPACER = 'data-mtf-spacer';

/** Those of all plots, kept until the running script ends: a dashboard is then laid out twice, not twice for each plot. */
let heights: Map<Element, number> | undefined;

function measureAll(plot: HTMLElement): Map<Element, number> {
  const spacers = [...(plot.getRootNode() as ParentNode).querySelectorAll<HTMLElement>(`[${SPACER}]`)];
  const plots = [plot, ...spacers.flatMap((spacer) => spacer.parentElement?.parentElement ?? [])];
  // A page that is shorter for a moment forgets how far it was scrolled.
  const scrolled = new Map<Element, number>();
  for (const start of plots) {
    for (let parent = start.parentElement; parent; parent = parent.parentElement)
      scrolled.set(parent, parent.scrollTop);
  }
  const displays = spacers.map(({ style }) => style.display);
  for (const { style } of spacers) style.display = 'none';
  const measured = new Map(plots.map((each) => [each, each.clientHeight]));
  for (const [i, { style }] of spacers.entries()) style.display = displays[i];
  // Reading scrollTop also lays the page out again, so that no resize observer sees it without its spacers.
  for (const [element, top] of scrolled) if (element.scrollTop !== top) element.scrollTo({ top, behavior: 'instant' });
  return measured;
}

/**
 * The height that the page would give a plot if no plot asked for any. A plot that went by its present height alone
 * would hold open a flex item or a grid row that is meant to be smaller.
 */
export function bareHeight(plot: HTMLElement): number {
  if (!heights?.has(plot)) {
    heights = measureAll(plot);
    queueMicrotask(() => (heights = undefined));
  }
  return heights.get(plot) ?? 0;
}
