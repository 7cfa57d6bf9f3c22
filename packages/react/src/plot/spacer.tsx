import type { Figure } from '@mtf-kit/plot';
import type { ReactElement } from 'react';
import { SPACER } from './bare-height.js';

interface SpacerProps {
  isMap: boolean;
  figure: Figure | undefined;
  /** Pixels above the figure. */
  top: number;
  /** False where the page gives the plot a height. */
  isNeeded: boolean;
}

/** That of curves with a legend of one row, so that the page does not jump when they arrive. */
const EMPTY_HEIGHT = 384;

/**
 * Gives a plot a size where its parent has none, and is never seen. A map's height follows its width through CSS: if a
 * script set it, a scroll bar that the height brings and the narrower width takes away could flicker for ever.
 */
export function Spacer({ isMap, figure, top, isNeeded }: SpacerProps): ReactElement {
  const height = isMap ? { aspectRatio: '6 / 5', maxHeight: 440 } : { height: figure?.naturalHeight ?? EMPTY_HEIGHT };
  return (
    // The column asks a parent that shrinks to fit for a width, yet lets any other parent be narrower.
    <div
      style={{
        display: 'grid',
        gridTemplateColumns: `minmax(0, ${isMap ? 480 : 640}px)`,
        maxHeight: '100%',
        overflow: 'hidden',
      }}
    >
      <div
        {...{ [SPACER]: '' }}
        style={{ display: isNeeded ? 'block' : 'none', width: '100%', marginTop: top, ...height }}
      />
    </div>
  );
}
