import { useMemo, useState } from 'react';
import type { Survey } from '@core/document/model';
import type { AppliedFlow } from '@core/flow/analysis';
import { parseNumber } from '@core/numbers';
import { spanOf, type Range } from '@core/plot/axis';
import { PIXELS_PER_MM, type Paper } from '@core/plot/paging';
import { roundStep, tidy } from '@core/plot/round';
import { fromInternal, toInternal, type Unit } from '@core/units/units';
import { planPdf, planProblem, type PdfOptions } from '../log-plot/export/pdf';
import type { Shown } from '../log-plot/export/report';
import { useApp } from '../state/app-state';
import { logChannels, usualPassIds, type Namesakes } from './log-choices';
import { reportLog } from './log-model';
import { LOG_BORDER } from './print/save-report';

const USUAL_RATIOS = { m: [200, 500, 1000, 1500, 2000, 5000, 10000], ft: [240, 600, 1200, 1500, 2400, 6000, 10000] };

export interface LogChoices {
  readonly passIds: readonly string[];
  readonly keys: readonly string[];
  /** Null leaves the scale to the length of the log. */
  readonly ratio: number | null;
  /** As typed. An empty one is the end of the passes. */
  readonly from: string;
  readonly to: string;
}

export interface ReportLog {
  readonly choices: LogChoices;
  readonly choose: (changes: Partial<LogChoices>) => void;
  readonly offered: readonly Namesakes[];
  /** The ends of the passes, in the unit of depth. */
  readonly ends?: Range;
  readonly log?: { readonly shown: Shown; readonly options: PdfOptions };
  readonly pages: number;
  readonly problem?: string;
}

function roundEnds(range: Range, unit: Unit): Range {
  const step = roundStep(spanOf(range) / unit.scale / 100);
  const [from, to] = [fromInternal(range.from, unit) / step, fromInternal(range.to, unit) / step];
  return { from: tidy(Math.floor(from + 1e-6) * step), to: tidy(Math.ceil(to - 1e-6) * step) };
}

export function useReportLog(survey: Survey, flows: readonly AppliedFlow[], paper: Paper): ReportLog {
  const doc = useApp((state) => state.doc);
  const { all, usual } = useMemo(() => logChannels(doc, survey.id, flows), [doc, survey.id, flows]);
  const [choices, setChoices] = useState<LogChoices>(() => ({
    passIds: usualPassIds(doc, survey.id, flows),
    keys: usual.map(({ key }) => key),
    ratio: null,
    from: '',
    to: '',
  }));
  const { passIds, keys } = choices;
  const shown = useMemo(() => {
    const channels = all.flatMap((one) => (keys.includes(one.key) ? one.channels : []));
    return reportLog(doc, survey, flows, passIds, channels);
  }, [doc, survey, flows, all, passIds, keys]);

  const common = {
    choices,
    offered: all,
    pages: 0,
    choose: (changes: Partial<LogChoices>) => setChoices({ ...choices, ...changes }),
  };
  if (!shown) return common;
  const { unit, fitted } = shown;
  const ends = roundEnds(fitted, unit);
  const [from, to] = (['from', 'to'] as const).map((end) =>
    choices[end].trim() === '' ? ends[end] : parseNumber(choices[end]),
  );
  const refused = (problem: string): ReportLog => ({ ...common, ends, problem });
  if (from === undefined || to === undefined)
    return refused(`Type the top and the base of the log as numbers in ${unit.symbol}.`);
  if (from >= to) return refused('The top of the log must be above its base.');
  if (from >= ends.to || to <= ends.from)
    return refused(`That range is outside the log, which runs from ${ends.from} to ${ends.to} ${unit.symbol}.`);

  const range = { from: toInternal(from, unit), to: toInternal(to, unit) };
  const optionsAt = (ratio: number): PdfOptions => ({ ratio, paper, isLandscape: false, range, border: LOG_BORDER });
  const { room } = planPdf(shown, optionsAt(1000));
  // One page, or two that are fairly full.
  const isShort = (ratio: number): boolean => {
    const pages = (spanOf(range) * 1000 * PIXELS_PER_MM) / ratio / room;
    return pages <= 1 || (pages >= 1.5 && pages <= 2);
  };
  const ratios = USUAL_RATIOS[unit.symbol === 'ft' ? 'ft' : 'm'];
  const options = optionsAt(choices.ratio ?? ratios.find(isShort) ?? ratios.at(-1)!);
  const plan = planPdf(shown, options);
  return { ...common, ends, log: { shown, options }, pages: plan.pages, problem: planProblem(plan) };
}
