import type { Remedy, SpecificationPoint } from '@mtf-kit/core';
import { useMemo, useState, type CSSProperties, type ReactElement, type ReactNode } from 'react';
import { isSameData } from '../compute/plain-data.js';
import type { FileSource } from '../file/read-job.js';
import { useMtfFile, type UseMtfFileOptions, type UseMtfFileResult } from '../file/use-mtf-file.js';
import { attributesOf, type CardAttributes } from '../ui/attributes.js';
import { DROP_OUTLINE, FileChooser, useFileDrop } from '../ui/file-chooser.js';
import { Notes } from '../ui/notes.js';
import { useControllable } from '../ui/use-controllable.js';
import { useReport } from '../ui/use-report.js';
import { useStable } from '../ui/use-stable.js';
import { useWords, type Localized } from '../ui/words.js';
import { FilePlots, type ViewerPlotProps } from './file-plots.js';
import { Questions, withQuestions, type Question } from './questions.js';
import { SpecificationTable, tryJudging } from './specification-table.js';
import { VIEWER_STRINGS, type ViewerWords } from './viewer-strings.js';

export interface MtfViewerProps extends Localized<typeof VIEWER_STRINGS>, CardAttributes {
  /** Sets the file: a File, its bytes or its text. Default: the reader's choice. */
  file?: FileSource | null;
  /** The file that is shown until the reader gives another. Default: none. */
  defaultFile?: FileSource | null;
  /** Called with the file that the reader drops or chooses. */
  onFileChange?: (file: File) => void;
  /** Options of `useMtfFile`, for every file. The reader's answers go before them, and lapse with the file. */
  options?: UseMtfFileOptions;
  /** Points to mark on the plots, and to judge the curves by in a table. */
  specification?: readonly SpecificationPoint[];
  /**
   * Props of the plots of curves. The maps take `height`, `fontSize`, `toolbar`, `interactive` and `exportOptions`,
   * and the table takes `judge` and what a conversion of units needs.
   */
  plotProps?: ViewerPlotProps;
  /** Called with each result that is shown, and with undefined when there is none any more. */
  onRead?: (result: UseMtfFileResult | undefined) => void;
  /** Called when a file or an option is refused. The message is shown too. */
  onError?: (error: Error) => void;
  /** Makes more to show under the plots, from each result. */
  children?: (result: UseMtfFileResult) => ReactNode;
}

/** What a reader has been asked about one file, and has answered. */
interface Interview {
  file: FileSource | null;
  /** Counts the files, so that each gets new inputs. */
  count: number;
  questions: readonly Question[];
  answers: Record<string, unknown>;
}

/** A longer table would push the plots out of sight. */
const MAX_ROWS = 12;

const ROOT: CSSProperties = {
  display: 'grid',
  gridTemplateColumns: 'minmax(0, 1fr)',
  alignContent: 'start',
  gap: 12,
  color: 'var(--mtf-text, currentColor)',
};

/**
 * Shows any file that `read` knows: its plots, its warnings, what was assumed, and an input for each thing that the file
 * leaves unsaid. The file is read in a Web Worker, and nothing is uploaded.
 */
