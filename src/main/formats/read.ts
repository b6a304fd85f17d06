import { parse } from 'node:path';
import { hasCode, UserError } from '@core/errors';
import { splittableLegs } from '@core/import/passes';
import { cutLeg, sortLog } from '@core/import/reorder';
import type { JobControl } from '@core/job';
import type { Log, LogFile } from '@core/log';
import { sameMnemonic } from '@core/mnemonics';
import { fileError } from '../files';
import { readerFor } from './detect';
import { Diagnostics, listOf, quote, warning } from './diagnostics';
import { distinctNames, finishLog } from './finish';
import { joinFrames } from './frames';
import type { ReadContext, ReadOptions, Contents } from './reader';
import { contentsOfBytes, withFileContents } from './contents';
import { splitStations } from './station';

export type { ReadOptions };

async function arrange(log: Log, { options, control, report }: ReadContext): Promise<Log[]> {
  const logs: Log[] = [];
  for (const leg of options.splitPasses ? splittableLegs(log) : []) logs.push(await cutLeg(log, leg, control));
  const sorted: Log[] = [];
  for (const pass of logs.length > 0 ? logs : [log]) {
    // A pass that a split gives runs one way, even where the tool bounced.
    const isSplit = options.splitPasses && (pass.kind === 'down' || pass.kind === 'up');
    const result = options.sortRows || isSplit ? await sortLog(pass, control) : pass;
    if (result !== pass && !options.sortRows) {
      report(warning(`The depth of ${pass.name} goes back a little.`, 'Its rows are put in the order of depth.'));
    }
    sorted.push(result);
  }
  return sorted;
}

async function readContents(
  contents: Contents,
  name: string,
  options: ReadOptions,
  control: JobControl,
): Promise<LogFile> {
  if (contents.size === 0) throw new UserError('It is empty. Check that it was saved or copied whole.');
  const diagnostics = new Diagnostics();
  const context = { options, control, report: diagnostics.report };
  const read = await readerFor(contents);
  const { format, sheets, logs: recorded } = await read(contents, context);
  const raw = recorded.flatMap(splitStations);
  if (raw.length === 0) throw new UserError('It holds no log data. Check that it was saved or copied whole.');

  const names = raw.length === 1 ? [name] : distinctNames(raw.map((log) => log.name || name));
  const finished = raw.map((log, position) => finishLog(log, names[position]!, context));
  const logs: Log[] = [];
  for (const log of joinFrames(finished, raw)) logs.push(...(await arrange(log, context)));
  return { format, sheets, logs, diagnostics: diagnostics.list() };
}

function requireChosenIndex(file: LogFile, { index }: ReadOptions): LogFile {
  if (index === undefined || file.logs.some((log) => sameMnemonic(log.index.mnemonic, index))) return file;
  const names = new Set(file.logs.flatMap((log) => [log.index, ...log.curves].map(({ mnemonic }) => mnemonic)));
  throw new UserError(`It has no column ${quote(index)} to use as the index. Choose from ${listOf([...names])}.`);
}

function naming(error: unknown, what: string): unknown {
  if (!(error instanceof UserError) || hasCode(error, 'cancelled')) return fileError(error, 'read', what);
  return new UserError(`Cannot read ${what}: ${error.message.replace(/^It\b/, 'it')}`, error.code);
}

/** Reads a log file of any format that Beryl knows, which is told from its content. */
export async function readLogFile(path: string, options: ReadOptions = {}, control: JobControl = {}): Promise<LogFile> {
  try {
    const file = await withFileContents(path, (contents) => readContents(contents, parse(path).name, options, control));
    return requireChosenIndex(file, options);
  } catch (error) {
    throw naming(error, path);
  }
}

/** As `readLogFile`, for content that is in memory, such as the clipboard's. */
export async function readLogBytes(
  bytes: Uint8Array,
  name: string,
  options: ReadOptions = {},
  control: JobControl = {},
): Promise<LogFile> {
  try {
    return requireChosenIndex(await readContents(contentsOfBytes(bytes), name, options, control), options);
  } catch (error) {
    throw naming(error, name);
  }
}
