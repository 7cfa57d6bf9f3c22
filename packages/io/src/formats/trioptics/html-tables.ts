/** A table that holds no other, with the text that stands above it. */
export interface HtmlTable {
  /** The last bold text before it. */
  heading: string;
  /** The last preformatted text before it. */
  settings: string;
  rows: string[][];
}

/** The innermost tables of a page, which are the ones that hold data and not layout, and all its preformatted text. */
export async function htmlTables(html: string): Promise<{ tables: HtmlTable[]; settings: string }> {
  const { Parser } = await import('htmlparser2');
  const tables: HtmlTable[] = [];
  const latest = { heading: '', settings: '' };
  let settings = '';
  let table: HtmlTable | undefined;
  let collecting: keyof typeof latest | undefined;
  const kindOf = (tag: string): typeof collecting => {
    if (tag === 'pre') return 'settings';
    return /^(?:b|strong|h\d)$/.test(tag) ? 'heading' : undefined;
  };

  const parser = new Parser({
    onopentag(tag) {
      if (tag === 'table') table = { ...latest, rows: [] };
      else if (tag === 'tr') table?.rows.push([]);
      else if (tag === 'td' || tag === 'th') table?.rows.at(-1)?.push('');
      else if (kindOf(tag)) {
        collecting = kindOf(tag);
        if (collecting) latest[collecting] = '';
        if (collecting === 'settings') settings += '\n';
      }
    },
    ontext(text) {
      if (collecting) latest[collecting] += text;
      if (collecting === 'settings') settings += text;
      const cells = table?.rows.at(-1);
      if (cells?.length) cells[cells.length - 1] += text;
    },
    onclosetag(tag) {
      if (kindOf(tag)) collecting = undefined;
      if (tag !== 'table' || !table) return;
      tables.push({ ...table, heading: tidy(table.heading), rows: table.rows.map((cells) => cells.map(tidy)) });
      table = undefined;
    },
  });
  parser.end(html);
  return { tables, settings };
}

function tidy(text: string): string {
  return text.replace(/\s+/g, ' ').trim();
}