export function MtfViewer(props: MtfViewerProps): ReactElement {
  const { locale, strings, plotProps } = props;
  const words = useWords(props, VIEWER_STRINGS);
  const specification = useStable(props.specification);
  const [file, setFile] = useControllable<FileSource | null, File>(
    props.file,
    props.defaultFile ?? null,
    props.onFileChange,
  );
  const [dropHandlers, isOver] = useFileDrop(setFile);

  const [kept, setInterview] = useState<Interview>({ file, count: 0, questions: [], answers: {} });
  const interview = isSameData(kept.file, file) ? kept : { file, count: kept.count + 1, questions: [], answers: {} };
  const { answers } = interview;
  const given = Object.entries(answers).filter(([, value]) => value !== undefined);
  const options: UseMtfFileOptions = { ...props.options, ...Object.fromEntries(given) };
  const result = useMtfFile(file, options);
  const { curves, warnings, assumed, ignored, error, pending } = result;
  const isRead = result.format !== undefined;

  const { judge, pitch = options.pitch, pictureHeight, pictureRows, efl } = plotProps ?? {};
  const judging = useStable({ ...judge, pitch, pictureHeight, pictureRows, efl });
  const judged = useMemo(
    () => specification && tryJudging(curves, specification, judging),
    [curves, specification, judging],
  );

  // No warning asks for the pitch of a photograph, whose curves are right in cycles a pixel.
  const lacksPitch = (result.photograph && pitch === undefined) || (judged?.error as Remedy)?.option === 'pitch';
  const remedies: Remedy[] = error ? [error as Remedy] : [...warnings, ...(lacksPitch ? [{ option: 'pitch' }] : [])];
  const raised = [...remedies, ...assumed].map(({ option }) => option);
  // An input stays once it has been used, and while a slip in another has the file refused.
  const standing = interview.questions.filter(
    ({ option }) => !isRead || pending || option in answers || raised.includes(option),
  );
  const questions = withQuestions(standing, remedies, assumed);
  if (interview !== kept || !isSameData(questions, kept.questions)) setInterview({ ...interview, questions });
  const answer = (option: string, value: unknown): void =>
    setInterview((last) => ({ ...last, answers: { ...last.answers, [option]: value } }));

  useReport(isRead ? curves : undefined, () => props.onRead?.(isRead ? result : undefined));
  useReport(error, () => error && props.onError?.(error));

  const name = options.name ?? (file as Partial<File> | null)?.name;
  const another = name ? words.say('viewerNamed', { name }) : words.say('viewerAnother');
  // A pitch that the file had no use for still converts the specification.
  const unused = ignored.filter((option) => option !== 'pitch' || !specification);
  return (
    <div
      role="group"
      aria-label={words.say('viewer')}
      aria-busy={pending}
      dir={words.dir}
      {...attributesOf(props)}
      {...dropHandlers}
      style={{ ...ROOT, ...(isOver && DROP_OUTLINE), ...props.style }}
    >
      <FileChooser
        isLarge={file === null}
        text={file === null ? words.say('viewerInvitation') : another}
        onFile={setFile}
      />
      {pending && !isRead && !error && <div role="status">{words.say('viewerReading')}</div>}
      {(result.header ?? result.efl) && <Header result={result} words={words} />}
      <Questions
        key={interview.count}
        atFault={(error as Remedy)?.option}
        onAnswer={answer}
        {...{ questions, words }}
      />
      <Notes
        className="mtf-error"
        tone="error"
        title={words.say('viewerError')}
        notes={error ? [words.message(error)] : []}
      />
      <Notes
        className="mtf-warning-list"
        tone="warning"
        title={words.say('viewerWarnings')}
        notes={warnings.map(words.message)}
      />
      {isRead && specification && (
        <SpecificationTable
          data={curves}
          warnings={false}
          maxRows={MAX_ROWS}
          {...judging}
          {...{ specification, locale, strings }}
        />
      )}
      {isRead && (
        <FilePlots
          key={`plots ${interview.count}`}
          file={result}
          worker={options.worker}
          plotProps={{ locale, strings, pitch, ...plotProps }}
          verdict={judged?.verdict}
          words={words}
        />
      )}
      <Notes className="mtf-assumed" title={words.say('viewerAssumed')} notes={assumed.map(words.assumption)} />
      <Notes
        className="mtf-ignored"
        title={words.say('viewerIgnored')}
        notes={unused.map((option) => words.lookUp(`option.${option}`) ?? option)}
      />
      {isRead && props.children?.(result)}
    </div>
  );
}

/** What the file says of its lens. */
function Header({
  result: { header = {}, efl, fNumber },
  words,
}: {
  result: UseMtfFileResult;
  words: ViewerWords;
}): ReactElement {
  const facts = [
    ['viewerFocalLength', efl && words.quantity(efl, 'mm', 5)],
    ['viewerFNumber', fNumber && words.number(fNumber)],
    ['viewerSerialNumber', header.serialNumber],
    ['viewerDate', header.date],
    ['viewerWavelengths', header.wavelengths?.map((value) => words.quantity(value, 'um', 4)).join('; ')],
  ] as const;
  return (
    <div
      className="mtf-header"
      style={{ display: 'flex', flexWrap: 'wrap', alignItems: 'baseline', gap: '2px 16px', overflowWrap: 'anywhere' }}
    >
      {header.title && <bdi style={{ fontWeight: 600 }}>{header.title}</bdi>}
      {facts.map(
        ([key, text]) =>
          text && (
            <span key={key} style={{ fontSize: '0.85em' }}>
              {words.say(key)}: <bdi>{text}</bdi>
            </span>
          ),
      )}
    </div>
  );
}
