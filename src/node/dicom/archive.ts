/**
 * Requests to a DICOMweb archive, and to nothing else. They go by `node:http`, since `fetch` cannot tell a slow upload
 * from a stalled one, and quotes a bad token in its errors.
 */
import { request as httpRequest, type IncomingMessage, STATUS_CODES } from 'node:http';
import { request as httpsRequest } from 'node:https';
import { setTimeout as sleep } from 'node:timers/promises';
import { quote } from '../../io/core/refuse.js';
import { TautlineError } from '../../mesh/errors.js';

export const TOKEN_VARIABLE = 'TAUTLINE_DICOM_TOKEN';
export const DICOM_JSON = 'application/dicom+json';
const MOST_REDIRECTS = 5;
const LONGEST_JSON = 1 << 26;
const LONGEST_PAUSE_MS = 120_000;
const PASSING_STATUSES = new Set([408, 429, 502, 503, 504]);
const PASSING_CAUSES: Record<string, string | undefined> = {
  ECONNRESET: 'the connection was dropped',
  EPIPE: 'the connection was dropped',
  ECONNREFUSED: 'the connection was refused',
  ETIMEDOUT: 'the connection timed out',
  EAI_AGAIN: "the host's name could not be looked up",
};
const ADVICE: Record<number, string | undefined> = {
  401: `; put a valid token in ${TOKEN_VARIABLE}`,
  403: `; put a token that allows this in ${TOKEN_VARIABLE}`,
  404: '; check the UIDs, and that the URL is the root of DICOMweb, which often ends in /dicom-web',
};

export interface ArchiveOptions {
  token?: string;
  /** How long the archive may be silent. */
  timeoutMs: number;
  retries: number;
  /** Before the first retry. Each later pause is twice the last. */
  pauseMs?: number;
  warn(message: string): void;
}

export interface Request {
  /** Below the root, with any query; already escaped. */
  path: string;
  accept: string;
  /** Makes it a POST. */
  body?: { type: string; parts: Uint8Array[] };
}

export interface Fault {
  status?: number;
  /** Whether asking again may help. */
  mayPass?: boolean;
  waitMs?: number;
}

export class ArchiveError extends TautlineError {
  readonly fault: Fault;

  constructor(message: string, fault: Fault) {
    super('BAD_FILE', message);
    this.fault = fault;
  }
}

