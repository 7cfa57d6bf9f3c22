import { basename } from 'node:path';
import manifest from '../../package.json' with { type: 'json' };
import { headerFacts, publicName } from '../report/file-report.js';
import type { Report, Table } from '../report/report.js';
import { choiceNotes, withRemedy } from '../flags/wording.js';
import { plainText } from '../terminal/plain-text.js';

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
const STYLE = `
body { font: 15px/1.5 Helvetica, Arial, 'Liberation Sans', sans-serif; color: #1a1a1a; background: #fff;
  max-width: 1160px; margin: 2rem auto; padding: 0 1rem; }
h1 { font-size: 1.6rem; margin-bottom: 0.5rem; }
h2 { font-size: 1.2rem; border-top: 1px solid #ccc; margin-top: 2rem; padding-top: 1rem; }
h1, h2, li, p, dd { overflow-wrap: anywhere; }
a { color: #005a8d; }
dl { display: grid; grid-template-columns: max-content 1fr; gap: 0.1rem 1.5rem; }
dt, footer { color: #555; }
dd { margin: 0; }
.table { overflow-x: auto; margin: 1rem 0; }
table { border-collapse: collapse; font-variant-numeric: tabular-nums; }
caption { text-align: left; font-weight: bold; padding-bottom: 0.3rem; white-space: nowrap; }
th, td { padding: 0.15rem 0.75rem; text-align: right; border-bottom: 1px solid #e4e4e4; }
th { border-bottom-color: #888; }
.text { text-align: left; }
.pass { color: #00694c; font-weight: bold; }
.fail { color: #b3261e; font-weight: bold; }
.warning, .error, .choice { border-left: 4px solid #e69f00; background: #fff8e8; padding: 0.4rem 0.8rem; }
.error { border-color: #b3261e; background: #fdf0ef; }
.choice { border-color: #999; background: #f5f5f5; }
.figures { display: flex; flex-wrap: wrap; gap: 1rem; align-items: flex-start; }
.figures svg { max-width: 100%; height: auto; }
footer { margin-top: 2rem; font-size: 0.85rem; }
@media print { body { margin: 0; font-size: 11px; } svg, tr { break-inside: avoid; } h2 { break-after: avoid; } nav { display: none; } }
`;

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
  const { file, header, pass, warnings, tables, notes = [] } = report;
  const title = publicName(report);
  // Several units of one design share a title, so the file's own name stays on the page.
  const source = file === undefined || basename(file) === title ? [] : [['File', basename(file)]];
  const facts = [...(report.facts ?? []), ...headerFacts(header).filter(([, value]) => value !== title), ...source];
  const body = [
    `<dl>${facts.map(([name, value]) => `<dt>${escape(name)}</dt><dd>${escape(value)}</dd>`).join('')}</dl>`,
    ...warnings.map((warning) => `<p class="warning"><b>Warning:</b> ${escape(withRemedy(warning))}</p>`),
    ...choiceNotes(report.assumed, report.ignored).map((note) => `<p class="choice">${escape(note)}</p>`),
    `<div class="figures">${figures.join('')}</div>`,
    ...tables.map(tableHtml),
    ...notes.map((note) => `<p>${escape(note)}</p>`),
  ];
  return { heading: `${pass === undefined ? '' : `${verdict(pass)} `}${escape(title)}`, body: body.join('\n') };
}

/** An input that gave no result still has its place, so that the page never looks better than the run was. */
export function errorSection(file: string, message: string): Section {
  return {
    heading: `${verdict(false, 'ERROR')} ${escape(basename(file))}`,
    body: `<p class="error">${escape(message)}</p>`,
  };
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
    `<title>${escape(title)}</title><style>${STYLE}</style></head><body><main>`,
    `<h1>${escape(title)}</h1>`,
    ...(summary ? [`<p>${escape(summary)}</p>`] : []),
    ...(sections.length > 1 ? [`<nav><ol>${contents.join('\n')}</ol></nav>`] : []),
    ...sections.map(({ heading, body }, i) => `<section id="input-${i + 1}"><h2>${heading}</h2>\n${body}\n</section>`),
    `</main><footer>Made by mtf-kit ${manifest.version}.</footer></body></html>\n`,
  ].join('\n');
}
