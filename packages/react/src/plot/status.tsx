import { useEffect, useState, type CSSProperties, type ReactElement } from 'react';
import { FILL, PANEL } from '../ui/styles.js';
import type { PlotWords } from './strings.js';

interface StatusProps {
  error: unknown;
  loading: boolean;
  hasFigure: boolean;
  emptyText: string | undefined;
  words: PlotWords;
}

/** In ms. A result that comes sooner, as each does while a slider is dragged, would only make the note flicker. */
const PATIENCE = 400;

const CENTRED: CSSProperties = {
  ...FILL,
  display: 'flex',
  alignItems: 'center',
  justifyContent: 'center',
  padding: 12,
  fontSize: 13,
  overflowWrap: 'anywhere',
  pointerEvents: 'none',
};
const ALERT: CSSProperties = {
  ...PANEL,
  maxWidth: 480,
  padding: '8px 12px',
  borderInlineStart: '4px solid var(--mtf-fail, #e0382c)',
  pointerEvents: 'auto',
};

function Updating({ text }: { text: string }): ReactElement {
  const [isLate, setLate] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setLate(true), PATIENCE);
    return () => clearTimeout(timer);
  }, []);
  return (
    <div role="status" style={{ position: 'absolute', top: 0, insetInlineStart: 6, fontSize: 11, lineHeight: '24px' }}>
      {isLate && text}
    </div>
  );
}

export function toError(thrown: unknown, words: PlotWords): Error {
  // An error that has crossed from a worker or a server may be a plain object.
  const message: unknown = (thrown as Error).message ?? thrown;
  if (typeof message !== 'string' || !message) return new Error(words.say('loadFailed'));
  return thrown instanceof Error ? thrown : new Error(message);
}

/** Says why there is no plot, or why the one on screen is out of date. */
export function Status({ error, loading, hasFigure, emptyText, words }: StatusProps): ReactElement | null {
  if (error) {
    return (
      <div style={CENTRED}>
        <div role="alert" style={ALERT}>
          <bdi>{words.message(toError(error, words))}</bdi>
        </div>
      </div>
    );
  }
  if (hasFigure) return loading ? <Updating text={words.say('updating')} /> : null;
  return (
    <div role="status" style={{ ...CENTRED, border: '1px dashed #8888', borderRadius: 4 }}>
      {loading ? words.say('loading') : (emptyText ?? words.say('empty'))}
    </div>
  );
}
