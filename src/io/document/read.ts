import { optionsOf } from '../../mesh/door.js';
import { TautlineError } from '../../mesh/errors.js';
import { gunzipIfNeeded } from '../core/gzip.js';
import { decodeText } from '../core/text.js';
import { checkDocument } from './check.js';
import { type JsonValue, parseJson } from './json-value.js';
import { DOCUMENT_FORMAT, DOCUMENT_VERSION, type PathsDocument } from './types.js';

/** The text of a small file, gzipped or not, or of a string that may still carry its byte-order mark. */
export function textOf(content: Uint8Array | string, name: string, onWarning?: (cause: string) => void): string {
  if (typeof content === 'string') return content.replace(/^\uFEFF/, '');
  return decodeText(gunzipIfNeeded(content, name), name, onWarning);
}

function notADocument(name: string): TautlineError {
  return new TautlineError(
    'BAD_FILE',
    `${name}: not a paths document, which is JSON with "format": "${DOCUMENT_FORMAT}"`,
  );
}

export function documentOf(json: JsonValue, name: string): PathsDocument {
  if (json.get('format').value !== DOCUMENT_FORMAT) throw notADocument(name);
  const version = json.get('version').value;
  if (typeof version === 'number' && version > DOCUMENT_VERSION) {
    const cause = `this paths document is version ${version}, newer than the version ${DOCUMENT_VERSION} that this Tautline reads`;
    throw new TautlineError('BAD_FILE', `${name}: ${cause}; update Tautline`);
  }
  return checkDocument(json);
}

/**
 * Reads and checks a paths document. Fields that it does not know are passed over. `name` is for messages.
 * `onWarning` hears of text whose encoding had to be guessed.
 *
 * @example
 * const document = parseDocument(await readFile('paths.json'), { name: 'paths.json' });
 */
export function parseDocument(
  content: Uint8Array | string,
  options: { name?: string; onWarning?: (text: string) => void } = {},
): PathsDocument {
  const { name = 'paths document', onWarning } = optionsOf(options);
  const text = textOf(content, name, (cause) => onWarning?.(`${name}: ${cause}`));
  if (/^\s*[^\s{]/.test(text)) throw notADocument(name);
  return documentOf(parseJson(text, name), name);
}
