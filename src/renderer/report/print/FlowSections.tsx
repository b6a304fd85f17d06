import type { ReactElement, ReactNode } from 'react';
import type { AppliedFlow } from '@core/flow/analysis';
import { calibrationTable, contributionTable, stationTable, zoneTable } from '@core/flow/tables';
import type { Table } from '@core/report/table';
import type { UnitSystem } from '@core/units/systems';
import { Drawn, FactsView, StaleMark, TableView } from './parts';

interface Props {
  readonly flow: AppliedFlow;
  /** Whether the report has no other profile, so that this one needs no name. */
  readonly isAlone: boolean;
  readonly system: UnitSystem;
}

/** More would not fit on a page with their plot. */
const MOST_LINES_KEPT = 12;

function Title({ flow, isAlone, children }: Props & { readonly children: string }): ReactElement {
  return (
    <h2>
      {isAlone ? children : `${children}: ${flow.title}`}
      <StaleMark reason={flow.outOfDate} />
    </h2>
  );
}

function titled(title: string, table: Table, { outOfDate }: AppliedFlow, above?: ReactNode): ReactNode {
  if (table.rows.length === 0) return above;
  return (
    <TableView table={table}>
      {above}
      <h3>
        {title}
        <StaleMark reason={outOfDate} />
      </h3>
    </TableView>
  );
}

export function FlowResults(props: Props): ReactElement {
  const { flow, system } = props;
  const passes = [...new Set(flow.zones.flatMap(({ points }) => points.map(({ pass }) => pass)))];
  const cautions = [flow.problem ?? [], flow.warnings].flat();
  const opening = (
    <>
      <Title {...props}>Flow profile</Title>
      {flow.outOfDate !== null && (
        <p className="notice">
          This profile is out of date: {flow.outOfDate}. Its tables follow the passes and zones as they now are, and its
          curves on the log may differ from them.
        </p>
      )}
      <p className="muted">
        {passes.length > 0 && `From ${passes.join(', ')}. `}Rates are totals at downhole conditions. Velocities and
        rates are positive going up the well.
      </p>
    </>
  );
  return (
    <section>
      {titled('Contribution of each perforation', contributionTable(flow, system), flow, opening)}
      {titled('Flow in each calibration zone', zoneTable(flow, system), flow)}
      {titled('Stations, as a check', stationTable(flow, system), flow)}
      {cautions.length > 0 && (
        <div className="together">
          <h3>Cautions</h3>
          <ul>
            {cautions.map((caution, position) => (
              <li key={position}>{caution}</li>
            ))}
          </ul>
        </div>
      )}
    </section>
  );
}

export function Calibration({ chart, ...props }: Props & { readonly chart: string | undefined }): ReactElement {
  const { flow, system } = props;
  const lines = calibrationTable(flow, system);
  return (
    <section className={lines.rows.length <= MOST_LINES_KEPT ? 'together' : undefined}>
      <div className="together">
        <Title {...props}>Spinner calibration</Title>
        <FactsView facts={flow.facts} />
        {chart && (
          <figure>
            <Drawn svg={chart} />
            <figcaption>
              Each point is the mean of one pass in one zone. A hollow point is stalled or left out. A dashed line is
              for negative rotation.
            </figcaption>
          </figure>
        )}
      </div>
      {titled('Fitted lines', lines, flow)}
    </section>
  );
}
