import type { TextFile } from '../../decode/text/text-file.js';
import { possibleMarks } from './cell-numbers.js';

/** In order of preference. A space stands for any run of white space. */
const DELIMITERS = ['\t', ';', '|', ',', ' '] as const;
export type Delimiter = (typeof DELIMITERS)[number];

/** How many lines from each end of a file, and how much of each, are enough to tell its dialect. */
const SAMPLE = { lines: 60, characters: 2000 };

export type RowVisitor = (cells: string[], line: number) => void;
export type Splitter = (text: string, delimiter: Delimiter, visit: RowVisitor) => void;

/** Loads the CSV library, and gives a function that visits each row with the line on which it starts. */
export async function loadSplitter(): Promise<Splitter> {
  const { default: Papa } = await import('papaparse');
  return (text, delimiter, visit) => {
    if (delimiter === ' ') return text.split('\n').forEach((line, index) => visit(splitAtSpaces(line), index + 1));
    let line = 1;
    Papa.parse<string[]>(text, {
      delimiter,
      newline: '\n',
      step({ data: cells }) {
        visit(cells, line++);
        for (const cell of cells) if (cell.includes('\n')) line += cell.split('\n').length - 1;
      },
    });
  };
}

function splitAtSpaces(line: string): string[] {
  // A no-break space stands between thousands, unless a web page has put it everywhere.
  return line.replace(/\u00a0(?!\d{3}(?!\d))/g, ' ').match(/"[^"]*"|[^ \t\u3000]+/g) ?? [];
}

/** Lines from both ends of a file that hold a digit. */
export function sampleLines({ lines }: TextFile): string[] {
  const withDigits = lines.filter((line) => /\p{Nd}/u.test(line));
  const ends = withDigits.filter((_, i) => i < SAMPLE.lines || i >= withDigits.length - SAMPLE.lines);
  return ends.map((line) => line.slice(0, SAMPLE.characters));
}

/** The delimiter under which the rows come nearest to being all numbers, or the one that a "sep=" line names. */
export function findDelimiter(file: TextFile, split: Splitter, fewestNumbers: number): Delimiter {
  const named = DELIMITERS.find((delimiter) => file.head.replaceAll('"', '').startsWith(`sep=${delimiter}`));
  if (named) return named;
  const sample = sampleLines(file);
  const scores = DELIMITERS.map((delimiter) => {
    let score = 0;
    const visit = (cells: string[]): void => {
      const filled = cells.map(tidyCell).filter((cell) => cell !== '');
      const numbers = filled.filter((cell) => possibleMarks(cell).length > 0);
      if (numbers.length >= fewestNumbers) score += numbers.length / filled.length;
    };
    for (const line of sample) {
      if (delimiter === ' ' || fewestNumbers === 1 || line.includes(delimiter)) split(line, delimiter, visit);
    }
    // Splitting at commas makes two numbers of every decimal one, and at spaces two of 1 000, so these must win clearly.
    return delimiter === ',' || delimiter === ' ' ? 0.9 * score : score;
  });
  return DELIMITERS[scores.indexOf(Math.max(...scores))];
}

/** A cell without the spaces around it, or the quotes that a space before them hid from the library. */
export function tidyCell(cell: string): string {
  const text = cell.trim();
  return text.length > 1 && text.startsWith('"') && text.endsWith('"') ? text.slice(1, -1).trim() : text;
}
