import { ChartSpline, X } from 'lucide-react';
import { Tabs } from 'radix-ui';
import { useMemo, type ReactElement } from 'react';
import { findById } from '@core/document/queries';
import type { PassGroup } from '@core/flow/propose';
import type { FlowSetup } from '@core/flow/setup';
import { calibrationTable } from '@core/flow/tables';
import { countOf } from '@core/numbers';
import shell from '../shell/shell.module.css';
import { useApp } from '../state/app-state';
import { IconButton } from '../ui/Button';
import { Warning } from '../ui/Field';
import { chooseGroup, showOnPlot } from './actions';
import { ApplyBar } from './ApplyBar';
import { CalibrationPlot } from './CalibrationPlot';
import { useFlowDraft, useShowsFlowPanel, type Section } from './draft';
import styles from './flow.module.css';
import { GivenFields } from './GivenFields';
import { PassesSection } from './PassesSection';
import { PointTable } from './PointTable';
import { ProfileSection } from './ProfileSection';
import { ResultTable } from './ResultTable';
import { useAnalysis, usePassGroups } from './use-answers';

const SECTIONS: Record<Section, string> = {
  passes: 'Channels and passes',
  calibration: 'Calibration',
  profile: 'Profile',
};

function GroupSelect({
  setup,
  groups,
}: {
  readonly setup: FlowSetup;
  readonly groups: readonly PassGroup[];
}): ReactElement {
  const position = groups.findIndex(({ passIds }) => passIds.join() === setup.passIds.join());
  return (
    <select
      className="grow"
      aria-label="Passes"
      value={position}
      onChange={({ target }) => chooseGroup(groups[Number(target.value)]!)}
    >
      {position < 0 && <option value={-1}>{countOf(setup.passIds.length, 'chosen pass', 'chosen passes')}</option>}
      {groups.map(({ label }, at) => (
        <option key={at} value={at}>
          {label}
        </option>
      ))}
    </select>
  );
}

function Panel(): ReactElement {
  const { surveyId, section, setup: drafted } = useFlowDraft();
  const { containers, surveys, unitSystem } = useApp((state) => state.doc);
  const setup = useMemo(
    () => ({ ...drafted!, passIds: drafted!.passIds.filter((id) => findById(containers, id)) }),
    [drafted, containers],
  );
  const analysis = useAnalysis(setup);
  const groups = usePassGroups(setup).map((group) => {
    const survey = surveys.length > 1 ? findById(surveys, group.surveyId) : undefined;
    return survey ? { ...group, label: `${survey.name}: ${group.label}` } : group;
  });

  return (
    <section className={styles.panel} aria-label="Spinner and flow profile" data-pane tabIndex={-1}>
      <div className={`row ${styles.top}`}>
        <h2>Spinner</h2>
        <GroupSelect setup={setup} groups={groups} />
        <IconButton label="Show these passes on the log plot" icon={ChartSpline} onClick={showOnPlot} />
        <IconButton label="Close the spinner panel" icon={X} onClick={() => useFlowDraft.setState({ isOpen: false })} />
      </div>
      <div className={styles.chart}>{analysis && <CalibrationPlot analysis={analysis} />}</div>
      <Tabs.Root
        className={styles.sections}
        value={section}
        onValueChange={(chosen) => useFlowDraft.setState({ section: chosen as Section })}
      >
        <div className={shell.tabBar}>
          <Tabs.List aria-label="Steps of the flow profile">
            {Object.entries(SECTIONS).map(([id, label]) => (
              <Tabs.Trigger key={id} value={id}>
                {label}
              </Tabs.Trigger>
            ))}
          </Tabs.List>
          <span className="truncate muted">
            {setup.spinner}, {setup.cable}
          </span>
        </div>
        <Tabs.Content key={section} value={section} className={`stack ${styles.section}`}>
          {section === 'passes' && <PassesSection surveyId={surveyId!} setup={setup} />}
          {section === 'calibration' && analysis && (
            <>
              <ResultTable table={calibrationTable(analysis, unitSystem)} />
              <PointTable setup={setup} analysis={analysis} />
              <GivenFields setup={setup} groups={groups} />
            </>
          )}
          {section === 'profile' && analysis && <ProfileSection setup={setup} analysis={analysis} />}
        </Tabs.Content>
      </Tabs.Root>
      {analysis && analysis.warnings.length > 0 && (
        <div className={styles.warnings} role="group" aria-label="Warnings" tabIndex={0}>
          {analysis.warnings.map((warning) => (
            <Warning key={warning}>{warning}</Warning>
          ))}
        </div>
      )}
      <ApplyBar setup={setup} analysis={analysis} />
    </section>
  );
}

export function FlowPanel(): ReactElement | null {
  // A store update reaches the panel before the window takes it away.
  return useShowsFlowPanel() ? <Panel /> : null;
}
