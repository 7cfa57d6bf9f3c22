import { readdirSync, readFileSync, statSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join, sep } from 'node:path';

const TYPES: Record<string, string> = {
  '.css': 'text/css',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
};

/** Contents by path, such as '/index.html'. */
export type Files = Record<string, string | Uint8Array>;

export interface Site {
  /** The origin, with no slash after it. */
  url: string;
  close(): void;
}

/** Every file of a folder, to be served under the path `base`. */
export function filesOf(folder: string, base = '/'): Files {
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' });
  return Object.fromEntries(
    names
      .filter((name) => statSync(join(folder, name)).isFile())
      .map((name) => [base + name.replaceAll(sep, '/'), readFileSync(join(folder, name))]),
  );
}

/** Serves files on a free loopback port. */
export async function serve(files: Files, headers: Record<string, string> = {}): Promise<Site> {
  const server = createServer((request, response) => {
    const path = new URL(request.url ?? '/', 'http://localhost').pathname.replace(/\/$/, '/index.html');
    const missing = path === '/favicon.ico' ? 204 : 404;
    response.writeHead(path in files ? 200 : missing, {
      'content-type': TYPES[extname(path)] ?? 'application/octet-stream',
      ...headers,
    });
    response.end(files[path]);
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    close: () => server.close().closeAllConnections(),
  };
}
