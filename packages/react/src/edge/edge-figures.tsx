import type { EdgeSfr } from '@mtf-kit/core';
import type { CSSProperties, ReactElement } from 'react';
import { Notes } from '../ui/notes.js';
import type { EdgeWords } from './strings.js';

const LIST: CSSProperties = { display: 'flex', flexWrap: 'wrap', gap: '8px 28px', margin: 0, flex: '1 1 100%' };
const VALUE: CSSProperties = { margin: 0, fontSize: 15, fontWeight: 600, fontVariantNumeric: 'tabular-nums' };

function figuresOf(edge: EdgeSfr, words: EdgeWords): [name: string, value: string][] {
  const { sfr, esf, channelShift: shift } = edge;
  const frequency = (value: number | undefined): string =>
    value === undefined
      ? words.say('edgeNotReached')
      : words.quantity(value, sfr.unit, sfr.unit === 'cy/px' ? '.3f' : '.1f');
  const slant = words.say(sfr.orientation === 'y' ? 'edgeSlantFromHorizontal' : 'edgeSlantFromVertical');
  const figures: [string, string][] = [
    [words.say('mtf50'), frequency(edge.mtf50)],
    [words.say('edgeMtf50Peak'), frequency(edge.mtf50Peak)],
    [words.say('edgeMtf30'), frequency(edge.mtf30)],
    [words.say('edgeMtf20'), frequency(edge.mtf20)],
    [words.say('edgeMtf10'), frequency(edge.mtf10)],
    [words.say('edgeAtNyquist'), words.number(edge.mtfNyquist, '.3f')],
    [words.say('edgePeak'), words.number(edge.peak, '.2f')],
    [words.say('edgeOvershoot'), words.number(edge.overshoot, '.1%')],
    [words.say('edgeRise'), words.quantity(edge.rise, esf.unit, '.2f')],
    [slant, `${words.number((edge.angle * 180) / Math.PI, '.1f')}°`],
    [words.say('edgeContrast'), words.number(edge.contrast, '.2f')],
  ];
  if (!shift) return figures;
  const shifts = [shift.red, shift.blue].map((each) => words.number(each, '.2f')).join(', ');
  return [...figures, [words.say('edgeChannelShift'), words.inUnit(shifts, esf.unit)]];
}

/** What is no fault of the measurement, but bears on how to read it. */
function notesOf({ sharpened, badPixels, assumed, ignored }: EdgeSfr, words: EdgeWords): string[] {
  return [
    ...(sharpened ? [words.say('edgeSharpened')] : []),
    ...(badPixels > 0 ? [words.say('edgeBadPixels', { count: badPixels })] : []),
    ...assumed.map(words.assumption),
    ...(ignored.length > 0 ? [words.say('edgeIgnored', { options: ignored.join(', ') })] : []),
  ];
}

/** The numbers of one edge, and what to know in reading them. */
export function EdgeFigures({ edge, words }: { edge: EdgeSfr; words: EdgeWords }): ReactElement {
  return (
    <>
      <dl className="mtf-edge-figures" style={LIST}>
        {figuresOf(edge, words).map(([name, value]) => (
          <div key={name}>
            <dt style={{ fontSize: 12 }}>{name}</dt>
            <dd style={VALUE}>
              <bdi>{value}</bdi>
            </dd>
          </div>
        ))}
      </dl>
      <Notes className="mtf-edge-notes" title={words.say('edgeNotes')} notes={notesOf(edge, words)} />
    </>
  );
}
