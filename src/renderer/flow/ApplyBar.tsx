import type { ReactElement } from 'react';
import type { FlowAnalysis } from '@core/flow/analysis';
import { isSameSetup, profileFor, whyOutOfDate } from '@core/flow/profiles';
import type { FlowSetup } from '@core/flow/setup';
import { useApp, useOutOfDate } from '../state/app-state';
import { Button } from '../ui/Button';
import { Problem, Warning } from '../ui/Field';
import { useAction } from '../ui/use-action';
import { addProposedZones, applySetup } from './actions';
import { useFlowDraft } from './draft';
import styles from './flow.module.css';

function Standing({ setup }: { readonly setup: FlowSetup }): ReactElement {
  const doc = useApp((state) => state.doc);
  const reasons = useOutOfDate();
  const profile = profileFor(doc, setup.passIds);
  if (!profile) return <span className="muted">Not applied yet</span>;
  const lacksBars = profile.rate && !profile.contributions && doc.zones.some(({ type }) => type === 'perforation');
  if (lacksBars || !isSameSetup(profile.setup, setup)) return <Warning>Changes are not applied</Warning>;
  const reason = whyOutOfDate(profile, reasons);
  return reason ? <Warning>Out of date: {reason}</Warning> : <span className="muted">Applied</span>;
}

export function ApplyBar({
  setup,
  analysis,
}: {
  readonly setup: FlowSetup;
  readonly analysis: FlowAnalysis | undefined;
}): ReactElement {
  const fieldProblem = useFlowDraft(({ fieldProblems }) => Object.values(fieldProblems).find(Boolean));
  const { start, isBusy, problem } = useAction();
  const canApply = analysis?.problem === null && fieldProblem === undefined;
  return (
    <div className={`stack ${styles.bar}`}>
      <Problem>{fieldProblem ?? problem ?? analysis?.problem}</Problem>
      <div className="row">
        <Button
          title="Add calibration zones where the flow is steady"
          onClick={() => start(() => addProposedZones(setup))}
        >
          Propose zones
        </Button>
        <div className={styles.standing}>
          <Standing setup={setup} />
        </div>
        <Button primary disabled={!canApply} aria-busy={isBusy} onClick={() => start(() => applySetup(setup))}>
          Apply
        </Button>
      </div>
    </div>
  );
}
