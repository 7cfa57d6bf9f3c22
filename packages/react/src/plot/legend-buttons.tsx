import type { Figure } from '@mtf-kit/plot';
import type { ReactElement } from 'react';
import { over, PLAIN_BUTTON } from './styles.js';

interface LegendButtonsProps {
  figure: Figure;
  hidden: readonly string[];
  onHiddenChange: (hidden: string[]) => void;
  onMore: () => void;
}

/** Real buttons over a legend's entries. The legend itself is in the picture, so that an export has it too. */
export function LegendButtons({ figure, hidden, onHiddenChange, onMore }: LegendButtonsProps): ReactElement | null {
  if (!figure.legend?.length) return null;
  const toggle = (label: string): void =>
    onHiddenChange(hidden.includes(label) ? hidden.filter((other) => other !== label) : [...hidden, label]);
  return (
    <div role="group" aria-label="Legend">
      {figure.legend.map(({ label, action, box }) => (
        <button
          key={action === 'toggle' ? `curve ${label}` : action}
          type="button"
          title={label}
          aria-label={label}
          aria-pressed={action === 'toggle' ? !hidden.includes(label) : undefined}
          onClick={() => (action === 'toggle' ? toggle(label) : onMore())}
          style={{ ...PLAIN_BUTTON, ...over(box, figure) }}
        />
      ))}
    </div>
  );
}
