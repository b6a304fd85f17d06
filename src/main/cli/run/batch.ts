import { sameValues } from '@core/curve';
import { deleteItems } from '@core/document/delete';
import { emptyDocument, type WellDocument } from '@core/document/model';
import { channelsIn } from '@core/document/queries';
import { channelsInScope } from '@core/document/scopes';
import { findInput, getView } from '@core/document/views';
import { describeCounts } from '@core/functions/counts';
import { namesakeKey } from '@core/mnemonics';
import { countOf } from '@core/numbers';
import { reasonToSkip, type Skipped } from '@core/steps/draft';
import { listOf } from '../../formats/diagnostics';
import type { Context } from '../context';
import { correctUnits } from '../corrections';
import { chooseLogs, loadFile, projectsFirst } from '../load';
import { report } from '../terminal';
import { Runner, type Made } from './compute';
import type { Destination } from './destination';
import { runnableLogs, type Runnable } from './inputs';
import type { RunPlan } from './plan';
import { recordOf, type RunRecord } from './record';
import { writeLog } from './write-log';

/** A log to run on. */
interface Place extends Runnable {
  readonly file: string;
  /** For messages. */
  readonly label: string;
  readonly isOfProject: boolean;
  readonly out?: string;
}

export interface BatchOptions {
  readonly plan: RunPlan;
  readonly context: Context;
  readonly withWellData: (doc: WellDocument) => WellDocument;
  /** Where LAS files go, if any are wanted. */
  readonly destination: Destination | undefined;
}

const FLAG_ADVICE: Partial<Record<string, string>> = {
  'station-depth': ' Use --station-depth, as in --station-depth "2500 m".',
  'unknown-unit': ' Use --unit MNEMONIC=UNIT.',
};

/** Runs one plan over many files, and goes on past those that fail. */
export class Batch {
  readonly results: RunRecord[] = [];
  readonly errors: { file: string; message: string }[] = [];
  /** The files that are in no document, because they could not be read or have nothing to run on. */
  readonly leftOut: string[] = [];
  private readonly runner: Runner;

  constructor(private readonly options: BatchOptions) {
    this.runner = new Runner(options.plan, options.context);
  }

  /** Takes these files as one document, and finds the logs to run on. */
  async gather(files: readonly string[]): Promise<{ doc: WellDocument; places: Place[] }> {
    const { plan } = this.options;
    let doc: WellDocument = emptyDocument(plan.flags.units ?? 'si');
    const places: Place[] = [];
    for (const file of await projectsFirst(files)) {
      const added = await this.add(doc, file);
      if (added) doc = added.doc;
      else this.leftOut.push(file);
      places.push(...(added?.places ?? []));
    }
    places.sort((a, b) => files.indexOf(a.file) - files.indexOf(b.file));
    return { doc, places };
  }

  /** Makes one step in the document of these files, and returns it. */
  async run(files: readonly string[]): Promise<WellDocument> {
    const { doc, places: found } = await this.gather(files);
    const places = this.options.plan.joinsLogs && found[0] ? [this.joined(doc, found[0], found)] : found;
    const unusable = (made: ReadonlyMap<Place, unknown>): Place[] =>
      places.filter(({ file, isOfProject }) => !isOfProject && ![...made.keys()].some((place) => place.file === file));

    const { doc: computed, made, failed } = await this.runner.run(doc, places);
    for (const place of places) {
      const failure = failed.get(place);
      if (failure) this.fail(place.file, place.label, failure);
      else await this.attempt(place.file, place.label, () => this.deliver(computed, place, made.get(place)!));
    }
    this.warnOfUnwritten(computed, [...made.keys()]);
    // A log file with no result is left out, as if it had not been named. A project never loses a pass.
    return deleteItems(
      computed,
      unusable(made).map(({ log }) => log.containerId),
    );
  }

  /** One place with the inputs of all. Its result bears the first one's name, so the others are named here. */
  private joined(doc: WellDocument, first: Place, places: readonly Place[]): Place {
    report(`Joining ${places.map(({ label }) => label).join(', ')}`);
    const inputs = places.map(({ slots }) => findInput(doc, slots[0])!);
    inputs.forEach(({ mnemonic, values }, position) => {
      const twin = inputs.findIndex((other) => sameValues(other.values, values));
      if (twin === position) return;
      const [again, earlier] = [position, twin].map((one) => places[one]!.label);
      this.options.context.warn(`${again} has the same ${mnemonic} as ${earlier}, so that pass counts twice.`);
    });
    return { ...first, slots: places.flatMap(({ slots }) => slots) };
  }

