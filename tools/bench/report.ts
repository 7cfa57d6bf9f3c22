export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[sorted.length >> 1] + sorted[(sorted.length - 1) >> 1]) / 2;
}

/** A measurement to three figures. */
export function figure(value: number): string {
  return String(Number(value.toPrecision(3)));
}

/** Prints rows, the first being the header, as a Markdown table. */
export function printTable(rows: string[][]): void {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const ruled = [rows[0], widths.map((width) => '-'.repeat(width)), ...rows.slice(1)];
  for (const row of ruled) console.log(`| ${row.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`);
}
