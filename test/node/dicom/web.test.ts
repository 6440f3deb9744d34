import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { Anonymizer } from '../../../src/node/dicom/anonymizer.js';
import { Archive } from '../../../src/node/dicom/archive.js';
import { boundaryOf, MultipartReader } from '../../../src/node/dicom/multipart.js';
import { pull } from '../../../src/node/dicom/pull.js';
import { push } from '../../../src/node/dicom/push.js';
import { search } from '../../../src/node/dicom/search.js';
import { anonymousStore, plainStore } from '../../../src/node/dicom/stores.js';
import { workspace } from '../../cli/support.js';
import { seeded } from '../../io/dicom/support.js';
import { dicomBytes, slice } from '../../io/dicom/write.js';
import * as web from './support.js';

const { archiveOfSlices, contentsOf, json, LISTED, MULTIPART, multipart, pathsIn, SLICES, serve, sorted } = web;
const { at } = workspace();
const TOKEN = 'hush-hush';
const studies = (from, to) =>
  Array.from({ length: to - from }, (_, k) => ({ '0020000D': { Value: [`1.${from + k}`] } }));

async function client(answer, options = {}) {
  const { url, requests } = await serve(answer);
  const [warnings, failures] = [[], []];
  const reporter = { warn: (text) => warnings.push(text), fail: (text) => failures.push(text) };
  const archive = new Archive(url, { token: TOKEN, timeoutMs: 5000, retries: 2, pauseMs: 1, ...reporter, ...options });
  const folder = at(crypto.randomUUID());
  return {
    ...{ url, requests, warnings, failures, folder, reporter },
    find: (query) => search(archive, { level: 'studies', ...query }),
    pull: (store = plainStore(folder)) => pull(archive, { study: '1.2' }, store, reporter),
    push(files = SLICES) {
      mkdirSync(folder);
      for (const [k, bytes] of files.entries()) writeFileSync(`${folder}/${k}.dcm`, bytes);
      return push(archive, [folder], reporter);
    },
  };
}

describe('requests', () => {
  it('asks again after a dropped connection or a busy archive, and waits as told', async () => {
    const times = [];
    const { find, requests } = await client((_, response, count) => {
      times.push(performance.now());
      if (count === 1) response.destroy();
      else response.writeHead(count === 2 ? 503 : 204, { 'retry-after': '1' }).end();
    });
    expect(await find()).toEqual({ sets: [], isCut: false });
    expect(requests.map(({ headers }) => headers.authorization)).toEqual(Array(3).fill(`Bearer ${TOKEN}`));
    expect(times[2] - times[1]).toBeGreaterThan(900);
  });

  it.each([
    [(response) => response.writeHead(401).end(TOKEN), /401 Unauthorized.*TAUTLINE_DICOM_TOKEN/, 1],
    [(response) => response.writeHead(503).end(), /503/, 3],
    [(response) => response.writeHead(429, { 'retry-after': '9999' }).end(), /429/, 1],
    [(response) => response.writeHead(200, { 'content-type': TOKEN }).end('<html>'), /not a list.*\[token\]/, 1],
    [(response) => json(response, [null]), /no UID/, 1],
    [(response) => response.socket.end('hello\r\n\r\n'), /request failed/, 1],
    [(response) => response.writeHead(302, { location: '/again' }).end(), /more than 5 times/, 6],
  ])('gives up on a bad reply: %#', async (answer, cause, count) => {
    const { find, requests } = await client((_, response) => answer(response));
    const error = await find().catch((error) => error);
    expect(error).toMatchObject({ name: 'TautlineError', message: expect.stringMatching(cause) });
    expect(error.message).not.toContain(TOKEN);
    expect(requests).toHaveLength(count);
  });

  it.each([() => {}, (_, response) => response.write('[')])('times out before or within a reply', async (answer) => {
    const { find } = await client(answer, { timeoutMs: 100, retries: 0 });
    await expect(find()).rejects.toThrow(/silent for 0.1 s/);
  });

  it('follows a redirect within the archive, and none to another server', async () => {
    const other = await serve((_, response) => response.writeHead(204).end());
    const { find, push, requests } = await client(({ path }, response) =>
      response.writeHead(307, { location: path === '/moved' ? `${other.url}?key=${TOKEN}` : '/moved' }).end(),
    );
    await expect(find()).rejects.toThrow(`redirects to "${other.url}", which is not followed`);
    await expect(push()).rejects.toThrow(/not followed/);
    expect(requests.map(({ path }) => path)).toEqual(['/web/studies', '/moved', '/web/studies', '/moved']);
    expect(other.requests).toEqual([]);
  });
});

