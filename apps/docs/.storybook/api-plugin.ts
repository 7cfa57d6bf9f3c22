import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import type { Plugin } from 'vite';
import type { ApiExport, ApiMember } from '../src/reference/api-types.ts';

const ID = 'virtual:api';
const ENTRIES = {
  core: 'core/dist/esm/index.d.ts',
  rays: 'rays/dist/esm/index.d.ts',
  io: 'io/dist/esm/index.d.ts',
  plot: 'plot/dist/esm/index.d.ts',
  react: 'react/dist/esm/index.d.ts',
  node: 'core/dist/esm/node/index.d.ts',
};

const inPackages = (path: string): string => fileURLToPath(new URL(`../../../packages/${path}`, import.meta.url));

/** Gives the stories every public export with its doc comment, read from the built declarations, so they cannot go stale. */
export function apiPlugin(): Plugin {
  return {
    name: 'mtf-kit-api',
    resolveId: (id) => (id === ID ? `\0${ID}` : undefined),
    load: (id) => (id === `\0${ID}` ? `export default ${JSON.stringify(readApi())};` : undefined),
  };
}

function readApi(): ApiExport[] {
  const program = ts.createProgram(Object.values(ENTRIES).map(inPackages), {
    module: ts.ModuleKind.NodeNext,
    strict: true,
    lib: ['lib.es2023.d.ts'],
    types: [],
  });
  const checker = program.getTypeChecker();
  return Object.entries(ENTRIES).flatMap(([entry, path]) => {
    const file = program.getSourceFile(inPackages(path));
    const module = file && checker.getSymbolAtLocation(file);
    if (!module) throw new Error(`packages/${path} is missing: run npm run build first.`);
    return checker.getExportsOfModule(module).flatMap((exported) => {
      const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
      if (isInternal(symbol, checker)) return [];
      return {
        entry,
        name: exported.name,
        isType: !(symbol.flags & ts.SymbolFlags.Value),
        signature: (symbol.declarations ?? []).map(signatureOf).join('\n'),
        doc: docOf(symbol, checker),
        members: membersOf(symbol, checker),
      };
    });
  });
}

function isInternal(symbol: ts.Symbol, checker: ts.TypeChecker): boolean {
  return symbol.getJsDocTags(checker).some(({ name }) => name === 'internal');
}

function docOf(symbol: ts.Symbol, checker: ts.TypeChecker): string {
  return ts.displayPartsToString(symbol.getDocumentationComment(checker)).replace(/\s+/g, ' ');
}

function textOf(node: ts.Node): string {
  return node
    .getText()
    .replace(/\/\*\*[^]*?\*\/|^export (declare )?|;$/g, '')
    .replace(/\s+/g, ' ');
}

function signatureOf(node: ts.Declaration): string {
  if (ts.isInterfaceDeclaration(node)) return `interface ${node.name.text}`;
  if (!ts.isClassDeclaration(node)) return textOf(node);
  const constructor = node.members.find(ts.isConstructorDeclaration);
  const name = node.name?.text ?? '';
  return constructor && isPublic(constructor)
    ? textOf(constructor).replace('constructor', `new ${name}`)
    : `class ${name}`;
}

function isPublic(node: ts.Declaration): boolean {
  return !(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Private);
}

/** `Omit` shuffles a type's members, so each interface's are put back in their order. */
function asWritten(members: ts.Symbol[]): ts.Symbol[] {
  const owners = members.map((member) => member.declarations?.[0].parent);
  const rank = (member: ts.Symbol): number => owners.indexOf(member.declarations?.[0].parent);
  const place = (member: ts.Symbol): number => member.declarations?.[0].pos ?? 0;
  return [...members].sort((a, b) => rank(a) - rank(b) || place(a) - place(b));
}

/** Our own members, inherited ones too, but not the hundreds that come from React or the DOM. */
function membersOf(symbol: ts.Symbol, checker: ts.TypeChecker): ApiMember[] {
  if (!(symbol.flags & ts.SymbolFlags.Type)) return [];
  const type = checker.getDeclaredTypeOfSymbol(symbol);
  const statics = symbol.flags & ts.SymbolFlags.Class ? checker.getTypeOfSymbol(symbol).getProperties() : [];
  return [...statics, ...(type.isUnion() ? [] : asWritten(type.getProperties()))].flatMap((member) => {
    const node = member.declarations?.[0];
    if (!node || node.getSourceFile().fileName.includes('/node_modules/')) return [];
    if (!isPublic(node) || member.name.startsWith('__#') || isInternal(member, checker)) return [];
    const own = checker.getTypeOfSymbol(member).getNonNullableType();
    const parts = own.isUnion() ? own.types : [own];
    const written = (node as ts.PropertySignature).type;
    const isMethod = member.flags & ts.SymbolFlags.Method;
    const optional = !!(member.flags & ts.SymbolFlags.Optional);
    const text = isMethod || !written ? textOf(node) : textOf(written);
    return {
      name: member.name,
      type: optional ? text.replace(/ \| undefined$/, '') : text,
      doc: docOf(member, checker),
      optional,
      choices: parts.every((part) => part.isStringLiteral()) ? parts.map(({ value }) => value) : undefined,
    };
  });
}
