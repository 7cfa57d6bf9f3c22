import { showValue, type MtfWarning } from '@mtf-kit/core';
import { frequencyUnitIn, unitIn } from '../../decode/text/units.js';
import {
  axisNamed,
  namesCurve,
  namesLight,
  namesModulation,
  namesOtherQuantity,
  orientationsNamed,
  quantityNamed,
} from './heading-words.js';
import { hasTwoNumbers, isNumber, isWord, type Row, type Sheet } from './sheet.js';

/** A run of rows with numbers, under the rows of text that introduce it. */
interface Section {
  heading: Row[];
  body: Row[];
}

/** A sheet without the tables that stand beside its MTF and hold something else, such as distortion. */
export function withoutOtherTables(sheet: Sheet): { sheet: Sheet; warnings: MtfWarning[] } {
  const sections = sectionsOf(sheet.rows);
  if (sections.length < 2) return { sheet, warnings: [] };
  const ofMtf = sections.filter(namesMtf);
  const firstKept = ofMtf[0] ?? sections.find(isTable);
  const curveNames = new Set(ofMtf.flatMap((section) => caption(section).slice(1)));
  const firstLine = firstKept?.body[0]?.line ?? Infinity;
  const others = new Set(
    sections.filter((section) => {
      const { heading, body } = section;
      // Rows above the first table are its settings, unless they are a table themselves.
      const isApart = body.length > 0 && heading.length > 0 && (body[0].line > firstLine || isTable(section));
      if (!isApart || section === firstKept || namesMtf(section)) return false;
      if (words(heading).some(namesOtherQuantity)) return true;
      const [along = '', ...names] = caption(section);
      const isAkin = names.some((name) => curveNames.has(name) || namesCurve(name) || namesLight(name));
      const isStrange = ofMtf.length > 0 || (unitIn(along) !== undefined && !axisNamed(along));
      return isStrange && !isAkin && !orientationsNamed(names).some(Boolean);
    }),
  );
  const rows = sections.flatMap((section) => (others.has(section) ? [] : [...section.heading, ...section.body]));
  const warnings = [...others].map(({ heading, body }) => {
    const lines = `lines ${heading[0].line} to ${body[body.length - 1].line}`;
    const message = `The table on ${lines}, ${showValue(words(heading).join(', '))}, was left out. If it is an MTF, say so in its heading.`;
    return { code: 'rows-skipped', message };
  });
  return { sheet: { ...sheet, rows }, warnings };
}

function sectionsOf(rows: Row[]): Section[] {
  const sections: Section[] = [{ heading: [], body: [] }];
  let text: Row[] = [];
  for (const row of rows) {
    if (!row.cells.some(isNumber)) {
      text.push(row);
      continue;
    }
    // A lone word among the rows is a note, and starts no table.
    const startsTable = text.some((line) => words([line]).length > 1) || words(text).some(namesOtherQuantity);
    if (startsTable) sections.push({ heading: text, body: [] });
    const { body } = sections[sections.length - 1];
    if (!startsTable) for (const note of text) body.push(note);
    body.push(row);
    text = [];
  }
  return [...sections, { heading: text, body: [] }].filter(({ heading, body }) => heading.length + body.length > 0);
}

function words(rows: Row[]): string[] {
  return rows.flatMap(({ cells }) => cells.filter(isWord));
}

function caption({ heading }: Section): string[] {
  return words(heading.slice(-1));
}

function isTable({ body }: Section): boolean {
  return body.filter((row) => hasTwoNumbers(row) && !row.cells.some(isWord)).length >= 2;
}

/** Headings that hold numbers, such as 'Frequency, 0, 10, 20', lie among the rows. */
function namesMtf({ heading, body }: Section): boolean {
  const isMtf = (word: string): boolean =>
    namesModulation(word) || axisNamed(word) === 'frequency' || Boolean(frequencyUnitIn(word) ?? quantityNamed(word));
  // The title of a whole report may stand over its first table, whatever that holds.
  const [along, ...names] = caption({ heading, body });
  const isOther = names.length > 0 && names.every(namesOtherQuantity) && !isMtf(along);
  return !isOther && body.length > 0 && [...new Set(words([...heading, ...body]))].some(isMtf);
}
