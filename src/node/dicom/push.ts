/** STOW-RS: PS3.18, section 10.5. A file counts as stored only when the archive has said so. */
import type { IncomingMessage } from 'node:http';
import { hasMark } from '../../io/core/bytes.js';
import { crc32 } from '../../io/core/gzip.js';
import { refuse } from '../../io/core/refuse.js';
import { trueSyntax } from '../../io/dicom/file.js';
import { Tag } from '../../io/dicom/tags.js';
import { serializeDicom } from '../../io/dicom/write.js';
import { type Archive, ArchiveError, DICOM_JSON } from './archive.js';
import { type Instance, instancesAt, leaveOut, type Reporter } from './folders.js';
import { textIn, valuesIn } from './search.js';

const BATCH_FILES = 50;
const BATCH_BYTES = 1 << 24;
/** These may be due to one file of many, or to their size together. */
const WORTH_SPLITTING = [400, 413, 415];
/** PS3.18, tables I.2-1 and I.2-2. */
const REASONS: [code: RegExp, meaning: string][] = [
  [/^A7/, 'it is out of resources'],
  [/^A9|^B007/, 'the file does not match its SOP class'],
  [/^C122/, 'it does not take this transfer syntax'],
  [/^C/, 'it cannot understand the file'],
  [/^0110/, 'its processing failed'],
  [/^0122/, 'it does not take this SOP class'],
  [/^B000/, 'it changed some attributes'],
  [/^B006/, 'it dropped some attributes'],
];

interface Upload {
  name: string;
  uid: string;
  bytes: Uint8Array;
}

function uploadOf(instance: Instance): Upload {
  const { name, bytes, meta, dataSet } = instance;
  const uid = dataSet.code(Tag.SOPInstanceUID) ?? refuse(name, 'it has no SOP Instance UID');
  // An archive takes only files with a preamble and a meta header.
  const isBare = !hasMark(bytes, 'DICM', 128) || !meta.get(Tag.TransferSyntaxUID);
  return { name, uid, bytes: isBare ? serializeDicom(dataSet, trueSyntax(instance, name)) : bytes };
}

function bodyOf(batch: Upload[]): { type: string; parts: Uint8Array[] } {
  const boundary = crypto.randomUUID();
  const parts = batch.flatMap(({ bytes }) => [
    Buffer.from(`--${boundary}\r\nContent-Type: application/dicom\r\nContent-Length: ${bytes.length}\r\n\r\n`),
    bytes,
    Buffer.from('\r\n'),
  ]);
  parts.push(Buffer.from(`--${boundary}--\r\n`));
  return { type: `multipart/related; type="application/dicom"; boundary=${boundary}`, parts };
}

function reasonOf(item: unknown, tag: number): string | undefined {
  const number = Number(textIn(item, tag));
  if (!(Number.isInteger(number) && number > 0 && number <= 0xffff)) return undefined;
  const code = number.toString(16).toUpperCase().padStart(4, '0');
  return `${REASONS.find(([pattern]) => pattern.test(code))?.[1] ?? 'its own reason'} (${code})`;
}

/** Whether a reply is empty, or a data set in DICOM's JSON. */
function isReceipt(json: unknown = {}): boolean {
  return typeof json === 'object' && json !== null && Object.keys(json).every((key) => /^[\da-f]{8}$/i.test(key));
}

/** Tells what became of each file, and gives how many were stored. */
function account(batch: Upload[], status: number, receipt: unknown, reporter: Reporter): number {
  const [stored, failed] = [Tag.ReferencedSOPSequence, Tag.FailedSOPSequence].map(
    (tag) => new Map(valuesIn(receipt, tag).map((item) => [textIn(item, Tag.ReferencedSOPInstanceUID), item])),
  );
  // 200 says that all were stored, but so does the sign-in page of a proxy.
  const isAllStored = status === 200 && isReceipt(receipt) && stored.size + failed.size === 0;
  let count = 0;
  for (const { name, uid } of batch) {
    const warning = reasonOf(stored.get(uid), Tag.WarningReason);
    if (failed.has(uid) || status === 409) {
      const reason = reasonOf(failed.get(uid), Tag.FailureReason) ?? 'it gives no reason';
      reporter.fail(`${name}: the archive refused it: ${reason}`);
    } else if (stored.has(uid) || isAllStored) {
      count++;
      if (warning) reporter.warn(`${name}: the archive stored it, with a warning: ${warning}`);
    } else reporter.fail(`${name}: the archive does not say that it was stored`);
  }
  return count;
}

/** Sending again does no harm, since an archive knows an instance by its UID. */
async function send(archive: Archive, batch: Upload[], reporter: Reporter): Promise<number> {
  const read = async (reply: IncomingMessage): Promise<number> => {
    const status = reply.statusCode ?? 0;
    if (![200, 202, 409].includes(status)) throw archive.refusal(reply);
    const receipt = await archive.json(reply);
    return account(batch, status, Array.isArray(receipt) ? receipt[0] : receipt, reporter);
  };
  try {
    return await archive.ask({ path: 'studies', accept: DICOM_JSON, body: bodyOf(batch) }, read);
  } catch (error) {
    if (!(error instanceof ArchiveError && WORTH_SPLITTING.includes(error.fault.status ?? 0))) throw error;
    let count = 0;
    if (batch.length === 1) reporter.fail(`${batch[0].name}: ${error.message}`);
    else for (const upload of batch) count += await send(archive, [upload], reporter);
    return count;
  }
}

async function* uploadsAt(paths: string[], reporter: Reporter): AsyncGenerator<Upload> {
  const sent = new Map<string, { name: string; sum: number }>();
  for (const path of paths) {
    for await (const instance of instancesAt(path, reporter)) {
      try {
        const upload = uploadOf(instance);
        const [earlier, sum] = [sent.get(upload.uid), crc32(upload.bytes)];
        // The archive would keep one of the two, and report both as stored.
        if (earlier && earlier.sum !== sum) refuse(upload.name, `it differs from ${earlier.name}, but has its UID`);
        sent.set(upload.uid, { name: upload.name, sum });
        if (!earlier) yield upload;
      } catch (error) {
        leaveOut(error, reporter);
      }
    }
  }
}

/** Sends the files at `paths`, a few at a time, and gives how many the archive stored. */
export async function push(archive: Archive, paths: string[], reporter: Reporter): Promise<number> {
  const batch: Upload[] = [];
  let stored = 0;
  for await (const upload of uploadsAt(paths, reporter)) {
    const size = batch.reduce((sum, { bytes }) => sum + bytes.length, upload.bytes.length);
    if (batch.length === BATCH_FILES || (batch.length > 0 && size > BATCH_BYTES))
      stored += await send(archive, batch.splice(0), reporter);
    batch.push(upload);
  }
  return batch.length > 0 ? stored + (await send(archive, batch, reporter)) : stored;
}
