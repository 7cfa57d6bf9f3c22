import type { Figure } from '@mtf-kit/plot';
import type { ReactElement } from 'react';
import { over, PLAIN_BUTTON } from '../ui/styles.js';
import type { PlotWords } from './strings.js';

interface LegendButtonsProps {
  figure: Figure;
  words: PlotWords;
  hidden: readonly string[];
  onHiddenChange: (hidden: string[]) => void;
  onMore: () => void;
}

/** Real buttons over a legend's entries. The legend itself is in the picture, so that an export has it too. */
export function LegendButtons({
  figure,
  words,
  hidden,
  onHiddenChange,
  onMore,
}: LegendButtonsProps): ReactElement | null {
  const { legend = [], curves = [] } = figure;
  if (legend.length === 0) return null;
  const toggle = (labels: readonly string[], isHidden: boolean): void => {
    // A name that is no curve's label is kept, since its curve may come with the next data. But it may be the name of
    // an Mtf, and to show one slice of that, it has to give way to the labels of the others.
    const isByOwner = isHidden && labels.some((label) => !hidden.includes(label));
    const absent = isByOwner ? [] : hidden.filter((name) => !curves.some(({ curve }) => curve.label === name));
    const others = curves.filter((drawn) => drawn.hidden && !labels.includes(drawn.curve.label));
    onHiddenChange([...absent, ...others.map(({ curve }) => curve.label), ...(isHidden ? [] : labels)]);
  };
  return (
    <div role="group" aria-label={words.say('legend')}>
      {legend.map(({ label, name, labels, hidden: isHidden, action, box }) => (
        <button
          key={action === 'toggle' ? `${label}: ${labels.join()}` : action}
          type="button"
          title={name}
          aria-label={name}
          aria-pressed={action === 'toggle' ? !isHidden : undefined}
          onClick={() => (action === 'toggle' ? toggle(labels, isHidden) : onMore())}
          style={{ ...PLAIN_BUTTON, ...over(box, figure) }}
        />
      ))}
    </div>
  );
}