/** The text is never quoted, as it may hold a password. */
function rootOf(text: string): URL {
  const refuse = (cause: string): never => {
    throw new TautlineError('BAD_ARGUMENT', `the URL must ${cause}`);
  };
  if (!/^https?:\/\//i.test(text) || !URL.canParse(text)) refuse('be like https://pacs.example.org/dicom-web');
  const url = new URL(text);
  if (url.username || url.password) refuse(`hold no name or password; see ${TOKEN_VARIABLE} in the help`);
  if (url.search || url.hash) refuse('be the root of DICOMweb, with no ? or #');
  return new URL(url.origin + url.pathname.replace(/\/*$/, '/'));
}

/** Retry-After is seconds or a date. */
function waitOf({ headers: { 'retry-after': after = '' } }: IncomingMessage): number {
  return (/^\d+$/.test(after) ? 1000 * Number(after) : Date.parse(after) - Date.now()) || 0;
}

export class Archive {
  readonly #root: URL;
  readonly #options: ArchiveOptions;
  readonly #scheme: string;
  readonly #secret: string;

  constructor(url: string, options: ArchiveOptions) {
    this.#root = rootOf(url);
    this.#options = options;
    const parts = /^(?:(Basic|Bearer) +)?([!-~]*)$/i.exec(options.token?.trim() ?? '');
    if (!parts) throw new TautlineError('BAD_ARGUMENT', `${TOKEN_VARIABLE} has characters that no token has`);
    [, this.#scheme = 'Bearer', this.#secret] = parts;
    if (this.#secret && this.#root.protocol === 'http:' && !/^(localhost|127[.\d]+|\[::1\])$/.test(this.#root.hostname))
      options.warn('the token is sent unencrypted; use https:// if the archive has it');
  }

  /** The archive's own words, which may echo the token. */
  hide(text: string): string {
    return this.#secret ? text.replaceAll(this.#secret, '[token]') : text;
  }

  quote(text: string): string {
    return quote(this.hide(text));
  }

  error(cause: string, fault: Fault = {}): ArchiveError {
    return new ArchiveError(`${this.#root.href.slice(0, -1)}: ${cause}`, fault);
  }

  /** The error for a reply whose status is not the one hoped for. */
  refusal(reply: IncomingMessage): ArchiveError {
    const status = reply.statusCode ?? 0;
    const cause = `the archive answered ${status} ${STATUS_CODES[status] ?? ''}`.trim() + (ADVICE[status] ?? '');
    return this.error(cause, { status, mayPass: PASSING_STATUSES.has(status), waitMs: waitOf(reply) });
  }

  /** Sends a request and has `read` take the reply. Both are done again after a fault that may pass. */
  async ask<Result>(
    request: Request,
    read: (reply: IncomingMessage) => Promise<Result>,
    retries = this.#options.retries,
  ): Promise<Result> {
    for (let attempt = 0; ; attempt++) {
      let reply: IncomingMessage | undefined;
      try {
        reply = await this.#follow(request);
        return await read(reply);
      } catch (cause) {
        // Whatever is left of it would hold the connection through the pause.
        reply?.destroy();
        const error = this.#explained(cause);
        const { mayPass, waitMs = 0 } = error instanceof ArchiveError ? error.fault : ({} as Fault);
        if (!mayPass || attempt >= retries || waitMs > LONGEST_PAUSE_MS) throw error;
        await sleep(Math.max(waitMs, Math.min(LONGEST_PAUSE_MS, (this.#options.pauseMs ?? 500) * 2 ** attempt)));
      } finally {
        reply?.destroy();
      }
    }
  }

  /** A reply's JSON: undefined if it is empty, and null if it is something else. */
  async json(reply: IncomingMessage): Promise<unknown> {
    const chunks: Buffer[] = [];
    let size = 0;
    for await (const chunk of reply) {
      size += chunk.length;
      if (size > LONGEST_JSON) throw this.error('the reply is longer than the limit of 64 MiB');
      chunks.push(chunk);
    }
    const text = new TextDecoder().decode(Buffer.concat(chunks)).trim();
    try {
      return text ? JSON.parse(text) : undefined;
    } catch {
      return null;
    }
  }

  /** Faults of the network have a code. Those of the disk are `TautlineError`s by now. */
  #explained(error: unknown): unknown {
    const { code, message } = error as NodeJS.ErrnoException;
    if (error instanceof TautlineError || code === undefined) return error;
    const passing = PASSING_CAUSES[code];
    return this.error(passing ?? `the request failed: ${this.hide(message)}`, { mayPass: passing !== undefined });
  }

  async #follow(request: Request): Promise<IncomingMessage> {
    let url = new URL(this.#root.href + request.path);
    for (let count = 0; count <= MOST_REDIRECTS; count++) {
      const reply = await this.#send(url, request);
      const { location } = reply.headers;
      // The other redirects would turn a POST into a GET.
      const followed = request.body ? [307, 308] : [301, 302, 303, 307, 308];
      if (!followed.includes(reply.statusCode ?? 0) || !location || !URL.canParse(location, url.href)) return reply;
      reply.destroy();
      url = new URL(location, url);
      if (url.origin !== this.#root.origin || url.username || url.password) {
        const place = this.quote(location.replace(/[?#].*|(?<=\/\/)[^/]*@/g, ''));
        throw this.error(`the archive redirects to ${place}, which is not followed; if you trust it, give its URL`);
      }
    }
    throw this.error(`the archive redirects more than ${MOST_REDIRECTS} times`);
  }

  #send(url: URL, { accept, body }: Request): Promise<IncomingMessage> {
    const { timeoutMs } = this.#options;
    const length = body?.parts.reduce((sum, part) => sum + part.length, 0);
    const headers = {
      accept,
      ...(this.#secret && { authorization: `${this.#scheme} ${this.#secret}` }),
      ...(body && { 'content-type': body.type, 'content-length': length }),
    };
    return new Promise((resolve, reject) => {
      const send = url.protocol === 'https:' ? httpsRequest : httpRequest;
      const request = send(url, { method: body ? 'POST' : 'GET', headers, timeout: timeoutMs });
      let reply: IncomingMessage | undefined;
      request.on('response', (message) => {
        reply = message;
        resolve(message);
      });
      request.on('timeout', () => {
        const cause = `the archive was silent for ${timeoutMs / 1000} s; --timeout allows longer`;
        (reply ?? request).destroy(this.error(cause, { mayPass: true }));
      });
      request.on('error', reject);
      request.on('close', () => reject(this.error('the reply is not HTTP')));
      for (const part of body?.parts ?? []) request.write(part);
      request.end();
    });
  }
}
