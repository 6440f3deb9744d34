import { type Command, InvalidArgumentError } from 'commander';
import { refuse } from '../../io/core/refuse.js';
import { Tag } from '../../io/dicom/tags.js';
import { counted } from '../../mesh/wording.js';
import { Anonymizer } from '../../node/dicom/anonymizer.js';
import { Archive, TOKEN_VARIABLE } from '../../node/dicom/archive.js';
import { ANONYMOUS, entriesOf } from '../../node/dicom/folders.js';
import { SERIES_FIELDS, STUDY_FIELDS } from '../../node/dicom/inventory.js';
import { pull, studyOf } from '../../node/dicom/pull.js';
import { push } from '../../node/dicom/push.js';
import { isUid, search, textIn } from '../../node/dicom/search.js';
import { anonymousStore, plainStore } from '../../node/dicom/stores.js';
import { decimal, listOf, once, wholeNumber } from '../arguments.js';
import {
  type AnonymizeFlags,
  addAnonymizeOptions,
  anonymizingOf,
  KEY_HELP,
  KEY_VARIABLE,
  PIXELS_NOTE,
  reporterOf,
} from '../dicom-options.js';
import { examples, note, oneLine, print, printJson, printTable, UsageError, warn } from '../messages.js';
import { expandWildcards } from '../wildcards.js';

const EXAMPLE = 'https://pacs.example.org/dicom-web';
const TOKEN_HELP = `\nA bearer token is taken from ${TOKEN_VARIABLE}. For a password, put "Basic " and the Base64 of NAME:PASSWORD there.`;
const FOUND_STUDY = { modality: Tag.ModalitiesInStudy, files: Tag.NumberOfStudyRelatedInstances, ...STUDY_FIELDS };
const FOUND_SERIES = { files: Tag.NumberOfSeriesRelatedInstances, ...SERIES_FIELDS };

interface WebFlags {
  timeout: number;
  retries: number;
}

interface FindFlags extends WebFlags {
  study?: string;
  match?: [string, string][];
  limit?: number;
  json?: boolean;
}

interface PullFlags extends WebFlags, AnonymizeFlags {
  study?: string;
  series?: string;
  anonymize?: boolean;
  output: string;
}

function parseUid(text: string): string {
  if (isUid(text.trim())) return text.trim();
  throw new InvalidArgumentError('Give a UID as `tautline dicom find` prints it, such as 1.2.840.99.1.');
}

function parseMatch(text: string): [string, string] {
  const [, key, value] = /^([A-Z\d][A-Za-z\d.]*)=(.*)$/s.exec(text) ?? [];
  if (key) return [key, value];
  throw new InvalidArgumentError("Give an attribute's keyword or tag and a value, such as PatientID=123.");
}

function parseSeconds(text: string): number {
  if (decimal(text) >= 0.001 && decimal(text) <= 86_400) return decimal(text);
  throw new InvalidArgumentError('Give seconds above 0, up to a day.');
}

function archiveAt(url: string, { timeout, retries }: WebFlags): Archive {
  try {
    return new Archive(url, { token: process.env[TOKEN_VARIABLE], timeoutMs: 1000 * timeout, retries, warn });
  } catch (error) {
    throw new UsageError((error as Error).message);
  }
}

async function findAction(url: string, flags: FindFlags): Promise<void> {
  const archive = archiveAt(url, flags);
  const { study, match: matches, limit } = flags;
  const [level, fields] = study ? (['series', FOUND_SERIES] as const) : (['studies', FOUND_STUDY] as const);
  const query = { level, within: study && `studies/${study}`, matches, fields: Object.values(fields), limit };
  const { sets, isCut } = await search(archive, query);
  const rows = sets.map((set) =>
    Object.fromEntries(Object.entries(fields).map(([key, tag]) => [key, archive.hide(textIn(set, tag))])),
  );
  if (flags.json) printJson(rows);
  else if (rows.length > 0) printTable([Object.keys(fields), ...rows.map(Object.values)]);
  else note('Nothing matches.');
  if (isCut) warn(`the archive has more ${level} than these ${rows.length}; narrow the search with --match`);
}

