import { once } from 'node:events';
import { open } from 'node:fs/promises';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { pipeline } from 'node:stream/promises';
import { TautlineError } from '../mesh/errors.js';
import type { Resource, Site } from './viewer-site.js';

export const DEFAULT_PORT = 4781;

const LOOPBACK = '127.0.0.1';

/**
 * A page from elsewhere can point its own name at 127.0.0.1, so the name that a request asks for is checked.
 * Its port is not: an SSH tunnel may use another.
 */
const LOOPBACK_HOST = /^(localhost|127\.0\.0\.1|\[::1\])(:\d+)?$/i;

const HEADERS = {
  'Cache-Control': 'no-store',
  'Cross-Origin-Resource-Policy': 'same-origin',
  'X-Content-Type-Options': 'nosniff',
};

function refuse(response: ServerResponse, status: number, text: string): void {
  response.writeHead(status, { ...HEADERS, 'Content-Type': 'text/plain; charset=utf-8' }).end(`${text}\n`);
}

/** A request's path is only ever a key into the site, never a path on disk. */
function lookUp(site: Site, url: string): Resource | undefined {
  try {
    const path = decodeURIComponent(url.split('?')[0]);
    return site.get(path === '/' ? '/index.html' : path);
  } catch {
    return undefined;
  }
}

/** The first and last byte that a request asks for, if it asks for one stretch that the file has. Scans are read so. */
function partOf({ headers }: IncomingMessage, size: number): { start: number; end: number } | undefined {
  const [, start, end] = (/^bytes=(\d+)-(\d+)$/.exec(headers.range ?? '') ?? []).map(Number);
  return start <= end && start < size ? { start, end: Math.min(end, size - 1) } : undefined;
}

async function send(resource: Resource, request: IncomingMessage, response: ServerResponse): Promise<void> {
  const start = (size: number, status = 200): ServerResponse =>
    response.writeHead(status, { ...HEADERS, 'Content-Type': resource.type, 'Content-Length': size });
  if ('bytes' in resource) {
    start(resource.bytes.length).end(resource.bytes);
    return;
  }
  const file = await open(resource.path);
  try {
    const { size } = await file.stat();
    const part = partOf(request, size);
    if (part) response.setHeader('Content-Range', `bytes ${part.start}-${part.end}/${size}`);
    start(part ? part.end - part.start + 1 : size, part ? 206 : 200);
    if (request.method === 'HEAD') response.end();
    else await pipeline(file.createReadStream({ ...part, autoClose: false }), response);
  } finally {
    await file.close();
  }
}

async function answer(site: Site, request: IncomingMessage, response: ServerResponse): Promise<void> {
  if (!LOOPBACK_HOST.test(request.headers.host ?? '')) return refuse(response, 403, 'Use localhost or 127.0.0.1.');
  if (request.method !== 'GET' && request.method !== 'HEAD') {
    return refuse(response.setHeader('Allow', 'GET, HEAD'), 405, 'This server only reads.');
  }
  const resource = lookUp(site, request.url ?? '');
  if (!resource) return refuse(response, 404, 'Not found.');
  try {
    await send(resource, request, response);
  } catch {
    if (response.headersSent) response.destroy();
    else refuse(response, 404, 'The file can no longer be read.');
  }
}

async function listen(server: Server, port: number | undefined): Promise<void> {
  try {
    await once(server.listen(port ?? DEFAULT_PORT, LOOPBACK), 'listening');
  } catch (cause) {
    if (port === undefined) return listen(server, 0);
    const { code, message } = cause as NodeJS.ErrnoException;
    const reason = code === 'EADDRINUSE' ? 'it is in use' : message;
    throw new TautlineError('BAD_ARGUMENT', `cannot listen on port ${port}: ${reason}; port 0 takes a free one`, {
      cause,
    });
  }
}

/** Serves a site on loopback until the process ends, and gives its URL. With no port named, any free one will do. */
export async function serveSite(site: Site, port?: number): Promise<string> {
  const server = createServer((request, response) => answer(site, request, response));
  await listen(server, port);
  return `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`;
}