describe('find', () => {
  it.each([{}, { warning: '299 x: There are 3 additional results that can be requested' }])(
    'pages past the limit of the archive, with the headers %j',
    async (headers) => {
      const { find, requests } = await client(({ query }, response) => {
        const page = studies(0, 7).splice(Number(query.get('offset')), 3);
        return page.length > 0 ? json(response, page, 200, headers) : response.writeHead(204).end();
      });
      expect(await find({ matches: [['PatientName', 'Zoë &a=b#^*']] })).toEqual({ sets: studies(0, 7), isCut: false });
      expect(requests[0].url).toBe('/web/studies?PatientName=Zo%C3%AB%20%26a%3Db%23%5E*&limit=200&offset=0');
      expect(await find({ limit: 4 })).toEqual({ sets: studies(0, 4), isCut: true });
      expect(await find({ limit: 7 })).toEqual({ sets: studies(0, 7), isCut: false });
    },
  );

  it.each([
    [5, false],
    [200, true],
  ])('stops when the archive repeats its %i results', async (count, isCut) => {
    const { find } = await client((_, response) => json(response, studies(0, count)));
    expect(await find()).toEqual({ sets: studies(0, count), isCut });
  });
});

describe('multipart bodies', () => {
  it('are read alike however they are divided', async () => {
    const parts = ['one\r\n--bx\r\n--b-\r', '', '--b\r\n\r\n'];
    const body = `junk\r\n--b \t\r\nA: b\r\n\r\n${parts[0]}\r\n--b\r\n\r\n\r\n--b\r\nA: b\r\n\r\nx${parts[2]}\r\n--b--\r\njunk`;
    const draw = seeded(3);
    async function* divided(bytes, most) {
      for (let from = 0, to = 0; from < bytes.length; from = to) {
        to += 1 + draw(most);
        yield bytes.subarray(from, to);
      }
    }
    const partsOf = async (text, most) => {
      const found = [];
      for await (const part of new MultipartReader(divided(Buffer.from(text), most), 'b', Error).parts()) {
        found.push('');
        for await (const chunk of part) found[found.length - 1] += chunk;
      }
      return found;
    };
    for (let most = 1; most < 99; most++) expect(await partsOf(body, most)).toEqual([parts[0], '', `x${parts[2]}`]);
    for (let end = 0; end < body.length - 6; end++)
      await expect(partsOf(body.slice(0, end), 9)).rejects.toThrow(/cut short/);
  });

  it('have their boundary in any spelling', () => {
    const types = ['Multipart/Related;BOUNDARY=a;type=x', 'multipart/related; type="; boundary=b"; boundary="a"'];
    expect([...types, 'text/html; boundary=a'].map(boundaryOf)).toEqual(['a', 'a', undefined]);
  });
});

describe('pull', () => {
  it('fetches a study in one request, and later only what is missing', async () => {
    const { pull, folder, requests } = await client(archiveOfSlices);
    expect(await pull()).toEqual({ written: 3, present: 0 });
    expect(requests.at(-1)).toMatchObject({ path: '/web/studies/1.2', headers: { accept: /transfer-syntax=\*/ } });
    rmSync(pathsIn(folder)[0]);
    requests.length = 0;
    expect(await pull()).toEqual({ written: 1, present: 2 });
    expect(requests.filter(({ query }) => !query.has('limit'))).toHaveLength(1);
    expect(sorted(contentsOf(folder))).toEqual(sorted(SLICES));
  });

  it.each([
    ['is dropped', (response) => response.write(multipart(SLICES).subarray(0, -40), () => response.destroy())],
    ['lacks its last boundary', (response) => response.end(multipart(SLICES).subarray(0, -40))],
    ['lacks a slice', (response) => response.end(multipart(SLICES.slice(1)))],
    ['holds a cut file', (response) => response.end(multipart([SLICES[0].subarray(0, -2), 'junk', SLICES[1]]))],
    ['holds another study', (response) => response.end(multipart([dicomBytes(slice(0, { StudyInstanceUID: '9' }))]))],
  ])('mends a reply that %s', async (_, answer) => {
    const { pull, folder, failures } = await client((request, response) =>
      request.path === '/web/studies/1.2'
        ? answer(response.writeHead(200, MULTIPART))
        : archiveOfSlices(request, response),
    );
    expect(await pull()).toEqual({ written: 3, present: 0 });
    expect(sorted(contentsOf(folder))).toEqual(sorted(SLICES));
    expect(failures).toEqual([]);
  });

  it('notices a list that ends early, and a study that comes short of its count', async () => {
    const { pull, failures } = await client((request, response) => {
      if (request.path.endsWith('/studies')) archiveOfSlices(request, response);
      else if (request.path.endsWith('/instances')) json(response, LISTED.slice(0, 1));
      else response.writeHead(200, MULTIPART).end(multipart(SLICES.slice(0, 2)));
    });
    expect(await pull()).toEqual({ written: 2, present: 0 });
    expect(await pull()).toEqual({ written: 0, present: 2 });
    expect(failures).toEqual(Array(2).fill('the archive counts 3 instances, but has sent 2'));
  });

  it('names an instance that never comes, and keeps the rest', async () => {
    const { pull, folder, failures } = await client((request, response) =>
      /1\.2$|3\.1$/.test(request.path) ? response.writeHead(410).end() : archiveOfSlices(request, response),
    );
    await pull();
    expect(failures).toEqual([expect.stringMatching(/instance 1\.2\.3\.1 is missing.*410/)]);
    expect(sorted(contentsOf(folder))).toEqual(sorted([SLICES[0], SLICES[2]]));
  });

  it('leaves no part of a file when the connection keeps dropping', async () => {
    const { pull, folder } = await client((request, response) => {
      if (request.query.has('limit')) return archiveOfSlices(request, response);
      response.writeHead(200, MULTIPART).write(multipart(SLICES).subarray(0, 300), () => response.destroy());
    });
    await expect(pull()).rejects.toThrow(/dropped/);
    expect(pathsIn(folder)).toEqual([]);
  });

  it.each([
    [200, 1, 0],
    [206, 0, 1],
  ])('does without a search, and heeds the status %i', async (status, warned, failed) => {
    const odd = dicomBytes(slice(0, { StudyInstanceUID: '1.2', SeriesInstanceUID: '../..', SOPInstanceUID: '../x' }));
    const { pull, folder, warnings, failures } = await client(({ path }, response) =>
      path.endsWith('/instances')
        ? response.writeHead(501).end()
        : response.writeHead(status, MULTIPART).end(multipart([odd])),
    );
    await pull();
    expect(pathsIn(folder)).toEqual([expect.stringMatching(/study-\w{8}.series-\w{8}.\w{20}\.dcm$/)]);
    expect([warnings.length, failures.length]).toEqual([warned, failed]);
  });

  it("puts nothing of the archive's in a URL but a plain UID", async () => {
    const { pull, requests } = await client((_, response) =>
      json(response, [{ ...LISTED[0], '00080018': { Value: ['..'] } }]),
    );
    await expect(pull()).rejects.toThrow('lists ".." as a UID');
    expect(requests.every(({ path }) => path === '/web/studies/1.2/instances')).toBe(true);
  });

  it('de-identifies before it writes, and resumes under the same key', async () => {
    const seen = [];
    const { pull, folder, reporter } = await client((request, response) => {
      if (request.path !== '/web/studies/1.2') return archiveOfSlices(request, response);
      response.writeHead(200, MULTIPART).write(multipart(SLICES.slice(0, 1)).subarray(0, -20));
      setTimeout(() => {
        seen.push(...pathsIn(folder));
        response.destroy();
      }, 100);
    });
    const store = () => anonymousStore(new Anonymizer(folder, { key: 'k' }, reporter));
    expect(await pull(store())).toEqual({ written: 3, present: 0 });
    expect(await pull(store())).toEqual({ written: 0, present: 3 });
    expect(seen).toEqual([]);
    expect(contentsOf(folder).map((bytes) => bytes.includes('Canary'))).toEqual([false, false, false]);
  });
});

