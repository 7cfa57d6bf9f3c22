import { chartRegions, chartZones, type ChartSfr, type ValueRange } from '@mtf-kit/core';
import { useMemo, useState, type CSSProperties, type ReactElement } from 'react';
import { ChartPlot } from '../cards/chart-plot.js';
import { download } from '../ui/download.js';
import { Notes } from '../ui/notes.js';
import { PLAIN_BUTTON } from '../ui/styles.js';
import { SCREEN_ONLY } from '../ui/use-screen-only.js';
import { useStable } from '../ui/use-stable.js';
import type { SlantedEdgeProps } from './props.js';
import type { EdgeWords } from './strings.js';

interface ChartSummaryProps extends Pick<SlantedEdgeProps, 'frequencies' | 'fieldPlots' | 'locale' | 'strings'> {
  chart: ChartSfr;
  words: EdgeWords;
}

const PLOT_HEIGHT = 360;
const ROOT: CSSProperties = {
  flex: '1 1 100%',
  minWidth: 0,
  display: 'grid',
  gridTemplateColumns: 'minmax(0, 1fr)',
  gap: 8,
};
const TABLE: CSSProperties = {
  borderCollapse: 'collapse',
  fontSize: 13,
  color: 'inherit',
  fontVariantNumeric: 'tabular-nums',
};
const CELL: CSSProperties = {
  padding: '2px 10px',
  textAlign: 'end',
  borderBottom: '1px solid #8884',
  whiteSpace: 'nowrap',
};
const NAME: CSSProperties = { ...CELL, paddingInlineStart: 0, textAlign: 'start' };
const PLOTS: CSSProperties = {
  display: 'grid',
  gridTemplateColumns: 'repeat(auto-fit, minmax(min(100%, 340px), 1fr))',
  gap: 12,
};
const BUTTON: CSSProperties = { ...PLAIN_BUTTON, padding: '2px 8px', border: '1px solid #8888', fontSize: 13 };

/** What a chart shows as a whole: which one it is, its zones, what is in doubt, and its plots across the field. */
export function ChartSummary({
  chart,
  words,
  frequencies,
  fieldPlots = false,
  locale,
  strings,
}: ChartSummaryProps): ReactElement {
  const [isOpen, setOpen] = useState<boolean>();
  const name = (key: string): string => words.lookUp(key) ?? key;
  const kinds = [...new Set(chart.passedOver.map(({ kind }) => name(kind)))];
  const saveRegions = (): void => {
    const text = `${JSON.stringify(chartRegions(chart), undefined, 2)}\n`;
    download(new Blob([text], { type: 'application/json' }), 'regions.json');
  };
  // The warnings are listed above the plots, but a picture that leaves the page must take them along.
  const common = {
    data: chart,
    height: PLOT_HEIGHT,
    locale,
    strings,
    warnings: false,
    exportOptions: { warnings: true },
  };
  return (
    <div className="mtf-chart-summary" style={ROOT}>
      <div style={{ fontSize: 13 }}>
        {words.say('edgeChart', { chart: words.lookUp(`pattern.${chart.pattern}`) ?? chart.description })}{' '}
        {kinds.length > 0 && `${words.say('edgePassedOver', { kinds: kinds.join(', ') })} `}
        <button type="button" onClick={saveRegions} style={BUTTON} {...SCREEN_ONLY}>
          {words.say('edgeSaveRegions')}
        </button>
      </div>
      <ZoneTable {...{ chart, words, frequencies }} />
      <Notes
        className="mtf-chart-warnings"
        tone="warning"
        title={words.say('edgeChartWarnings')}
        notes={chart.warnings.map(words.message)}
      />
      <details open={isOpen ?? fieldPlots} onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
        <summary style={{ cursor: 'pointer', fontSize: 13 }}>{words.say('edgeFieldPlots')}</summary>
        {(isOpen ?? fieldPlots) && (
          <div style={PLOTS}>
            <ChartPlot {...common} />
            <ChartPlot {...common} kind="contrast" frequencies={frequencies} />
          </div>
        )}
      </details>
    </div>
  );
}

function ZoneTable({
  chart,
  words,
  frequencies,
}: Pick<ChartSummaryProps, 'chart' | 'words' | 'frequencies'>): ReactElement {
  const wanted = useStable(frequencies);
  const zones = useMemo(() => {
    try {
      return chartZones(chart, wanted);
    } catch (error) {
      return error as Error;
    }
  }, [chart, wanted]);
  if (zones instanceof Error)
    return <Notes className="mtf-error" tone="error" title={words.say('edgeZones')} notes={[words.message(zones)]} />;

  const { unit } = chart.edges[0].sfr;
  const show = (range: ValueRange | undefined, format: string): string =>
    range ? `${words.number(range.median, format)} (${words.number(range.min, format)})` : '–';
  const headings = [
    words.say('edgeZoneEdges'),
    words.say('edgeZoneDoubtful'),
    words.label('mtf50', unit),
    ...zones[0].contrast.map(({ frequency }) => words.say('edgeSfrAt', { frequency: words.quantity(frequency, unit) })),
  ];
  return (
    <div role="group" aria-label={words.say('edgeZones')} tabIndex={0} style={{ overflowX: 'auto' }}>
      <table className="mtf-zones" style={TABLE}>
        <caption style={{ textAlign: 'start' }}>{words.say('edgeZones')}</caption>
        <thead>
          <tr>
            {[words.say('edgeZone'), ...headings].map((heading, i) => (
              <th key={i} scope="col" style={i === 0 ? NAME : CELL}>
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {zones.map(({ zone, edges, doubtful, mtf50, contrast }) => (
            <tr key={zone}>
              <th scope="row" style={NAME}>
                {words.lookUp(`zone.${zone}`)}
              </th>
              {[
                words.number(edges),
                words.number(doubtful),
                show(mtf50, unit === 'cy/px' ? '.3f' : '.1f'),
                ...contrast.map(({ sfr }) => show(sfr, '.2f')),
              ].map((cell, i) => (
                <td key={i} style={CELL}>
                  <bdi>{cell}</bdi>
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
