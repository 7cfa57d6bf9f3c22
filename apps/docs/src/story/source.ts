const FILES = import.meta.glob<string>(['../**/*.{ts,tsx}', '!**/*.{stories,test,fixture,d}.*'], {
  query: '?raw',
  import: 'default',
  eager: true,
});
const IMPORT = /^import (type )?\{([^}]*)\} from '([^']+)';\n/gm;

/** The text of the file that a relative import names. */
function ownFile(specifier: string): string {
  const tail = specifier.replace(/^[./]+/, '/');
  // The glob names the files of this folder without it.
  const paths = Object.keys(FILES).filter((path) =>
    path
      .replace(/^\.\//, '/story/')
      .replace(/\.tsx?$/, '')
      .endsWith(tail),
  );
  if (paths.length !== 1) throw new Error(`An example imports ${specifier}, which names ${paths.length} files.`);
  return FILES[paths[0]];
}

/**
 * An example as one module that a user can paste: with the files of ours that it imports, and then `usage`. Those files
 * go last, where they are out of the way, so their constants are not ready until the example renders.
 */
export function forUsers(source: string, usage = ''): string {
  const files = new Set([source]);
  const imports = new Map<string, Set<string>>();
  for (const file of files) {
    for (const [, type = '', list, specifier] of file.matchAll(IMPORT)) {
      const names = list.split(',').flatMap((name) => (name.trim() ? type + name.trim() : []));
      if (specifier.startsWith('.')) files.add(ownFile(specifier));
      else imports.set(specifier, new Set([...(imports.get(specifier) ?? []), ...names]));
    }
  }
  const head = [...imports].map(([specifier, names]) => {
    const needed = [...names].filter((name) => !(name.startsWith('type ') && names.has(name.slice(5))));
    return `import { ${needed.join(', ')} } from '${specifier.replace('@mtf-kit/', 'mtf-kit/')}';`;
  });
  const [own, ...borrowed] = [...files].map((file) => file.replace(IMPORT, '').trim());
  return [head.join('\n'), own, usage, ...borrowed].filter(Boolean).join('\n\n');
}

/** Plain data as it would be typed. */
export function toLiteral(value: unknown): string {
  if (typeof value === 'string') return `'${value.replace(/['\\]/g, '\\$&').replaceAll('\n', '\\n')}'`;
  if (Array.isArray(value)) return `[${value.map(toLiteral).join(', ')}]`;
  if (typeof value !== 'object' || value === null) return String(value);
  const fields = Object.entries(value)
    .filter(([, item]) => item !== undefined)
    .map(([key, item]) => `${/^\w+$/.test(key) ? key : toLiteral(key)}: ${toLiteral(item)}`);
  return fields.length > 0 ? `{ ${fields.join(', ')} }` : '{}';
}

/** A JSX element. `attributes` are written as they stand, before the props. */
export function toElement(name: string, props: object, ...attributes: string[]): string {
  const written = Object.entries(props).flatMap(([key, value]) => {
    if (value === undefined) return [];
    if (value === true) return key;
    return typeof value === 'string' && !/["&\n]/.test(value) ? `${key}="${value}"` : `${key}={${toLiteral(value)}}`;
  });
  const all = [...attributes, ...written];
  return all.join(' ').length > 70
    ? `(\n  <${name}\n    ${all.join('\n    ')}\n  />\n)`
    : `<${[name, ...all].join(' ')} />`;
}
