import { join, parse } from 'node:path';
import type { OutputFlags } from '../flags/output-flags.js';
import type { Report } from '../report/report.js';
import { describeError, showError, showWarning, tell } from './messages.js';
import { plainText } from '../terminal/plain-text.js';
import { reportText } from './text.js';
import { hasReader, print } from '../terminal/streams.js';
import { checkNotMeantAsInput, FileNames } from './file-names.js';
import { errorSection, htmlPage, reportSection, type Section } from './html.js';
import { drawFigures, inlineFigures, reportFiles, reportJson, type Formats, type NamedFigure } from './report-files.js';
import { checkFolder, writeWhole } from './write-whole.js';

export const EXIT = { done: 0, failed: 1, badInput: 2 } as const;
export type ExitStatus = (typeof EXIT)[keyof typeof EXIT];

export const DEFAULT_FOLDER = 'mtf-out';
/** More files than this are counted rather than listed. */
const MOST_LISTED = 12;

export interface OutputOptions {
  /** Whether the exit status is the point of the run. Such a run writes no plots unasked, and ends with a tally. */
  isCheck?: boolean;
}

/** Everything that leaves one run: text or JSON, warnings, errors, files, the HTML report and the exit status. */
export class Output {
  readonly names: FileNames;
  readonly #flags: OutputFlags;
  readonly #isCheck: boolean;
  readonly #folder: string;
  readonly #formats: Formats;
  readonly #page: { path: string; sections: Section[] } | undefined;
  readonly #written: string[] = [];
  readonly #tally = { passed: 0, failed: 0, rejected: 0 };
  #hasPrinted = false;

  /** `inputs` are all the files that the run reads. Refuses at once to write where it could not, or should not. */
  constructor(flags: OutputFlags, inputs: readonly string[], { isCheck = false }: OutputOptions = {}) {
    const { out, format, json, html } = flags;
    const plotsByDefault = out !== undefined || !(json || html !== undefined || isCheck);
    this.names = new FileNames([...inputs, ...(flags.flagFiles ?? [])]);
    this.#flags = flags;
    this.#isCheck = isCheck;
    this.#folder = out ?? DEFAULT_FOLDER;
    this.#formats = format?.filter((name) => name !== 'none') ?? (plotsByDefault ? ['svg'] : []);
    if (this.#formats.length > 0) checkFolder(this.#folder, '--out');
    if (html !== undefined) {
      checkNotMeantAsInput(html, inputs);
      this.#page = { path: this.names.claim(html || join(this.#folder, 'report.html'), '--html'), sections: [] };
    }
  }

  /** Whether nobody would see any more results. */
  get writesNothing(): boolean {
    return !hasReader() && !this.#isCheck && this.#formats.length === 0 && !this.#page;
  }

  /** Prints a report and its warnings, and writes its files. */
  async publish(report: Report): Promise<void> {
    await this.print(report);
    await this.store(report);
  }

  async print(report: Report): Promise<void> {
    this.#tally[report.pass === false ? 'failed' : 'passed']++;
    await print(this.#flags.json ? reportJson(report) : `${this.#hasPrinted ? '\n' : ''}${reportText(report)}`);
    this.#hasPrinted = true;
    for (const warning of report.warnings) showWarning(warning, report.file);
  }

  /** Writes a report's files, and adds it to the HTML page. */
  async store(report: Report): Promise<void> {
    const figures = await this.#draw(report);
    if (this.#page) {
      const { sections } = this.#page;
      sections.push(reportSection(report, await inlineFigures(figures, `figure-${sections.length}`)));
    }
    const files = await reportFiles(report, figures, this.#formats);
    const stem = report.stem ?? parse(report.file ?? report.title).name;
    const paths = this.names.claimSet(
      this.#folder,
      stem,
      files.map(({ ending }) => ending),
    );
    for (const [i, { content }] of files.entries()) await this.write(paths[i], content);
  }

  /** Writes to a path that `names` gave. */
  async write(path: string, content: string | Uint8Array): Promise<void> {
    await writeWhole(path, content);
    this.#written.push(path);
  }

  /** Reports an input that gave no result. */
  reject(file: string, error: unknown): void {
    this.#tally.rejected++;
    showError(error, file);
    this.#page?.sections.push(errorSection(file, describeError(error)));
  }

  /** Writes the HTML page, says what was written, and gives the exit status. */
  async finish(): Promise<ExitStatus> {
    const { passed, failed, rejected } = this.#tally;
    const tally = `${passed} passed, ${failed} failed${rejected > 0 ? `, ${rejected} could not be checked` : ''}`;
    const summary = this.#isCheck && passed + failed + rejected > 1 ? `Files: ${tally}.` : undefined;
    if (this.#page && (passed + failed > 0 || this.#isCheck)) {
      await this.write(this.#page.path, htmlPage(this.#flags.title ?? 'MTF report', summary, this.#page.sections));
    }
    const lines = [...(summary ? [summary] : []), ...this.#writtenLines()];
    if (this.#flags.json) lines.forEach(tell);
    else if (lines.length > 0) await print(`\n${lines.map(plainText).join('\n')}\n`);
    return rejected > 0 ? EXIT.badInput : failed > 0 ? EXIT.failed : EXIT.done;
  }

  /** A figure that one input cannot give is that input's error, and must not stop the others. */
  async #draw(report: Report): Promise<NamedFigure[]> {
    if (!this.#page && !this.#formats.some((name) => name === 'svg' || name === 'png')) return [];
    try {
      return await drawFigures(report, this.#flags.title ?? (report.file ? parse(report.file).base : report.title));
    } catch (error) {
      this.reject(report.file ?? report.title, error);
      return [];
    }
  }

  #writtenLines(): string[] {
    const others = this.#written.filter((path) => path !== this.#page?.path);
    const isLong = others.length > MOST_LISTED;
    const listed = isLong
      ? [`${others.length} files in ${this.#folder}`, ...this.#written.slice(others.length)]
      : this.#written;
    return listed.map((path) => `Wrote ${path}`);
  }
}
