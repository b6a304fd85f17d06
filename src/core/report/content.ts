import { WELL_DATA_ID, type WellDocument } from '../document/model';
import { getById, headerOf } from '../document/queries';
import type { AppliedFlow } from '../flow/analysis';
import { appliedFlows } from '../flow/applied';
import { flowTables } from '../flow/tables';
import type { JobControl } from '../job';
import { outOfDate, type CurrentFunction } from '../steps/out-of-date';
import type { UnitSystem } from '../units/systems';
import { detailsFor } from '../well/details';
import type { WellDetails } from '../well/well';
import { withoutAdvice } from './cautions';
import { editTable } from './edits';
import { methodsOf, type Method } from './methods';
import { passTable, wellZoneTable } from './passes';
import { deedsBehind } from './provenance';
import type { Table } from './table';

/** All that a survey's report tells, but for the user's own text and the log. */
export interface ReportContent {
  readonly well: WellDetails;
  readonly passes: Table;
  readonly zones: Table;
  readonly flows: readonly AppliedFlow[];
  readonly methods: readonly Method[];
  readonly edits: Table;
  /** The names of the results that are out of date. */
  readonly outOfDate: readonly string[];
}

export async function reportContent(
  doc: WellDocument,
  surveyId: string,
  current: CurrentFunction,
  control: JobControl,
): Promise<ReportContent> {
  const { id } = getById(doc.surveys, surveyId);
  const reasons = outOfDate(doc, current);
  const flows = (await appliedFlows(doc))
    .filter((flow) => flow.surveyId === id)
    // A rebuilt library further up makes a profile out of date too.
    .map((flow) => ({
      ...flow,
      warnings: flow.warnings.map(withoutAdvice),
      problem: flow.problem && withoutAdvice(flow.problem),
      outOfDate: flow.outOfDate ?? flow.channelIds.map((one) => reasons.get(one)).find(Boolean) ?? null,
    }));
  const deeds = deedsBehind(doc, id, reasons);
  const stale = doc.channels.filter(
    ({ id: channelId, containerId }) =>
      reasons.has(channelId) && (containerId === WELL_DATA_ID || getById(doc.containers, containerId).surveyId === id),
  );
  const first = doc.channels.find(({ containerId }) => getById(doc.containers, containerId).surveyId === id);
  const cables = flows.map(({ setup }) => setup.cable);
  return {
    well: detailsFor(headerOf(doc, first), doc.well),
    passes: await passTable(doc, id, cables, control),
    zones: wellZoneTable(doc),
    flows,
    methods: methodsOf(deeds),
    edits: editTable(doc, deeds),
    outOfDate: [...new Set(stale.map(({ mnemonic }) => mnemonic))],
  };
}

/** A table that leaves the report must carry the mark with it, on every row. */
function markedIfOutOfDate(table: Table, reason: string | null): Table {
  if (reason === null) return table;
  return { ...table, columns: [...table.columns, 'Status'], rows: table.rows.map((row) => [...row, 'Out of date']) };
}

/** Every table of a report that has rows, each under a title that stands alone. */
export function tablesOf({ passes, zones, flows, methods, edits }: ReportContent, system: UnitSystem): Table[] {
  const ofFlows = flows.flatMap((flow) =>
    flowTables(flow, system).map((table) => ({
      ...markedIfOutOfDate(table, flow.outOfDate),
      title: flows.length > 1 ? `${table.title}, ${flow.title}` : table.title,
    })),
  );
  const results = {
    title: 'How each result was made',
    columns: ['Result', 'Item', 'Value', 'Status'],
    rows: methods.flatMap(({ title, facts, outOfDate: reason }) =>
      facts.map((fact) => [title, ...fact, reason === null ? null : 'Out of date']),
    ),
  };
  return [...ofFlows, passes, zones, results, edits].filter(({ rows }) => rows.length > 0);
}
