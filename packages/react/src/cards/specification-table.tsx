import {
  judgeCurves,
  type Check,
  type Curve,
  type JudgeOptions,
  type Mtf,
  type SpecificationPoint,
  type Verdict,
} from '@mtf-kit/core';
import type { NumberFormat, PlainCurve } from '@mtf-kit/plot';
import { useMemo, useState, type CSSProperties, type ReactElement } from 'react';
import { attributesOf, type CardAttributes } from '../ui/attributes.js';
import { Notes } from '../ui/notes.js';
import { LINK_BUTTON, UNSEEN } from '../ui/styles.js';
import { useReport } from '../ui/use-report.js';
import { useStable } from '../ui/use-stable.js';
import { useWords, type Localized, type Words } from '../ui/words.js';

export const TABLE_STRINGS = {
  tablePass: 'Passes: {passed} of {count} checks',
  tableFail: 'Fails: {failed} of {count} checks',
  tableEmpty: 'No data to judge',
  tableCurve: 'Curve',
  tableField: 'field {from} to {to}',
  tableNoCurve: 'No curve',
  tableNoValue: 'no value',
  cellPass: 'passes',
  cellFail: 'fails',
  cellMarginal: 'marginal',
  tableShowAll: 'Show all {count} curves',
  tableShowFewer: 'Show the first {count}',
  tableNotes: 'Notes',
  tableNote: '{name}: {message}',
  tableSkipped: 'Not judged',
  tableWarnings: 'Warnings',
  tableError: 'Cannot judge',
};

type TableWords = Words<typeof TABLE_STRINGS>;
type Judged = Curve | Mtf | PlainCurve;

/** The options of `judgeCurves` are props too. */
export interface SpecificationTableProps extends JudgeOptions, Localized<typeof TABLE_STRINGS>, CardAttributes {
  /** The curves of one lens. An Mtf stands for its x and y slices, and null or undefined for data that is yet to come. */
  data: Judged | readonly (Judged | null | undefined)[] | null | undefined;
  specification: readonly SpecificationPoint[];
  /** How frequencies are written: a d3-format specifier, or a function. */
  xformat?: NumberFormat;
  /** How values and limits are written. Default: three decimals, or more where a failing value would look like its limit. */
  yformat?: NumberFormat;
  /** How many rows are shown until the reader asks for all. Default: all. */
  maxRows?: number;
  /** Whether the curves' warnings are listed. Default true. */
  warnings?: boolean;
  /** Called with each verdict that is shown, and with undefined when there is none any more. */
  onVerdict?: (verdict: Verdict | undefined) => void;
  /** Called when the data or the specification is refused. The message is shown too. */
  onError?: (error: Error) => void;
}

const RULE = '1px solid #8884';
const ROOT: CSSProperties = { display: 'grid', gridTemplateColumns: 'minmax(0, 1fr)', gap: 8, alignContent: 'start' };
const TABLE: CSSProperties = { width: '100%', borderCollapse: 'collapse', fontSize: '0.85em', color: 'inherit' };
const CELL: CSSProperties = {
  padding: '3px 6px',
  borderBottom: RULE,
  textAlign: 'end',
  fontVariantNumeric: 'tabular-nums',
};
const NAME: CSSProperties = { ...CELL, paddingInlineStart: 0, textAlign: 'start', overflowWrap: 'break-word' };

function curvesOf(data: SpecificationTableProps['data']): Curve[] {
  return ([data].flat() as (Judged | null | undefined)[]).flatMap((item, i): Curve[] => {
    if (item == null) return [];
    if (typeof (item as Mtf).slices !== 'function') {
      return [{ label: String(i + 1), axis: 'frequency', unit: '', ...(item as Partial<Curve>) } as Curve];
    }
    const { x, y } = (item as Mtf).slices();
    return [x, y];
  });
}

/** The verdict, the reason why there is none, or neither where there are no curves. */
export function tryJudging(
  data: SpecificationTableProps['data'],
  specification: readonly SpecificationPoint[],
  options: JudgeOptions,
): { verdict?: Verdict; error?: Error } {
  try {
    const curves = curvesOf(data);
    return curves.length > 0 ? { verdict: judgeCurves(curves, specification, options) } : {};
  } catch (thrown) {
    return { error: thrown as Error };
  }
}

