import { BAYER_PATTERNS, FREQUENCY_UNITS, type Assumption, type OptionValue, type Remedy } from '@mtf-kit/core';
import { useId, type CSSProperties, type ReactElement } from 'react';
import type { ViewerWords } from './viewer-strings.js';

/** An option of `read` that the file leaves to its reader. */
export interface Question {
  option: string;
  /** What was taken for want of an answer. */
  assumed?: OptionValue;
  suggested?: OptionValue;
}

/** How an option is entered: by a choice, or as a number, a line of text or files. `words` are offered beside numbers. */
type Field =
  | { type: 'choice'; choices: readonly OptionValue[] }
  | { type: 'number' }
  | { type: 'text'; words?: readonly string[]; parse?: (text: string) => unknown }
  | { type: 'files'; accept: string; load: (files: File[]) => Promise<unknown> };

const choice = (...choices: OptionValue[]): Field => ({ type: 'choice', choices });
const YES_OR_NO = /* @__PURE__ */ choice(true, false);

/** A number, with either decimal mark, or else the text as it is: `read` says what is wrong with it. */
function numberOrWord(text: string): number | string {
  const number = Number(text.replace(',', '.'));
  return Number.isNaN(number) ? text : number;
}

function regionOf(text: string): unknown {
  const [x, y, width, height] = text.split(/[\s,;]+/).map(numberOrWord);
  return { x, y, width, height };
}

/** An option that is not here is entered as a number, or as what its assumed or suggested value is. */
function fieldsOf(): Partial<Record<string, Field>> {
  return {
    as: choice('psf', 'edge', 'wavefront', 'curves'),
    table: choice('curves', 'grid'),
    plane: { type: 'text', words: ['sharpest'] },
    opdUnit: choice('waves', 'nm', 'um'),
    unit: choice(...FREQUENCY_UNITS),
    percent: YES_OR_NO,
    orientation: choice('tangential', 'sagittal', 'x', 'y'),
    decimal: choice('.', ','),
    encoding: { type: 'text', words: ['windows-1252', 'windows-1251', 'shift_jis', 'gbk', 'big5', 'euc-kr'] },
    background: { type: 'text', words: ['auto'] },
    gamma: { type: 'text', words: ['1', '2.2', 'srgb'] },
    surface: choice('mirror', 'wavefront'),
    remove: choice([], ['tilt'], ['power'], ['tilt', 'power']),
    roi: { type: 'text', parse: regionOf },
    standard: YES_OR_NO,
    glass: { type: 'files', accept: '.agf', load: (files) => Promise.all(files.map((file) => file.arrayBuffer())) },
    bayer: choice(...BAYER_PATTERNS),
  };
}

function fieldFor({ option, assumed, suggested }: Question): Field {
  const kind = typeof (suggested ?? assumed ?? 0);
  const inferred: Field = kind === 'boolean' ? YES_OR_NO : { type: kind === 'number' ? 'number' : 'text' };
  return fieldsOf()[option] ?? inferred;
}

/** The limits are the page's to set, and not its reader's. */
const NEVER_ASKED = ['name', 'maxBytes', 'maxPixels', 'maxGrid'];

/** Adds a question for each option that an error, a warning or an assumption names. Those asked already keep their place. */
export function withQuestions(
  asked: readonly Question[],
  remedies: readonly Remedy[],
  assumed: readonly Assumption[],
): Question[] {
  const questions = new Map(asked.map((question) => [question.option, question]));
  const add = (option: string | undefined, facts: Omit<Question, 'option'>): void => {
    if (option && !NEVER_ASKED.includes(option)) questions.set(option, { ...questions.get(option), option, ...facts });
  };
  for (const { option, suggested } of remedies) add(option, suggested === undefined ? {} : { suggested });
  for (const { option, value } of assumed) add(option, { assumed: value });
  return [...questions.values()];
}

