/** Orthanc cannot be bound to loopback, so it runs in a network namespace that has nothing else. Each command joins it. */
import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, rmSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { readScan } from '../../src/node/index.js';
import { rle } from '../io/dicom/encode.js';
import { dicomBytes, pixelsOf, SYNTAX, slice } from '../io/dicom/write.js';
import { contentsOf, pathsIn, sorted } from '../node/dicom/support.js';
import { available } from '../support/environment.js';
import { MAIN, start, workspace } from './support.js';

const ORTHANC = '/usr/sbin/Orthanc';
const PLUGIN = '/usr/share/orthanc/plugins/libOrthancDicomWeb.so';
const ISOLATED = ['--user', '--map-root-user', '--net', 'sh', '-c'];
const LOOPBACK_UP = 'PATH=$PATH:/usr/sbin:/sbin ip link set lo up';
const ROOT_URL = 'http://127.0.0.1:8042/dicom-web';
const TOKEN = `Basic ${btoa('tester:password')}`;

const canRun =
  existsSync(ORTHANC) && existsSync(PLUGIN) && spawnSync('unshare', [...ISOLATED, LOOPBACK_UP]).status === 0;
const { folder, at, write } = workspace();

describe.skipIf(!available(canRun, 'Orthanc with DICOMweb, iproute2 and network namespaces'))('Orthanc', () => {
  let server: ReturnType<typeof start>;

  beforeAll(async () => {
    const configuration = {
      StorageDirectory: at('storage'),
      IndexDirectory: at('storage'),
      Plugins: [PLUGIN],
      SyncStorageArea: false,
      // It then ends its lists early, and does not say so.
      LimitFindInstances: 20,
      HttpPort: 8042,
      RemoteAccessAllowed: false,
      DicomServerEnabled: false,
      DicomModalities: {},
      OrthancPeers: {},
      AuthenticationEnabled: true,
      RegisteredUsers: { tester: 'password' },
      DicomWeb: { Enable: true, Root: '/dicom-web/', EnableWado: false, Servers: {} },
    };
    write('orthanc.json', JSON.stringify(configuration));
    // It ends by itself even if the tests are killed.
    const script = `${LOOPBACK_UP} && exec timeout 300 ${ORTHANC} orthanc.json`;
    server = start('unshare', [...ISOLATED, script], { cwd: folder });
    const died = server.ended.then(({ stderr }) => Promise.reject(new Error(`Orthanc ended: ${stderr}`)));
    died.catch(() => {});
    while (!server.printed.stderr.includes('Orthanc has started'))
      await Promise.race([once(server.child.stderr, 'data'), died]);
  }, 60_000);

  afterAll(async () => {
    server?.child.kill();
    await server?.ended;
  }, 60_000);

  function dicom(command, line, token = TOKEN) {
    const join = ['--target', server.child.pid, '--user', '--net', '--preserve-credentials'];
    const args = [...join, process.execPath, MAIN, 'dicom', command, ROOT_URL, ...line.split(' ')];
    return start('nsenter', args, { cwd: folder, env: { ...process.env, TAUTLINE_DICOM_TOKEN: token } }).ended;
  }

  async function succeed(command, line) {
    const { status, stdout, stderr } = await dicom(command, line);
    expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
    return stdout;
  }

  test('a series is pushed, found and pulled', { timeout: 120_000 }, async () => {
    mkdirSync(at('sent'));
    const patient = {
      StudyInstanceUID: '1.2',
      PatientID: '7',
      SpecificCharacterSet: 'ISO_IR 192',
      PatientName: 'Canary^Zoë',
    };
    // More than it lists, and more than one request sends.
    for (let z = 0; z < 52; z++) {
      const image = slice(z, { ...patient, PixelData: { fragments: [rle(pixelsOf(z))] } });
      write(`sent/${z}`, dicomBytes(image, { syntax: SYNTAX.rle }));
    }
    expect(await dicom('push', 'sent', '')).toMatchObject({ status: 1, stderr: expect.stringContaining('401') });
    expect(await succeed('push', 'sent')).toBe('The archive stored 52 files.\n');

    const studies = JSON.parse(await succeed('find', '--match PatientName=Canary* --json'));
    expect(studies).toMatchObject([{ uid: '1.2', patientName: 'Canary^Zoë', modality: 'CT', files: '52' }]);
    expect(JSON.parse(await succeed('find', '--study 1.2 --json'))).toMatchObject([{ uid: '1.2.3', files: '52' }]);
    expect(await succeed('find', '--match PatientID=8 --json')).toBe('[]\n');

    await succeed('pull', '--study 1.2 -o pulled');
    rmSync(pathsIn(at('pulled'))[0]);
    expect(await succeed('pull', '--series 1.2.3 -o pulled')).toMatch(/1 file .* 51 there before/);
    expect(sorted(contentsOf(at('pulled')))).toEqual(sorted(contentsOf(at('sent'))));

    await succeed('pull', '--study 1.2 --anonymize -o clean');
    expect(contentsOf(at('clean')).join()).not.toContain('Canary');
    expect(await readScan(at('clean'))).toEqual(await readScan(at('sent')));
    expect(await succeed('push', 'clean')).toContain('52');
    expect(await dicom('pull', '--study 9.9 -o none')).toMatchObject({ status: 1, stdout: '' });
  });
});