/** Holds curves to a specification, as `judgeCurves` does: a row for each curve, failing ones first, and a column a point. */
export function SpecificationTable(props: SpecificationTableProps): ReactElement {
  const { data, specification, focus, only, include, pitch, pictureHeight, pictureRows, efl } = props;
  const words = useWords(props, TABLE_STRINGS);
  const given = useStable({
    data,
    specification,
    options: { focus, only, include, pitch, pictureHeight, pictureRows, efl },
  });
  const { verdict, error } = useMemo(() => tryJudging(given.data, given.specification, given.options), [given]);
  // Curves that are written anew at each render give an equal verdict, which is no news.
  useReport(useStable(verdict), props.onVerdict);
  useReport(error?.message, () => error && props.onError?.(error));

  const notes = (verdict?.checks ?? []).flatMap(({ label, note, pass, pointIndex }) =>
    note && !pass
      ? words.say('tableNote', {
          name: label ?? headingOf(pointOf(verdict as Verdict, pointIndex), words, props).join(', '),
          message: note,
        })
      : [],
  );
  return (
    <div
      dir={words.dir}
      {...attributesOf(props)}
      style={{ ...ROOT, color: 'var(--mtf-text, currentColor)', ...props.style }}
    >
      {verdict && <Checks verdict={verdict} words={words} formats={props} maxRows={props.maxRows} />}
      {!verdict && !error && <div role="status">{words.say('tableEmpty')}</div>}
      <Notes
        className="mtf-error"
        tone="error"
        title={words.say('tableError')}
        notes={error ? [words.message(error)] : []}
      />
      <Notes className="mtf-notes" title={words.say('tableNotes')} notes={[...new Set(notes)]} />
      <Notes className="mtf-skipped" title={words.say('tableSkipped')} notes={skippedNotes(verdict, words)} />
      <Notes
        className="mtf-warning-list"
        tone="warning"
        title={words.say('tableWarnings')}
        notes={props.warnings === false ? [] : (verdict?.warnings.map(words.message) ?? [])}
      />
    </div>
  );
}

/** A scan has hundreds of curves in other planes. */
const MAX_NAMED = 6;

/** One line for each reason. */
function skippedNotes(verdict: Verdict | undefined, words: TableWords): string[] {
  const { skipped = [] } = verdict ?? {};
  return [...new Set(skipped.map(({ code }) => code))].map((code) => {
    const alike = skipped.filter((curve) => curve.code === code);
    const names = alike.slice(0, MAX_NAMED).map(({ label }) => label);
    if (alike.length > MAX_NAMED) names.push(words.say('more', { count: alike.length - MAX_NAMED }));
    return `${names.join('; ')} (${words.message({ code, message: alike[0].reason })})`;
  });
}

type Formats = Pick<SpecificationTableProps, 'xformat' | 'yformat'>;

/** Every point has a check, if only that no curve answers it. */
function pointOf({ checks }: Verdict, index: number): Check {
  return checks.find(({ pointIndex }) => pointIndex === index) as Check;
}

/** The lines that say what a point asks. */
function headingOf({ frequency, unit, min, orientation, field }: Check, words: TableWords, formats: Formats): string[] {
  const [from, to] = field?.map((end) => (end === Infinity ? '∞' : words.number(end, 6))) ?? [];
  const scope = [orientation && words.say(orientation), field && words.say('tableField', { from, to })];
  return [
    words.quantity(frequency, unit, formats.xformat ?? 6),
    scope.filter(Boolean).join(', '),
    `≥ ${words.number(min, formats.yformat ?? 6)}`,
  ].filter(Boolean);
}

/** The fewest decimals, from three, at which a value does not seem to be on the other side of its limit. */
function decimalsFor(value: number, min: number): number {
  return [3, 4, 5].find((decimals) => Number(value.toFixed(decimals)) >= min === value >= min) ?? 6;
}