const FORM: CSSProperties = { display: 'flex', flexWrap: 'wrap', gap: '8px 16px', fontSize: '0.85em' };
/** The list of a select is drawn by the system, which may not know that the page is dark. */
const OPTION: CSSProperties = { color: 'CanvasText', background: 'Canvas' };
const INPUT: CSSProperties = {
  boxSizing: 'border-box',
  width: '14em',
  maxWidth: '100%',
  minHeight: 28,
  padding: '2px 6px',
  border: '1px solid #888',
  borderRadius: 4,
  background: 'none',
  color: 'inherit',
  font: 'inherit',
};

interface AnswerProps {
  question: Question;
  /** Whether the file was refused over this option. */
  isAtFault: boolean;
  words: ViewerWords;
  /** Is given undefined for an answer that is taken back. */
  onAnswer: (option: string, value: unknown) => void;
}

/** One input. It keeps its own text, since what is typed is often no value yet. */
function Answer({ question, isAtFault, words, onAnswer }: AnswerProps): ReactElement {
  const { option, assumed, suggested } = question;
  const id = useId();
  const field = fieldFor(question);
  const named = (key: string, fallback: string): string => words.lookUp(key) ?? fallback;
  const show = (value: OptionValue): string => {
    if (typeof value === 'object') return value.map(show).join(', ') || named('choice.none', '');
    return typeof value === 'number' ? words.number(value, 6) : named(`choice.${value}`, String(value));
  };
  const hints = [
    suggested !== undefined && words.say('viewerSuggested', { value: show(suggested) }),
    assumed !== undefined && words.say('viewerTaken', { value: show(assumed) }),
  ].filter(Boolean);
  const common = { id, name: option, 'aria-invalid': isAtFault || undefined, style: INPUT };

  const input = (): ReactElement => {
    if (field.type === 'choice') {
      const pick = (text: string): unknown => field.choices.find((each) => textOf(each) === text);
      return (
        <select {...common} onChange={({ target }) => onAnswer(option, pick(target.value))}>
          <option value="" style={OPTION}>
            {hints[0] || words.say('viewerUnsaid')}
          </option>
          {field.choices.map((each) => (
            <option key={textOf(each)} value={textOf(each)} style={OPTION}>
              {show(each)}
            </option>
          ))}
        </select>
      );
    }
    if (field.type === 'files') {
      const load = async (files: File[]): Promise<void> =>
        onAnswer(option, files.length > 0 ? await field.load(files) : undefined);
      return (
        <input
          {...common}
          type="file"
          multiple
          accept={field.accept}
          onChange={({ target }) => void load(Array.from(target.files ?? []))}
        />
      );
    }
    const { words: offered, parse = numberOrWord } = field.type === 'text' ? field : {};
    // A browser's own input for numbers gives an empty value for a slip, and the file would be read as if unanswered.
    return (
      <>
        <input
          {...common}
          type="text"
          inputMode={field.type === 'number' ? 'decimal' : undefined}
          autoComplete="off"
          list={offered && `${id}-words`}
          placeholder={hints.join(', ')}
          onChange={({ target }) => onAnswer(option, target.value.trim() ? parse(target.value.trim()) : undefined)}
        />
        {offered && (
          <datalist id={`${id}-words`}>
            {offered.map((word) => (
              <option key={word} value={word} />
            ))}
          </datalist>
        )}
      </>
    );
  };
  return (
    <div style={{ display: 'grid', gap: 2, alignContent: 'end', maxWidth: '100%' }}>
      <label htmlFor={id}>{named(`option.${option}`, option)}</label>
      {input()}
    </div>
  );
}

const textOf = (value: OptionValue): string => String(value) || 'none';

interface QuestionsProps extends Pick<AnswerProps, 'words' | 'onAnswer'> {
  questions: readonly Question[];
  /** The option over which the file was refused. */
  atFault: string | undefined;
}

/** An input for each question. */
export function Questions({ questions, atFault, words, onAnswer }: QuestionsProps): ReactElement | null {
  if (questions.length === 0) return null;
  return (
    <div role="group" aria-label={words.say('viewerQuestions')} className="mtf-questions" style={FORM}>
      {questions.map((question) => (
        <Answer key={question.option} isAtFault={question.option === atFault} {...{ question, words, onAnswer }} />
      ))}
    </div>
  );
}
