import { checkChoice, checkOptions, invalidOption } from '@mtf-kit/core';
import { interpretGesture, type Figure, type View } from '@mtf-kit/plot';
import { useEffect, useRef, useState, type CSSProperties, type ReactElement, type RefObject } from 'react';
import { PANEL, PLAIN_BUTTON } from '../ui/styles.js';
import { SCREEN_ONLY } from '../ui/use-screen-only.js';
import type { ExportFormat, ToolbarButton, ToolbarOptions } from './props.js';
import type { PlotWords } from './strings.js';

/** In pixels: the least that a finger can hit (WCAG 2.2, criterion 2.5.8), and the type that goes with it. */
const MIN_HEIGHT = 24;
const MIN_FONT_SIZE = 11;
/** In heights of the toolbar. A narrower plot shows the zoom buttons while it is zoomed, and otherwise those for export. */
const FULL_WIDTH = 9;

/** The key that each zoom button stands for. */
const ZOOM_KEYS = { zoomIn: '+', zoomOut: '-', reset: '0' };
const BUTTONS: readonly ToolbarButton[] = ['zoomIn', 'zoomOut', 'reset', 'svg', 'png', 'csv'];

const isZoom = (button: ToolbarButton): button is keyof typeof ZOOM_KEYS => button in ZOOM_KEYS;

/** The prop `toolbar` in its longest form, or undefined for none. */
export function readToolbar(toolbar: unknown): ToolbarOptions | undefined {
  if (typeof toolbar === 'boolean') return toolbar ? {} : undefined;
  const options = Array.isArray(toolbar)
    ? { buttons: toolbar }
    : typeof toolbar === 'string'
      ? { show: toolbar }
      : toolbar;
  checkOptions('toolbar', options, ['show', 'buttons']);
  const { show = 'always', buttons } = options as ToolbarOptions;
  checkChoice('toolbar.show', show, ['always', 'hover']);
  if (buttons && !Array.isArray(buttons)) throw invalidOption('toolbar.buttons', buttons, 'an array');
  for (const button of buttons ?? []) checkChoice('a button of the toolbar', button, BUTTONS);
  return buttons?.length === 0 ? undefined : { show, buttons };
}

/** In pixels, for a plot whose type has this size. */
export function toolbarHeight(fontSize = 0): number {
  return Math.max(MIN_HEIGHT, Math.round(1.5 * fontSize));
}

/** Whether the pointer or the focus is in an element's parent. */
function useAttention(ref: RefObject<HTMLElement | null>, isWanted: boolean): boolean {
  const [hasAttention, setAttention] = useState(false);
  useEffect(() => {
    const plot = ref.current?.parentElement;
    if (!plot || !isWanted) return undefined;
    // A click leaves the focus in the plot too, and that must not hold the toolbar open. A tap leaves `:hover` behind.
    const update = (): void => setAttention(plot.matches(':hover') || !!plot.querySelector(':focus-visible'));
    const types = ['mouseenter', 'mouseleave', 'focusin', 'focusout', 'keyup'];
    for (const type of types) plot.addEventListener(type, update);
    update();
    return () => types.forEach((type) => plot.removeEventListener(type, update));
  }, [ref, isWanted]);
  return hasAttention;
}

interface ToolbarProps extends ToolbarOptions {
  figure: Figure;
  words: PlotWords;
  height: number;
  /** Left out where the plot cannot zoom. */
  onViewChange: ((view: View | null) => void) | undefined;
  onSave: (format: ExportFormat) => void;
}

export function Toolbar({ figure, words, height, show, buttons, onViewChange, onSave }: ToolbarProps): ReactElement {
  const bar = useRef<HTMLDivElement>(null);
  const floats = show === 'hover';
  const isShown = useAttention(bar, floats) || !floats;
  const fontSize = Math.max(MIN_FONT_SIZE, Math.round(0.5 * height) - 1);
  const look: CSSProperties = { ...PLAIN_BUTTON, minWidth: height, height, padding: '0 5px', whiteSpace: 'nowrap' };

  const zoomButton = (button: keyof typeof ZOOM_KEYS): ReactElement => {
    const view = interpretGesture(figure, { type: 'key', key: ZOOM_KEYS[button] })?.view ?? null;
    // A disabled button would drop the focus of the reader who has just pressed it.
    const isIdle = !view && !figure.plane?.zoomed;
    const label = words.say(button === 'reset' ? 'resetZoom' : button);
    return (
      <button
        key={button}
        type="button"
        aria-label={label}
        title={button === 'zoomIn' ? `${label} (${words.say('zoomHint')})` : label}
        aria-disabled={isIdle}
        onClick={() => isIdle || onViewChange?.(view)}
        style={{
          ...look,
          ...(button !== 'reset' && { fontSize: fontSize + 4 }),
          ...(isIdle && { opacity: 0.4, cursor: 'default' }),
        }}
      >
        {{ zoomIn: '+', zoomOut: '−', reset: words.say('reset') }[button]}
      </button>
    );
  };
  const exportButton = (format: ExportFormat): ReactElement => {
    const label = words.say('export', { format: words.say(format) });
    return (
      <button key={format} type="button" aria-label={label} title={label} onClick={() => onSave(format)} style={look}>
        {words.say(format)}
      </button>
    );
  };

  const able = (buttons ?? BUTTONS).filter((button) => (isZoom(button) ? onViewChange && figure.plane : true));
  const isCrowded = !buttons && figure.width < FULL_WIDTH * height && able.some(isZoom);
  const shown = isCrowded ? able.filter((button) => isZoom(button) === figure.plane?.zoomed) : able;
  const style: CSSProperties = {
    // Over the figure it needs a ground of its own. Unseen, it can still take the focus, which brings it back.
    ...(floats && { ...PANEL, padding: 0, zIndex: 1 }),
    ...(!isShown && { opacity: 0, pointerEvents: 'none' }),
    position: 'absolute',
    top: 0,
    insetInlineEnd: 14,
    display: 'flex',
    fontSize,
    lineHeight: 1,
  };
  return (
    <div ref={bar} className="mtf-toolbar" role="group" aria-label={words.say('tools')} style={style} {...SCREEN_ONLY}>
      {shown.flatMap((button, i) => [
        i > 0 && isZoom(button) !== isZoom(shown[i - 1]) && (
          <span key={i} style={{ margin: 6, borderLeft: '1px solid', opacity: 0.3 }} />
        ),
        isZoom(button) ? zoomButton(button) : exportButton(button),
      ])}
    </div>
  );
}
