const SIMULATED = import.meta.glob<string>('../simulated/*.ts', { query: '?raw', import: 'default', eager: true });
const SIMULATED_IMPORT = /'[./]*\/simulated\/([\w-]+)'/g;

/** An example as a user would write it, followed by any file of simulated data that it imports. */
export function forUsers(source: string): string {
  const imported = [...source.matchAll(SIMULATED_IMPORT)].map(
    ([, name]) => `// ${name}.ts\n${SIMULATED[`../simulated/${name}.ts`]}`,
  );
  return [source.replace(SIMULATED_IMPORT, "'./$1'"), ...imported]
    .join('\n')
    .replaceAll("'@mtf-kit/", "'mtf-kit/")
    .trim();
}

/** Plain data as it would be typed. */
export function toLiteral(value: unknown): string {
  if (typeof value === 'string') return `'${value.replace(/['\\]/g, '\\$&')}'`;
  if (Array.isArray(value)) return `[${value.map(toLiteral).join(', ')}]`;
  if (typeof value !== 'object' || value === null) return String(value);
  const fields = Object.entries(value)
    .filter(([, item]) => item !== undefined)
    .map(([key, item]) => `${/^\w+$/.test(key) ? key : toLiteral(key)}: ${toLiteral(item)}`);
  return fields.length > 0 ? `{ ${fields.join(', ')} }` : '{}';
}

/** Props as JSX attributes. */
export function toAttributes(props: object): string[] {
  return Object.entries(props).flatMap(([name, value]) => {
    if (value === undefined) return [];
    if (value === true) return name;
    return typeof value === 'string' && !/["&]/.test(value) ? `${name}="${value}"` : `${name}={${toLiteral(value)}}`;
  });
}
