import { useEffect, useRef, useState } from 'react';
import type { FlowAnalysis } from '@core/flow/analysis';
import type { PassGroup } from '@core/flow/propose';
import type { FlowSetup } from '@core/flow/setup';
import { call } from '../platform/calls';
import { useApp } from '../state/app-state';
import { usePlotMarks } from '../state/plot-marks';
import { showError } from '../ui/toasts';

/** The analysis of a setup as the document now is. A drag waits for one answer at a time, so it never builds a queue. */
export function useAnalysis(setup: FlowSetup): FlowAnalysis | undefined {
  const doc = useApp((state) => state.doc);
  const zones = usePlotMarks((marks) => marks.draftZones);
  const [analysis, setAnalysis] = useState<FlowAnalysis>();
  const queue = useRef(Promise.resolve());
  useEffect(() => {
    let isWanted = true;
    const ask = async (): Promise<void> => {
      if (isWanted) setAnalysis(await call('analyseFlow', { setup, zones: zones && [...zones] }));
    };
    queue.current = queue.current.then(ask).catch(showError);
    return () => void (isWanted = false);
  }, [doc, setup, zones]);
  return analysis;
}

export function usePassGroups({ spinner, cable }: FlowSetup): readonly PassGroup[] {
  const doc = useApp((state) => state.doc);
  const [groups, setGroups] = useState<readonly PassGroup[]>([]);
  useEffect(() => void call('passGroups', { spinner, cable }).then(setGroups, showError), [doc, spinner, cable]);
  return groups;
}
