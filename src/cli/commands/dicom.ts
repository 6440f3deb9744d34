import type { Command } from 'commander';
import { refuse } from '../../io/core/refuse.js';
import { type DicomAttribute, parseDicomTags } from '../../io/dicom/index.js';
import { counted } from '../../mesh/wording.js';
import { anonymizeTree } from '../../node/dicom/anonymizer.js';
import { type ListedSeries, listStudies } from '../../node/dicom/inventory.js';
import { readBytes } from '../../node/files.js';
import {
  type AnonymizeFlags,
  addAnonymizeOptions,
  anonymizingOf,
  KEY_HELP,
  PIXELS_NOTE,
  reporterOf,
} from '../dicom-options.js';
import { printLines } from '../lines.js';
import { examples, oneLine, print, printJson, printTable, warn } from '../messages.js';
import { defineWeb } from './dicom-web.js';

const LONGEST_SHOWN = 200;

function seriesRows({ number, modality, files, description, uid, volumes }: ListedSeries): (string | number)[][] {
  const [first = 'none', ...others] = volumes.map((volume) => `--series ${volume.number}: ${volume.size.join(' x ')}`);
  return [[number, modality, files, description, first, uid], ...others.map((other) => ['', '', '', '', other])];
}

async function list(source: string, flags: { json?: boolean }): Promise<void> {
  const studies = await listStudies(source, reporterOf('Reading'));
  if (flags.json) return printJson(studies);
  for (const [k, { patientName, patientId, date, description, uid, series }] of studies.entries()) {
    if (k > 0) print('\n');
    printTable([
      ['patient', [patientName, patientId].filter(Boolean).join(', ')],
      ['study', [date, description, uid].filter(Boolean).join(', ')],
    ]);
    printTable([['no.', 'modality', 'files', 'description', 'volume', 'UID'], ...series.flatMap(seriesRows)]);
  }
}

function shownValue({ values, items, bytes }: DicomAttribute): string {
  if (items) return `(${counted(items.length, 'item')})`;
  if (bytes !== undefined) return `(${counted(bytes, 'byte')})`;
  const text = values.join('\\');
  // Text is shown whole, since it is read to see what a file gives away.
  const isLong = typeof values[0] === 'number' && text.length > LONGEST_SHOWN;
  return isLong ? `${text.slice(0, LONGEST_SHOWN)}... (${values.length} values)` : text;
}

function* tagLines(attributes: DicomAttribute[], indent = ''): Generator<string> {
  for (const attribute of attributes) {
    const { tag, vr, name, private: creator, items = [] } = attribute;
    const label = oneLine(creator ? `${name} [${creator}]` : name).padEnd(40 - indent.length);
    yield `${indent}${tag} ${vr} ${label}  ${oneLine(shownValue(attribute))}`.trimEnd();
    for (const [k, item] of items.entries()) {
      yield `${indent}  item ${k + 1}`;
      yield* tagLines(item, `${indent}    `);
    }
  }
}

async function tags(path: string, flags: { json?: boolean }): Promise<void> {
  const onWarning = (message: string): void => {
    warn(message);
    process.exitCode = 1;
  };
  const attributes = await parseDicomTags(await readBytes(path), { name: path, onWarning });
  if (flags.json) printJson(attributes);
  else await printLines(tagLines(attributes));
}

async function anonymize(source: string, flags: AnonymizeFlags & { output: string }): Promise<void> {
  const reporter = reporterOf('De-identifying');
  const written = await anonymizeTree(source, flags.output, anonymizingOf(flags), reporter);
  if (written === 0) refuse(source, 'there is no DICOM instance that can be de-identified');
  print(`Wrote ${counted(written, 'file')} to ${oneLine(flags.output)}. ${PIXELS_NOTE}\n`);
  reporter.finish('the rest is de-identified, but a series may lack slices');
}

export function define(command: Command): void {
  command
    .description('see, de-identify, fetch and send DICOM files')
    .addHelpText(
      'after',
      examples(
        'tautline dicom list disc/',
        'tautline dicom tags disc/IM0001',
        'tautline dicom find https://pacs.example.org/dicom-web',
        'tautline dicom anonymize --help',
      ),
    );
  command
    .command('list')
    .description('print the studies and series of a folder or disc')
    .argument('<SOURCE>', 'a folder, with those below it, or a file')
    .option('--json', 'print JSON')
    .addHelpText('after', examples('tautline dicom list disc/'))
    .action(list);
  command
    .command('tags')
    .description("print a file's attributes, with nested and private ones")
    .argument('<FILE>', 'a DICOM file')
    .option('--json', 'print JSON')
    .addHelpText('after', examples('tautline dicom tags disc/IM0001 --json'))
    .action(tags);
  addAnonymizeOptions(
    command
      .command('anonymize')
      .description('copy files without the patient, by the Basic Profile of PS3.15')
      .argument('<SOURCE>', 'a folder, with those below it, or a file; it is not altered')
      .requiredOption('-o, --output <FOLDER>', 'a new or empty folder'),
  )
    .addHelpText('after', `${KEY_HELP}\n${PIXELS_NOTE}`)
    .addHelpText('after', examples('tautline dicom anonymize disc/ --name Skull^07 --shift-dates -400 -o shared/'))
    .action(anonymize);
  defineWeb(command);
}
