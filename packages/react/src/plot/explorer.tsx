import {
  drawOverlay,
  interpretGesture,
  readCursor,
  type Change,
  type Cursor,
  type Figure,
  type View,
} from '@mtf-kit/plot';
import { useRef, useState, type KeyboardEvent, type ReactElement, type ReactNode } from 'react';
import { FILL, over, UNSEEN } from '../ui/styles.js';
import { SCREEN_ONLY } from '../ui/use-screen-only.js';
import { toElement } from './figure-svg.js';
import type { CurvePoint, MapPoint, PlotProps } from './props.js';
import { Readout } from './readout.js';
import type { PlotWords } from './strings.js';
import { useCursor } from './use-cursor.js';
import { isOnControl, usePointers, type Point } from './use-pointers.js';

interface ExplorerProps extends Pick<PlotProps, 'link' | 'cursor' | 'onCursorChange' | 'tooltip'> {
  figure: Figure;
  words: PlotWords;
  /** Pixels at the top of the figure that a toolbar covers. */
  ceiling: number;
  onViewChange: (view: View | null) => void;
  onPointClick: ((point: CurvePoint | MapPoint) => void) | undefined;
  /** The figure's picture. It is made by the parent, so a move of the cursor does not render it again. */
  children: ReactNode;
}

/** What a cursor points at, where there is a value. */
function pointAt(figure: Figure, cursor: Cursor | null | undefined): CurvePoint | MapPoint | undefined {
  const reading = readCursor(figure, cursor);
  const { label, value = NaN } =
    reading?.values.find((each) => each.label === reading.curve) ?? reading?.values[0] ?? {};
  if (!reading || Number.isNaN(value)) return undefined;
  if (figure.grid) return { x: reading.x, y: reading.y ?? 0, value };
  const drawn = figure.curves?.find(({ curve }) => curve.label === label);
  return drawn && { curve: drawn.curve, coord: reading.x, value };
}

/** Puts a cursor and a zoom on a figure, for mouse, touch and keyboard. */
export function Explorer(props: ExplorerProps): ReactElement {
  const { figure, words, ceiling, tooltip, onViewChange, onPointClick, children } = props;
  const stage = useRef<HTMLDivElement>(null);
  const keyTarget = useRef<HTMLDivElement>(null);
  const { cursor, isBorrowed, move } = useCursor(figure, props);
  const [selection, setSelection] = useState<Change['selection']>();
  const [isByKey, setByKey] = useState(false);
  const reading = readCursor(figure, cursor);
  const { nodes, readout } = drawOverlay(figure, reading, selection, { labelled: isBorrowed && tooltip !== false });

  const apply = ({ cursor: moved, view, selection: box }: Change = {}, pointer?: (figure: Figure) => Point): void => {
    if (box !== undefined) setSelection(box);
    if (view || (view === null && figure.plane?.zoomed)) onViewChange(view);
    if (moved === undefined) return;
    setByKey(false);
    move(moved, pointer);
  };
  const choose = (at: Cursor | null | undefined): void => {
    const point = pointAt(figure, at);
    if (point) onPointClick?.(point);
  };
  const pointers = usePointers(stage, figure, apply, choose);

  const onKeyDown = (event: KeyboardEvent): void => {
    const { key, shiftKey: shift } = event;
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (onPointClick && reading && (key === 'Enter' || key === ' ')) {
      event.preventDefault();
      return choose(cursor);
    }
    const change = interpretGesture(figure, { type: 'key', key, shift, cursor });
    if (!change) return;
    event.preventDefault();
    // A zoom by key keeps the cursor at its place in the data, wherever the mouse rests.
    apply({ ...(!isBorrowed && { cursor }), ...change });
    setByKey(true);
  };

  const { width, height, plane } = figure;
  const help = [words.say('keys'), onPointClick && words.say('keysChoose')].filter(Boolean).join(' ');
  return (
    <div
      ref={stage}
      {...pointers}
      onMouseDown={(event) => {
        if (isOnControl(event)) return;
        // The browser would select text, and give the focus to nothing.
        event.preventDefault();
        keyTarget.current?.focus({ preventScroll: true });
      }}
      style={{
        ...FILL,
        // Until there is a zoom to pan, a finger that moves up or down scrolls the page.
        touchAction: plane?.zoomed ? 'none' : 'pan-y',
        cursor: reading ? (onPointClick ? 'pointer' : 'crosshair') : undefined,
      }}
    >
      {children}
      {nodes.length > 0 &&
        toElement(
          { tag: 'svg', attributes: { class: 'mtf-cursor', width, height, 'aria-hidden': 'true' }, children: nodes },
          { style: { ...FILL, pointerEvents: 'none' }, ...SCREEN_ONLY },
        )}
      {plane && (
        <div
          ref={keyTarget}
          role="application"
          tabIndex={0}
          aria-label={`${words.say('plot', { name: figure.grid?.label || plane.y.label })} ${help}`}
          onKeyDown={onKeyDown}
          onBlur={() => apply({ cursor: null })}
          style={{ ...over(plane.frame, figure), pointerEvents: 'none' }}
          {...SCREEN_ONLY}
        />
      )}
      {reading && readout && !isBorrowed && tooltip !== false && (
        <Readout {...{ figure, reading, readout, words, ceiling }} tooltip={tooltip === true ? undefined : tooltip} />
      )}
      {/* Only keys are announced: a linked cursor would have every plot on the page speak at once. */}
      <div aria-live="polite" style={UNSEEN}>
        {isByKey && !isBorrowed && reading?.spoken}
      </div>
    </div>
  );
}
