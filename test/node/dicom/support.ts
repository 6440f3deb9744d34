import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { dicomBytes, slice } from '../../io/dicom/write.js';

const MOST_REQUESTS = 100;

/** Every file below a folder, hidden ones too. */
export function pathsIn(folder) {
  const entries = existsSync(folder) ? readdirSync(folder, { recursive: true, withFileTypes: true }) : [];
  return entries.filter((entry) => entry.isFile()).map(({ parentPath, name }) => join(parentPath, name));
}

export const contentsOf = (folder) => pathsIn(folder).map((path) => readFileSync(path));
export const sorted = (files) => files.toSorted(Buffer.compare);

/** A server on 127.0.0.1 for one test. `answer` gets each request with its body, and the response. */
export async function serve(answer) {
  const requests = [];
  const server = createServer(async (request, response) => {
    const { pathname: path, searchParams: query } = new URL(request.url, 'http://127.0.0.1');
    const body = Buffer.concat(await request.toArray());
    requests.push({ url: request.url, path, query, body, headers: request.headers });
    if (requests.length > MOST_REQUESTS) response.writeHead(418).end();
    else answer(requests.at(-1), response, requests.length);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    server.close();
    server.closeAllConnections();
  });
  return { url: `http://127.0.0.1:${server.address().port}/web`, requests };
}

export const json = (response, value, status = 200, headers = {}) =>
  response.writeHead(status, { 'content-type': 'application/dicom+json', ...headers }).end(JSON.stringify(value));

export const MULTIPART = { 'content-type': 'multipart/related; type="application/dicom"; boundary="a:b"' };

export function multipart(parts) {
  const pieces = parts.flatMap((part) => ['--a:b\r\nContent-Type: application/dicom\r\n\r\n', part, '\r\n']);
  return Buffer.concat([...pieces, '--a:b--'].map((piece) => Buffer.from(piece)));
}

/** Series 1.2.3 of study 1.2, whose instances are 1.2.3.0 and so on. */
export const SLICES = [0, 1, 2].map((z) => dicomBytes(slice(z, { StudyInstanceUID: '1.2' })));
export const LISTED = SLICES.map((_, z) => ({
  '00080018': { Value: [`1.2.3.${z}`] },
  '0020000E': { Value: ['1.2.3'] },
}));

/** Answers as a sound archive with those slices would. */
export function archiveOfSlices({ path, query }, response) {
  if (path.endsWith('/instances')) return json(response, LISTED.slice(Number(query.get('offset'))));
  if (path.endsWith('/studies'))
    return json(response, [{ '0020000D': { Value: ['1.2'] }, '00201208': { Value: [3] } }]);
  const [, z] = /instances\/1\.2\.3\.(\d)$/.exec(path) ?? [];
  response.writeHead(200, MULTIPART).end(multipart(z ? [SLICES[z]] : SLICES));
}
