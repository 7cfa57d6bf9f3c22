import type { CSSProperties, ReactElement } from 'react';
import { PLAIN_BUTTON } from '../ui/styles.js';
import { SCREEN_ONLY } from '../ui/use-screen-only.js';

interface ToolButtonProps {
  text: string;
  label: string;
  /** Left out while there is nothing to do. The button then stays focusable. */
  onClick: (() => void) | undefined;
}

export const TOOL_ROW: CSSProperties = { display: 'flex', flexWrap: 'wrap', alignItems: 'center', fontSize: 12 };

export function ToolButton({ text, label, onClick }: ToolButtonProps): ReactElement {
  const look = { minWidth: 28, height: 24, fontSize: 15, ...(!onClick && { opacity: 0.4, cursor: 'default' }) };
  return (
    <button
      type="button"
      aria-label={label}
      title={label}
      aria-disabled={!onClick}
      onClick={onClick}
      style={{ ...PLAIN_BUTTON, ...look }}
      {...SCREEN_ONLY}
    >
      {text}
    </button>
  );
}