/** A folder that is to be shared must hold nothing else, and only the same key finds what an earlier run wrote. */
async function checkFolder(folder: string, anonymize = false): Promise<void> {
  const entries = await entriesOf(folder);
  const anonymous = entries.filter((name) => name.startsWith(`${ANONYMOUS}-`));
  if (!anonymize && anonymous.length > 0)
    refuse(folder, 'it holds de-identified files; add --anonymize, or choose another folder');
  if (anonymize && anonymous.length < entries.length)
    refuse(folder, 'it holds other files, which could be shared by mistake; choose a new folder');
  if (anonymous.length > 0 && process.env[KEY_VARIABLE] === undefined)
    refuse(folder, `it is not empty; choose a new folder, or to resume, set ${KEY_VARIABLE} as it was before`);
}

async function pullAction(url: string, flags: PullFlags): Promise<void> {
  const { series, output, anonymize } = flags;
  if (!flags.study && !series) throw new UsageError('give --study UID, --series UID or both: `find` prints them');
  if (!anonymize && (flags.keepDates ?? flags.shiftDates ?? flags.name) !== undefined)
    throw new UsageError('--keep-dates, --shift-dates and --name need --anonymize');
  const archive = archiveAt(url, flags);
  const reporter = reporterOf('Fetching');
  const anonymizer = anonymize ? new Anonymizer(output, anonymizingOf(flags), reporter) : undefined;
  await checkFolder(output, anonymize);
  const wanted = { study: flags.study ?? (await studyOf(archive, series as string)), series };
  const store = anonymizer ? anonymousStore(anonymizer) : plainStore(output);
  const { written, present } = await pull(archive, wanted, store, reporter).finally(() => anonymizer?.finish());
  const before = present > 0 ? `; ${present} there before` : '';
  print(`Wrote ${counted(written, 'file')} to ${oneLine(output)}${before}.${anonymize ? ` ${PIXELS_NOTE}` : ''}\n`);
  reporter.finish('a series may lack slices');
}

async function pushAction(url: string, sources: string[], flags: WebFlags): Promise<void> {
  const reporter = reporterOf('Sending');
  const stored = await push(archiveAt(url, flags), expandWildcards(sources), reporter);
  if (stored > 0) print(`The archive stored ${counted(stored, 'file')}.\n`);
  reporter.finish('the archive may lack slices');
  if (stored === 0) refuse(sources.join(', '), 'there is no DICOM instance to send');
}

function webCommand(parent: Command, name: string, description: string, ...uses: string[]): Command {
  return parent
    .command(name)
    .description(description)
    .argument('<URL>', `the root of DICOMweb, such as ${EXAMPLE}`)
    .option('--timeout <SECONDS>', 'how long the archive may be silent', parseSeconds, 60)
    .option('--retries <N>', 'how often to ask again after a fault that may pass', wholeNumber(0, 10), 3)
    .addHelpText('after', TOKEN_HELP + (name === 'pull' ? KEY_HELP : ''))
    .addHelpText('after', examples(...uses.map((use) => `tautline dicom ${name} ${EXAMPLE} ${use}`)));
}

export function defineWeb(dicom: Command): void {
  const searches = ['--match "PatientName=Doe*" --match StudyDate=20240101-20241231', '--study 1.2.840.99.1'];
  webCommand(dicom, 'find', "search an archive for studies, or for a study's series", ...searches)
    .option('--study <UID>', "list this study's series", once(parseUid))
    .option('--match <KEYWORD=VALUE>', 'such as PatientID=123; may be given many times', listOf(parseMatch))
    .option('--limit <N>', 'stop after so many results', wholeNumber(1))
    .option('--json', 'print JSON')
    .action(findAction);
  addAnonymizeOptions(
    webCommand(dicom, 'pull', 'fetch a study or series; run again to resume', '--series 1.2.840.99.1.2 -o ct/')
      .option('--study <UID>', 'the study, all of it unless a series is given', once(parseUid))
      .option('--series <UID>', 'the series', once(parseUid))
      .requiredOption('-o, --output <FOLDER>', 'where the files go')
      .option('--anonymize', 'de-identify each file before it is written'),
  ).action(pullAction);
  webCommand(dicom, 'push', 'send files to an archive, as they are', 'shared/')
    .argument('<SOURCE...>', 'folders, with those below them, or files')
    .action(pushAction);
}
