import stringWidth from 'string-width';
import { choiceNotes } from '../flags/wording.js';
import { headerFacts } from '../report/file-report.js';
import type { Report, Table } from '../report/report.js';
import { plainText } from '../terminal/plain-text.js';

/** Pads cells into columns. The first `textColumns` are set left, and the rest, being numbers, right. */
function alignedLines(given: readonly (readonly string[])[], textColumns: number): string[] {
  const rows = given.map((row) => row.map(plainText));
  const widths = rows[0]?.map((_, i) => rows.reduce((widest, row) => Math.max(widest, stringWidth(row[i] ?? '')), 0));
  return rows.map((row) => {
    const cells = row.map((cell, i) => {
      const padding = ' '.repeat(widths[i] - stringWidth(cell));
      return i < textColumns ? cell + padding : padding + cell;
    });
    return `  ${cells.join('   ')}`.trimEnd();
  });
}

function tableLines({ caption, columns, rows, textColumns = 1 }: Table): string[] {
  return [...(caption ? [`  ${plainText(caption)}`] : []), ...alignedLines([columns, ...rows], textColumns)];
}

/** A report as the terminal shows it. */
export function reportText({ title, header, facts = [], tables, notes = [], assumed, ignored }: Report): string {
  const blocks = [
    [plainText(title), ...alignedLines([...facts, ...headerFacts(header)], 2)],
    ...tables.map(tableLines),
    [...notes, ...choiceNotes(assumed, ignored)].map((note) => `  ${plainText(note)}`),
  ];
  return blocks.flatMap((lines) => (lines.length > 0 ? `${lines.join('\n')}\n` : [])).join('\n');
}
