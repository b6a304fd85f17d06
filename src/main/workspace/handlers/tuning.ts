import type { HandlersOf, InputOf } from '@core/contract/call';
import type { setupRequestSchema } from '@core/contract/functions';
import type { MirrorCurve } from '@core/contract/state';
import type { tuningCalls } from '@core/contract/tuning';
import type { IndexedCurve } from '@core/curve';
import { getView } from '@core/document/views';
import { UserError } from '@core/errors';
import type { RunControl } from '@core/functions/function';
import { throwIfCancelled } from '@core/job';
import { inPass, slotInPass } from '@core/steps/binding';
import { fit, type FitRequest } from '@core/tuning/fit';
import { probe } from '@core/tuning/probe';
import type { FitTarget } from '@core/tuning/requests';
import { sensitivity } from '@core/tuning/sensitivity';
import { subjectOf, type Subject } from '@core/tuning/subject';
import type { Workspace } from '../workspace';
import { PREVIEW_TIMEOUT_SECONDS } from './runs';

type SetupRequest = InputOf<{ input: typeof setupRequestSchema }>;

/** One kind of call. A newer one cancels it, and the curves of the last two are kept for the window to read. */
class Lane {
  private canceller = new AbortController();
  private kept: unknown[] = [];

  begin(): AbortController {
    this.canceller.abort();
    return (this.canceller = new AbortController());
  }

  keep<Report>(report: Report): Report {
    this.kept = [...this.kept.slice(-1), report];
    return report;
  }

  end(): void {
    this.canceller.abort();
    this.kept = [];
  }
}

function targetOf({ doc, passes }: Subject, { setup }: SetupRequest, target: FitTarget): FitRequest['target'] {
  if (target.kind === 'stations') return { stations: target.channelIds.map((id) => getView(doc, id)) };
  const own = getView(doc, target.channelId);
  const channels = passes.map(({ name, target: pass }) => {
    const id = pass ? slotInPass(doc, [setup.slots[0] ?? null, own.id], 1, pass.containerId) : own.id;
    if (id === null) throw new UserError(`${name} has no channel ${own.mnemonic} to fit to. Leave that pass out.`);
    return getView(doc, id);
  });
  return { channels };
}

export function tuningHandlers(workspace: Workspace): HandlersOf<typeof tuningCalls> {
  const { documents, jobs, output, columns } = workspace;
  const lanes = { fit: new Lane(), sensitivity: new Lane(), probe: new Lane() };
  const mirror = ({ mnemonic, description, quantity, unit, values, index }: IndexedCurve): MirrorCurve =>
    columns.mirrorCurve({ mnemonic, description, quantity, unit, values, index });

  async function withSubject<Result>(
    { functionId, setup, overwrite, earlier, passIds }: SetupRequest & { passIds?: string[] },
    given: RunControl,
    work: (subject: Subject, control: RunControl) => Promise<Result>,
  ): Promise<Result> {
    const fn = await workspace.functionWithId(functionId);
    const { doc } = documents;
    const control = { ...given, onOutput: output.listenerFor(fn.signature.name) };
    const targets = passIds && [...new Set(passIds)].map((id) => inPass(doc, setup.slots, id));
    const subject = await subjectOf(
      doc,
      fn,
      { setup, overwrite, earlier, targets },
      workspace.engineOptions(),
      control,
    );
    const result = await work(subject, control);
    throwIfCancelled(control);
    return result;
  }
  const likePreview = (lane: Lane): RunControl => ({
    signal: lane.begin().signal,
    timeoutSeconds: PREVIEW_TIMEOUT_SECONDS,
  });

  return {
    async fit(request) {
      const { vary, interval, target } = request;
      const work = (job: RunControl): ReturnType<typeof fit> =>
        withSubject(request, job, (subject, control) =>
          fit(subject, { vary, interval, target: targetOf(subject, request, target) }, control),
        );
      const report = lanes.fit.keep(await jobs.run('Fitting', work, 'document', lanes.fit.begin()));
      const passes = report.passes.map((pass) => ({
        name: pass.name,
        curve: mirror(pass.curve),
        target: mirror(pass.target),
        residual: mirror(pass.residual),
      }));
      return { ...report, passes };
    },

    async sensitivity(request) {
      const report = await withSubject(request, likePreview(lanes.sensitivity), (subject, control) =>
        sensitivity(subject, request.spreads, control),
      );
      lanes.sensitivity.keep(report);
      return { ...report, curve: mirror(report.curve), low: mirror(report.low), high: mirror(report.high) };
    },

    probe: (request) =>
      withSubject(request, likePreview(lanes.probe), (subject, control) => probe(subject, request.position, control)),

    endTuning: () => Object.values(lanes).forEach((lane) => lane.end()),
  };
}