describe('push', () => {
  const item = (z, more) => ({ '00081155': { Value: [`1.2.3.${z}`] }, ...more });

  it('sends files whole, again after a drop, and gives a bare one its header', async () => {
    const { push, requests } = await client((_, response, count) =>
      count === 1 ? response.destroy() : response.end(),
    );
    expect(await push([...SLICES, SLICES[0], dicomBytes(slice(3), { bare: true })])).toBe(4);
    const { headers, body } = requests[1];
    const parts = body
      .toString('latin1')
      .split(`--${boundaryOf(headers['content-type'])}`)
      .slice(1, -1);
    const files = parts.map((part) => Buffer.from(part.slice(part.indexOf('\r\n\r\n') + 4, -2), 'latin1'));
    expect(files.slice(0, 3)).toEqual(SLICES);
    expect(files[3].toString('latin1', 128, 132)).toBe('DICM');
  });

  it('names each file of a partial failure', async () => {
    const receipt = {
      '00081199': { Value: [item(0, { '00081196': { Value: [0xb000] } })] },
      '00081198': { Value: [item(1, { '00081197': { Value: [0xc122] } })] },
    };
    const { push, warnings, failures } = await client((_, response) => json(response, receipt, 202));
    expect(await push()).toBe(1);
    expect(warnings.join()).toMatch(/0\.dcm.*changed some attributes \(B000\)$/);
    expect(failures.join()).toMatch(/1\.dcm.*transfer syntax \(C122\),.*2\.dcm.*does not say/);
  });

  it.each([
    [200, '<html>Sign in</html>'],
    [200, '{"error":"no"}'],
    [202, ''],
    [409, '{}'],
  ])('counts nothing as stored on %i %s', async (status, body) => {
    const { push, failures } = await client((_, response) => response.writeHead(status).end(body));
    expect([await push(), failures.length]).toEqual([0, 3]);
  });

  it('finds the one file that spoils a request, and sends no two under one UID', async () => {
    const { push, failures } = await client(({ body }, response) =>
      response.writeHead(body.includes('1.2.3.1') ? 400 : 200).end(),
    );
    expect(await push([...SLICES, dicomBytes(slice(5, { SOPInstanceUID: '1.2.3.0' }))])).toBe(2);
    expect(failures.join()).toMatch(/3\.dcm: it differs from .*0\.dcm.*1\.dcm.*400/);
  });
});
