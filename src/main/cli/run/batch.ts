import { userMnemonicsOf } from '@core/contract/state';
import { depthsOf } from '@core/align';
import { inUnitSystem } from '@core/curve';
import { findChannel } from '@core/document/every-pass';
import { reasonToSkip } from '@core/document/generate';
import { emptyDocument, type WellDocument } from '@core/document/model';
import { channelsIn, getById, isPass } from '@core/document/queries';
import { hasCode, UserError } from '@core/errors';
import { describeCounts, type RunCounts } from '@core/functions/counts';
import type { Quantity } from '@core/quantities';
import { wholeOf } from '@core/row-column';
import type { Settings } from '@core/settings';
import { chooseLogs, loadFile, nameUnits, type LoadContext, type NamedLog } from '../load';
import { saveChannels } from '../save';
import { report } from '../terminal';
import type { Destination } from './destination';
import { findInput, missingInput, runPass, type RunPlan } from './pass';

export interface RunRecord {
  readonly file: string;
  readonly log: string;
  readonly mnemonic: string;
  readonly quantity: Quantity;
  readonly unit: string;
  readonly counts: RunCounts;
  readonly out?: string;
  readonly depth?: Float64Array;
  readonly values?: Float64Array;
}

export interface BatchOptions {
  readonly plan: RunPlan;
  readonly context: LoadContext;
  readonly settings: Settings;
  readonly withWellData: (doc: WellDocument) => WellDocument;
  /** Where LAS files go, if any are wanted. */
  readonly destination: Destination | undefined;
  /** Gather every file in one document, to be saved as a project. */
  readonly gathers: boolean;
}

function withFlagAdvice(error: unknown): string {
  const reason = reasonToSkip(error);
  if (hasCode(error, 'station-depth')) return `${reason} Use --station-depth, as in --station-depth '2500 m'.`;
  return hasCode(error, 'unknown-unit') ? `${reason} Use --unit MNEMONIC=UNIT.` : reason;
}

/** Runs one plan over many files, and goes on past those that fail. */
export class Batch {
  readonly results: RunRecord[] = [];
  readonly errors: { file: string; message: string }[] = [];
  doc: WellDocument;

  constructor(private readonly options: BatchOptions) {
    this.doc = emptyDocument(options.plan.flags.units ?? 'si');
  }

  async add(file: string): Promise<void> {
    const { plan, context, withWellData, destination, gathers } = this.options;
    await this.attempt(file, file, async () => {
      const loaded = await loadFile(this.doc, file, context);
      let doc = nameUnits(withWellData(loaded.doc), plan.flags.unit ?? [], plan.warn);
      const logs = this.runnable(doc, file, chooseLogs(file, loaded.logs, plan.flags.log));
      const paths = await destination?.pathsFor(file, logs);
      for (const [position, log] of logs.entries()) {
        const place = loaded.logs.length > 1 ? `${file}, ${log.name}` : file;
        await this.attempt(file, place, async () => {
          doc = await this.runLog(doc, file, place, log, paths?.[position]);
          if (gathers) this.doc = doc;
        });
      }
    });
  }

  private async attempt(file: string, place: string, work: () => Promise<void>): Promise<void> {
    try {
      await work();
    } catch (error) {
      const reason = withFlagAdvice(error);
      const message = reason.includes(place) ? reason : `${place}: ${reason}`;
      this.errors.push({ file, message });
      report(`error: ${message}`);
    }
  }

  /** The passes that have every input. A project's Data Store or well data serves only if no pass does. */
  private runnable(doc: WellDocument, file: string, logs: readonly NamedLog[]): NamedLog[] {
    const { inputNames, warn } = this.options.plan;
    const lacking = ({ containerId }: NamedLog): string | undefined =>
      inputNames.find((name) => !findInput(doc, containerId, name));
    const hasFirst = ({ containerId }: NamedLog): boolean =>
      findChannel(doc, containerId, inputNames[0]!) !== undefined;
    const passes = logs.filter(({ containerId }) => isPass(getById(doc.containers, containerId)));
    const others = logs.filter((log) => !passes.includes(log) && hasFirst(log));
    const candidates = others.length > 0 && !passes.some(hasFirst) ? others : passes;

    const runnable = candidates.filter((log) => lacking(log) === undefined);
    const nearest = candidates.find(hasFirst) ?? candidates[0];
    if (!nearest) throw new UserError(`There is no log with a channel ${inputNames[0]}. Check the file with inspect.`);
    if (runnable.length === 0) throw new UserError(missingInput(doc, nearest.containerId, lacking(nearest)!));
    for (const log of candidates)
      if (lacking(log)) warn(`${file}, ${log.name} was skipped: it has no ${lacking(log)}.`);
    return runnable;
  }

  private async runLog(
    start: WellDocument,
    file: string,
    place: string,
    log: NamedLog,
    out?: string,
  ): Promise<WellDocument> {
    const { plan, context, settings, destination } = this.options;
    const { doc, derived, stored } = await runPass(start, log.containerId, plan, userMnemonicsOf(start, settings));
    const { mnemonic, quantity, unit, values } = derived.channel;
    if (plan.flags.out !== undefined && stored.mnemonic !== mnemonic) {
      plan.warn(`${place} already has a channel ${mnemonic}, so the result is written as ${stored.mnemonic}.`);
    }
    if (out !== undefined) {
      const shown = inUnitSystem(stored, plan.flags.units ?? 'si');
      const channels = channelsIn(doc, log.containerId).map((channel) => (channel === stored ? shown : channel));
      await destination?.prepare(out);
      await saveChannels(out, doc, channels, undefined, context);
    }
    const { counts } = derived;
    if (counts.computed === 0) plan.warn(`${place}: no sample of ${mnemonic} could be computed.`);
    report(`${place}: ${mnemonic}, ${describeCounts(counts)}`);
    const samples = plan.flags.json ? { depth: wholeOf(depthsOf(stored)), values } : {};
    this.results.push({ file, log: log.name, mnemonic, quantity, unit, counts, out, ...samples });
    return doc;
  }
}
