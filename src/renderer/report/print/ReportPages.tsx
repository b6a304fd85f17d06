import type { ReactElement } from 'react';
import type { ReportContent } from '@core/report/content';
import type { Fact } from '@core/report/methods';
import type { Table } from '@core/report/table';
import type { UnitSystem } from '@core/units/systems';
import { Calibration, FlowResults } from './FlowSections';
import { Drawn, FactsView, TableView } from './parts';

interface Props {
  readonly title: string;
  readonly facts: readonly Fact[];
  readonly remarks: string;
  readonly content: ReportContent;
  readonly system: UnitSystem;
  /** SVG, for each flow profile that has points. */
  readonly charts: readonly (string | undefined)[];
  readonly curves: Table;
  /** SVG, a page each. */
  readonly log: readonly string[];
}

function Methods({ methods, edits }: ReportContent): ReactElement {
  const title = <h2>How each result was made</h2>;
  return (
    <section>
      {methods.map(({ title: name, facts, outOfDate }, position) => (
        <div key={position} className="together">
          {position === 0 && title}
          <h3>
            {name}
            {outOfDate !== null && <span className="stale"> (out of date: {outOfDate})</span>}
          </h3>
          <FactsView facts={facts} />
        </div>
      ))}
      {edits.rows.length > 0 && (
        <TableView table={edits}>
          {methods.length === 0 && title}
          <h3>Edits and depth corrections, in the order made</h3>
        </TableView>
      )}
      {methods.length + edits.rows.length === 0 && (
        <div className="together">
          {title}
          <p>Nothing was computed or edited. Every channel is as it was imported.</p>
        </div>
      )}
    </section>
  );
}

/** The answer comes first, then what it rests on. */
export function ReportPages({ title, facts, remarks, content, system, charts, curves, log }: Props): ReactElement {
  const { flows, passes, zones, outOfDate } = content;
  const shared = { system, isAlone: flows.length === 1 };
  return (
    <>
      <header>
        <p>Production log report</p>
        <h1>{title}</h1>
      </header>
      <FactsView facts={facts} />
      {outOfDate.length > 0 && (
        <p className="notice">
          <span className="stale">Out of date: {outOfDate.join(', ')}.</span> What these results were made from has
          changed since they were computed.
        </p>
      )}
      {remarks.trim() !== '' && (
        <section>
          <h2>Remarks</h2>
          <p className="remarks" dir="auto">
            {remarks.trim()}
          </p>
        </section>
      )}
      {flows.map((flow, position) => (
        <FlowResults key={position} flow={flow} {...shared} />
      ))}
      {flows.map((flow, position) => (
        <Calibration key={position} flow={flow} chart={charts[position]} {...shared} />
      ))}
      {passes.rows.length > 0 && (
        <TableView table={passes}>
          <h2>{passes.title}</h2>
          <p className="muted">Depths include the shift. The speed is the median cable speed, without its sign.</p>
        </TableView>
      )}
      {zones.rows.length > 0 && (
        <TableView table={zones}>
          <h2>{zones.title}</h2>
        </TableView>
      )}
      <Methods {...content} />
      {curves.rows.length > 0 && (
        <TableView table={curves}>
          <h2>{curves.title}</h2>
        </TableView>
      )}
      {log.map((svg, position) => (
        <Drawn key={position} svg={svg} className="sheet" />
      ))}
    </>
  );
}
