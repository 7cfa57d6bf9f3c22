import manifest from '../../package.json' with { type: 'json' };
import type { Report, Table } from '../report/report.js';
import { withFlagHints } from '../flags/wording.js';
import { plainText } from '../terminal/plain-text.js';
import { HTML_STYLE } from './html-style.js';

/** One input's part of the page. */
export interface Section {
  /** The entry in the list of contents. */
  heading: string;
  body: string;
}

/** Marks a page as one of ours. */
export const GENERATOR = '<meta name="generator" content="mtf-kit">';
const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' };
const POLICY = "default-src 'none'; img-src data:; style-src 'unsafe-inline'";

function escape(text: string): string {
  return plainText(text).replace(/[&<>"']/g, (character) => ENTITIES[character]);
}

function verdict(pass: boolean, word: string = pass ? 'PASS' : 'FAIL'): string {
  return `<span class="${pass ? 'pass' : 'fail'}">${word}</span>`;
}

function tableHtml({ caption, columns, rows, textColumns = 1 }: Table): string {
  const content = (cell: string): string => (['PASS', 'FAIL'].includes(cell) ? verdict(cell === 'PASS') : escape(cell));
  const row = (cells: readonly string[], tag: string): string =>
    `<tr>${cells.map((cell, i) => `<${tag}${i < textColumns ? ' class="text"' : ''}>${content(cell)}</${tag}>`).join('')}</tr>`;
  return [
    `<div class="table"><table>${caption ? `<caption>${escape(caption)}</caption>` : ''}`,
    `<thead>${row(columns, 'th')}</thead><tbody>`,
    ...rows.map((cells) => row(cells, 'td')),
    '</tbody></table></div>',
  ].join('\n');
}

/** `figures` are SVG, each with ids of its own. */
export function reportSection(report: Report, figures: readonly string[]): Section {
  const { title, pass, facts = [], warnings, tables, notes = [] } = report;
  const body = [
    `<dl>${facts.map(([name, value]) => `<dt>${escape(name)}</dt><dd>${escape(value)}</dd>`).join('')}</dl>`,
    ...warnings.map(({ message }) => `<p class="warning"><b>Warning:</b> ${escape(withFlagHints(message))}</p>`),
    `<div class="figures">${figures.join('')}</div>`,
    ...tables.map(tableHtml),
    ...notes.map((note) => `<p>${escape(note)}</p>`),
  ];
  return { heading: `${pass === undefined ? '' : `${verdict(pass)} `}${escape(title)}`, body: body.join('\n') };
}

/** An input that gave no result still has its place, so that the page never looks better than the run was. */
export function errorSection(file: string, message: string): Section {
  return { heading: `${verdict(false, 'ERROR')} ${escape(file)}`, body: `<p class="error">${escape(message)}</p>` };
}

/** A page that needs no other file and holds no script. */
export function htmlPage(title: string, summary: string | undefined, sections: readonly Section[]): string {
  const contents = sections.map(({ heading }, i) => `<li><a href="#input-${i + 1}">${heading}</a></li>`);
  return [
    '<!doctype html>',
    '<html lang="en"><head><meta charset="utf-8">',
    `<meta http-equiv="Content-Security-Policy" content="${POLICY}">`,
    GENERATOR,
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    `<title>${escape(title)}</title><style>${HTML_STYLE}</style></head><body><main>`,
    `<h1>${escape(title)}</h1>`,
    ...(summary ? [`<p>${escape(summary)}</p>`] : []),
    ...(sections.length > 1 ? [`<nav><ol>${contents.join('\n')}</ol></nav>`] : []),
    ...sections.map(({ heading, body }, i) => `<section id="input-${i + 1}"><h2>${heading}</h2>\n${body}\n</section>`),
    `</main><footer>Made by mtf-kit ${manifest.version}.</footer></body></html>\n`,
  ].join('\n');
}
