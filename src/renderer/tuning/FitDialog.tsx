import { useEffect, useId, useState, type ReactElement } from 'react';
import type { MirrorCurve } from '@core/contract/state';
import { findById, getById, isPass, passesOf } from '@core/document/queries';
import type { ParameterValue } from '@core/functions/setup';
import { countOf } from '@core/numbers';
import type { FitReport } from '@core/tuning/reports';
import type { FitTarget } from '@core/tuning/requests';
import { call } from '../platform/calls';
import { useApp } from '../state/app-state';
import { Button } from '../ui/Button';
import { Dialog } from '../ui/Dialog';
import { Choice, Problem, Warning } from '../ui/Field';
import { JobProgress } from '../ui/JobProgress';
import { useAction } from '../ui/use-action';
import { clearDrafts } from '../user-function/drafts';
import { BesidePlot, DIALOG_SIZE } from '../user-function/FormDialog';
import { callInputOf } from '../user-function/request';
import { PassChoice } from '../user-function/RunOptions';
import type { Numbers } from '../user-function/typed';
import { useTyped } from '../user-function/use-form';
import { FitPlot } from './FitPlot';
import { FitTable } from './FitTable';
import { LimitFields } from './LimitFields';
import { Messages } from './Messages';
import { TargetFields } from './TargetFields';
import { formatDifference, useEndOfTuning, useTunables, type Tuned } from './tuned';
import styles from './tuning.module.css';
import { useEntry, type Entry } from './use-entry';

interface Props {
  readonly tuned: Tuned;
  /** With the parameters, if the user accepts them. */
  readonly close: (accepted?: readonly ParameterValue[]) => void;
}

function useInterval(): Entry {
  const formId = useId();
  useEffect(() => () => clearDrafts(formId), [formId]);
  const [numbers, setNumbers] = useState<Numbers>({ parameters: [] });
  return useEntry(formId, [], useTyped(formId, [], numbers), (_, changesTo) =>
    setNumbers((old) => ({ ...old, ...changesTo(old) })),
  );
}

function Outcome({ report }: { readonly report: FitReport<MirrorCurve> }): ReactElement {
  const system = useApp(({ doc }) => doc.unitSystem);
  const [rms, startRms] = [report.rms, report.startRms].map((one) =>
    formatDifference(one, report.passes[0]!.residual, system),
  );
  return (
    <div role="status" aria-label="Outcome of the fit" className="stack selectable">
      <p>
        The rms is <strong>{rms}</strong> on {countOf(report.samples, 'sample')}. At the start it was {startRms}.
      </p>
      {report.warnings.map((warning) => (
        <Warning key={warning}>{warning}</Warning>
      ))}
    </div>
  );
}

export function FitDialog({ tuned, close }: Props): ReactElement {
  const { request, inputs } = tuned;
  const doc = useApp((state) => state.doc);
  const tunables = useTunables(tuned).filter(({ value }) => value !== undefined);
  const interval = useInterval();
  const [target, setTarget] = useState<FitTarget>();
  const [variedKeys, setVariedKeys] = useState(tunables.length === 1 ? [tunables[0]!.key] : []);
  const [passIds, setPassIds] = useState<string[]>();
  const [found, setFound] = useState<{ question: string; report: FitReport<MirrorCurve> }>();
  const { start, isBusy, problem } = useAction();
  useEndOfTuning();

  const home = getById(doc.containers, inputs[0]!.containerId);
  const passes = isPass(home)
    ? passesOf(doc, home.surveyId!).filter(({ kind }) => (kind === 'station') === (home.kind === 'station'))
    : [];
  const vary = tunables.filter(({ key }) => variedKeys.includes(key)).map(({ ref }) => ref);
  const blocker = [
    tunables.length === 0 && 'Every parameter follows a channel. Make one a constant to fit it.',
    !target && 'Choose a target.',
    vary.length === 0 && 'Tick the values to vary.',
    interval.problems.length > 0 && 'Correct the interval.',
    passIds?.length === 0 && 'Choose at least one pass.',
  ].find((reason) => typeof reason === 'string');
  const choices = { target: target!, vary, interval: interval.numbers.limit, passIds };
  // Values that answer other choices than those on show must not be accepted.
  const question = JSON.stringify(choices);
  const report = !blocker && found?.question === question ? found.report : undefined;
  const fit = async (): Promise<void> =>
    setFound({ question, report: await call('fit', { ...callInputOf(request), ...choices }) });

  const targetChannel = findById(doc.channels, target?.kind === 'channel' ? target.channelId : undefined);
  const idle = problem ? <Problem>{problem}</Problem> : <span className="muted">{blocker}</span>;
  return (
    <Dialog
      topic="fit"
      title={`Fit ${request.fn.signature.name}`}
      {...DIALOG_SIZE}
      onClose={close}
      onSubmit={() => (report ? close(report.parameters) : !blocker && start(fit))}
      closeLabel={report && 'Discard'}
      status={isBusy ? <JobProgress /> : idle}
      actions={
        <Button primary type="submit" disabled={blocker !== undefined} aria-busy={isBusy}>
          {report ? 'Accept' : 'Fit'}
        </Button>
      }
    >
      <BesidePlot
        plot={
          <FitPlot
            channels={targetChannel ? [...inputs, targetChannel] : inputs}
            report={report}
            isToStations={target?.kind === 'stations'}
          />
        }
      >
        <p className="muted">
          Beryl finds the values, within their bounds, that bring the result closest to the target by least squares.
          Nothing changes until you accept them.
        </p>
        <div className={styles.parameters}>
          <TargetFields tuned={tuned} target={target} onChange={setTarget} />
          <LimitFields entry={interval} verb="Compare" />
          <Messages entry={interval} />
          {passes.length > 1 && (
            <Choice
              checked={passIds !== undefined}
              onChange={({ target }) => setPassIds(target.checked ? [home.id] : undefined)}
            >
              Fit several passes together
            </Choice>
          )}
          {passIds && <PassChoice passes={passes} chosenIds={passIds} onChange={setPassIds} />}
        </div>
        <FitTable
          tunables={tunables}
          variedKeys={variedKeys}
          fitted={report?.values ?? []}
          onToggle={(key) =>
            setVariedKeys((old) => (old.includes(key) ? old.filter((one) => one !== key) : [...old, key]))
          }
        />
        {report && <Outcome report={report} />}
      </BesidePlot>
    </Dialog>
  );
}
