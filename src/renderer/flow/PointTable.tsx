import type { ReactElement } from 'react';
import { containerName, getById } from '@core/document/queries';
import type { FlowAnalysis } from '@core/flow/analysis';
import type { FlowSetup } from '@core/flow/setup';
import { useApp } from '../state/app-state';
import { useTheme } from '../ui/theme';
import { zoneColour } from './calibration-chart';
import { togglePoint } from './draft';
import styles from './flow.module.css';

/** The chart's points, for the keyboard and for points that hide each other. */
export function PointTable({
  setup,
  analysis,
}: {
  readonly setup: FlowSetup;
  readonly analysis: FlowAnalysis;
}): ReactElement | null {
  const containers = useApp((state) => state.doc.containers);
  const theme = useTheme();
  if (analysis.zones.length === 0) return null;
  const passes = setup.passIds.map((id) => ({ id, name: containerName(getById(containers, id)) }));
  return (
    <div className={styles.wide}>
      <h3>Points in use (rps)</h3>
      <table className={`table ${styles.table}`} aria-label="Points in use">
        <thead>
          <tr>
            <th scope="col">Zone</th>
            {passes.map(({ id, name }) => (
              <th key={id} scope="col">
                {name}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {analysis.zones.map((zone, position) => (
            <tr key={zone.id}>
              <th scope="row" style={{ color: zoneColour(position, theme) }}>
                {zone.name}
              </th>
              {passes.map(({ id, name }) => {
                const point = zone.points.find(({ passId }) => passId === id);
                const isLeftOut = setup.settings.leftOut.some(
                  ({ zoneId, passId }) => zoneId === zone.id && passId === id,
                );
                return (
                  <td key={id}>
                    {point && (
                      <label className={styles.point}>
                        <input
                          type="checkbox"
                          aria-label={`${name} in ${zone.name}`}
                          checked={!isLeftOut}
                          onChange={() => togglePoint(zone.id, id)}
                        />
                        {point.use === 'stalled' ? <span className="muted">stalls</span> : point.rps.toFixed(1)}
                      </label>
                    )}
                  </td>
                );
              })}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