  private async add(start: WellDocument, file: string): Promise<{ doc: WellDocument; places: Place[] } | undefined> {
    const { plan, context, withWellData, destination } = this.options;
    const loaded = await this.attempt(file, file, () => loadFile(start, file, context));
    if (!loaded) return undefined;
    const added = await this.attempt(file, file, async () => {
      const doc = await correctUnits(withWellData(loaded.doc), plan.flags, context);
      const runnable = runnableLogs(doc, chooseLogs(file, loaded.logs, plan.flags.log), plan, ({ name }, lacking) =>
        context.warn(`${file}, ${name} was skipped: it has no ${lacking}.`),
      );
      const written = plan.joinsLogs ? runnable.slice(0, 1) : runnable;
      const paths = await destination?.pathsFor(
        file,
        written.map(({ log }) => log),
      );
      const isAlone = runnable.length === 1 && new Set(loaded.logs.map(({ containerId }) => containerId)).size === 1;
      const places = runnable.map((one, position) => {
        const label = isAlone ? file : `${file}, ${one.log.name}`;
        return { ...one, file, label, isOfProject: loaded.isProject, out: paths?.[position] };
      });
      return { doc, places };
    });
    return added ?? (loaded.isProject ? { doc: loaded.doc, places: [] } : undefined);
  }

  /** A file holds one sampling, so a pass's other frames are in none unless the function ran on them too. */
  private warnOfUnwritten(doc: WellDocument, places: readonly Place[]): void {
    const written = new Set(places.flatMap(({ log }) => channelsInScope(doc, log)));
    const passes = new Map(
      places.flatMap((place) => (place.out === undefined ? [] : [[place.log.containerId, place] as const])),
    );
    for (const [id, { label }] of passes) {
      const names = channelsIn(doc, id).flatMap((channel) => (written.has(channel) ? [] : channel.mnemonic));
      if (names.length === 0) continue;
      this.options.context.warn(
        `${label}: the pass has ${listOf(names)} at another sampling, which the file leaves out. A .beryl project holds both.`,
      );
    }
  }

  private fail(file: string, label: string, { reason, code }: Pick<Skipped, 'reason' | 'code'>): void {
    const message = `${reason.includes(label) ? '' : `${label}: `}${reason}${FLAG_ADVICE[code ?? ''] ?? ''}`;
    this.errors.push({ file, message });
    report(`error: ${message}`);
  }

  private async attempt<Result>(file: string, label: string, work: () => Promise<Result>): Promise<Result | undefined> {
    try {
      return await work();
    } catch (error) {
      return void this.fail(file, label, reasonToSkip(error));
    }
  }

  private async deliver(doc: WellDocument, { file, label, log, out }: Place, made: readonly Made[]): Promise<void> {
    const { plan, context, destination } = this.options;
    const { flags } = plan;
    if (destination && out !== undefined) {
      const resultIds = made.map(({ channelId }) => channelId);
      await writeLog(doc, { log, resultIds, path: out, destination }, flags, context);
    }
    for (const { mnemonic, channelId, counts } of made) {
      const channel = getView(doc, channelId);
      if (flags.out !== undefined && namesakeKey(channel.mnemonic) !== namesakeKey(mnemonic)) {
        context.warn(
          `${label}: ${mnemonic} is taken, here or in another pass, so the result is written as ${channel.mnemonic}.`,
        );
      }
      if (counts.computed === 0 && !plan.shiftsPasses)
        context.warn(`${label}: no sample of ${mnemonic} could be computed.`);
      if (!plan.shiftsPasses) report(`${label}: ${mnemonic}, ${describeCounts(counts)}`);
      this.results.push(recordOf(channel, { file, log: log.name, mnemonic, counts, out }, flags.json ?? false));
    }
    if (plan.shiftsPasses) report(`${label}: shifted ${countOf(made.length, 'channel')}`);
  }
}
