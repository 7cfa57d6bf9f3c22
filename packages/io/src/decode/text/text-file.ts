const HEAD_LENGTH = 16_384;

/** A text file, decoded. */
export interface TextFile {
  /** With its line ends as they were saved. */
  raw: string;
  /** With '\n' for every line end. */
  text: string;
  lines: readonly string[];
  /** The start of `text`, enough to recognise a format by. */
  head: string;
}

/** Decoded text, without what editors and chat windows leave around it. Line numbers are kept. */
export function textFile(decoded: string): TextFile {
  const raw = withoutEndMarks(decoded)
    .replace(/^\uFEFF+/, '')
    .replace(/^(\s*)```\w*(?=[\r\n])([^]*)```\s*$/, '$1$2');
  const text = raw.replace(/\r\r\n|\r\n?|[\u2028\u2029]/g, '\n');
  const lines = text.split('\n');
  return { raw, text, lines, head: text.trimStart().slice(0, HEAD_LENGTH) };
}

/** DOS ends a file with Ctrl-Z. */
function withoutEndMarks(text: string): string {
  return text.endsWith('\x1a') ? text.slice(0, -1) : text;
}

/** The number, from 1, of the last line that is not blank. */
export function lastLine({ lines }: TextFile): number {
  return lines.findLastIndex((line) => line.trim() !== '') + 1;
}
