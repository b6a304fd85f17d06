import type { Survey } from '@core/document/model';
import { throwIfCancelled, type JobControl } from '@core/job';
import { PAPERS, PIXELS_PER_MM, type Paper } from '@core/plot/paging';
import type { ReportContent } from '@core/report/content';
import type { Fact } from '@core/report/methods';
import { UNIT_SYSTEM_LABELS } from '@core/units/systems';
import { version } from '../../../../package.json';
import { chartSvg } from '../../cross-plot/scatter/svg';
import { calibrationChart } from '../../flow/calibration-chart';
import { wellFacts } from '../../log-plot/export/heading';
import { markupOf } from '../../log-plot/export/markup';
import { logPages, type PdfOptions } from '../../log-plot/export/pdf';
import type { Shown } from '../../log-plot/export/report';
import { call } from '../../platform/calls';
import { useApp } from '../../state/app-state';
import { curveTable } from '../log-model';
import style from './print.css?inline';
import { ReportPages } from './ReportPages';

/** In millimetres. */
const MARGIN = 15;
/** The log keeps a little further in than the text, since Chromium rounds the size of a page. */
export const LOG_BORDER = MARGIN + 0.5;
const CHART_HEIGHT = 340;

export interface Report {
  readonly survey: Survey;
  readonly text: NonNullable<Survey['report']>;
  readonly content: ReportContent;
  readonly paper: Paper;
  readonly log: { readonly shown: Shown; readonly options: PdfOptions } | undefined;
}

/** In the user's own time zone. */
export function today(): string {
  const now = new Date();
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}

export async function saveReport(
  { survey, text, content, paper, log }: Report,
  path: string,
  control: JobControl,
): Promise<void> {
  const { unitSystem } = useApp.getState().doc;
  const { well } = content;
  const [width, height] = PAPERS[paper];
  const date = text.date.trim() || today();
  const facts: Fact[] = [
    ...wellFacts(well),
    ['Survey', survey.name],
    ['Date', date],
    ['Prepared by', text.author.trim()],
    ['Made with', `Beryl ${version}, in ${UNIT_SYSTEM_LABELS[unitSystem]} units`],
  ];

  const charts = [];
  for (const flow of content.flows) {
    const chart = calibrationChart(flow, unitSystem, 'light');
    const hasPoints = chart.sets.some(({ x }) => x.length > 0);
    charts.push(hasPoints ? await chartSvg(chart, (width - 2 * LOG_BORDER) * PIXELS_PER_MM, CHART_HEIGHT) : undefined);
  }
  const pages = (
    <ReportPages
      title={well.name || survey.name}
      facts={facts.filter(([, value]) => value !== '')}
      remarks={text.remarks}
      content={content}
      system={unitSystem}
      charts={charts}
      curves={curveTable(log?.shown.model.tracks ?? [])}
      log={log ? await logPages(log.shown, log.options, control) : []}
    />
  );
  const names = [well.name, survey.name].filter(Boolean);
  const bytes = await call('printReport', {
    title: `${names.join(', ')}: production log report`,
    footer: [...names, date].join('  ·  '),
    html: markupOf(pages, ({ innerHTML }) => innerHTML),
    ...{ width, height, margin: MARGIN, style },
  });
  throwIfCancelled(control);
  await call('savePlotImage', { path, format: 'pdf', bytes });
}