/** The mark differs in shape as well as in colour, and the text keeps the page's contrast. */
function Mark({ pass }: { pass: boolean }): ReactElement {
  const color = pass ? 'var(--mtf-pass, #009e73)' : 'var(--mtf-fail, #e0382c)';
  return (
    <svg
      aria-hidden
      width="0.9em"
      height="0.9em"
      viewBox="0 0 12 12"
      style={{ display: 'inline', verticalAlign: '-0.1em' }}
    >
      <path d={pass ? 'M1.5,6.5L4.5,10L10.5,2' : 'M2,2L10,10M10,2L2,10'} fill="none" stroke={color} strokeWidth={2} />
    </svg>
  );
}

function Cell({
  check,
  words,
  formats,
}: {
  check: Check | undefined;
  words: TableWords;
  formats: Formats;
}): ReactElement {
  if (!check) return <td style={CELL}>–</td>;
  const { value, min, pass, marginal } = check;
  return (
    <td
      style={{
        ...CELL,
        position: 'relative',
        whiteSpace: 'nowrap',
        ...(!pass && { fontWeight: 700, background: '#e0382c1c' }),
      }}
    >
      {marginal && <span style={{ fontWeight: 400, fontSize: '0.85em' }}>{words.say('cellMarginal')} </span>}
      <bdi>
        {value === null
          ? words.say('tableNoValue')
          : words.number(value, formats.yformat ?? `.${decimalsFor(value, min)}f`)}
      </bdi>{' '}
      <Mark pass={pass} />
      <span style={UNSEEN}> {words.say(pass ? 'cellPass' : 'cellFail')}</span>
    </td>
  );
}

interface ChecksProps {
  verdict: Verdict;
  words: TableWords;
  formats: Formats;
  maxRows: number | undefined;
}

function Checks({ verdict, words, formats, maxRows = Infinity }: ChecksProps): ReactElement {
  const [showsAll, setShowsAll] = useState(false);
  const { checks, pass } = verdict;
  const columns = [...new Set(checks.map(({ pointIndex }) => pointIndex))].sort((a, b) => a - b);
  const byCurve = new Map<number | null, Check[]>();
  for (const check of checks) byCurve.set(check.curveIndex, [...(byCurve.get(check.curveIndex) ?? []), check]);
  const passes = (row: Check[]): boolean => row.every((check) => check.pass);
  const rows = [...byCurve.values()].sort((a, b) => Number(passes(a)) - Number(passes(b)));
  const failed = checks.filter((check) => !check.pass).length;
  const count = checks.length;
  const headline = words.say(pass ? 'tablePass' : 'tableFail', { count, failed, passed: count - failed });
  return (
    // A table that is wider than its card scrolls, and the keyboard must be able to scroll it.
    <div role="group" aria-label={headline} tabIndex={0} style={{ overflowX: 'auto' }}>
      <table className="mtf-specification" style={TABLE}>
        <caption style={{ textAlign: 'start', fontSize: '1.15em', fontWeight: 600, paddingBottom: 4 }}>
          <Mark pass={pass} /> <span role="status">{headline}</span>
        </caption>
        <thead>
          <tr style={{ verticalAlign: 'bottom' }}>
            <th scope="col" style={NAME}>
              {words.say('tableCurve')}
            </th>
            {columns.map((index) => (
              <th key={index} scope="col" style={CELL}>
                {headingOf(pointOf(verdict, index), words, formats).map((line, i) => (
                  <div key={i} style={i === 0 ? { fontWeight: 600, whiteSpace: 'nowrap' } : { fontWeight: 400 }}>
                    <bdi>{line}</bdi>{' '}
                  </div>
                ))}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {(showsAll ? rows : rows.slice(0, maxRows)).map((row) => (
            <tr key={row[0].curveIndex}>
              <th scope="row" style={{ ...NAME, fontWeight: passes(row) ? 400 : 700 }}>
                <bdi>{row[0].label ?? words.say('tableNoCurve')}</bdi>
              </th>
              {columns.map((index) => (
                <Cell key={index} check={row.find(({ pointIndex }) => pointIndex === index)} {...{ words, formats }} />
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {rows.length > maxRows && (
        <button type="button" onClick={() => setShowsAll(!showsAll)} style={{ ...LINK_BUTTON, fontSize: '0.85em' }}>
          {words.say(showsAll ? 'tableShowFewer' : 'tableShowAll', { count: showsAll ? maxRows : rows.length })}
        </button>
      )}
    </div>
  );
}
