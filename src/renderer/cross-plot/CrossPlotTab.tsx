import { ArrowUpDown, ChartScatter } from 'lucide-react';
import { useEffect, type ReactElement } from 'react';
import { locationOf } from '@core/document/queries';
import { ZONE_TYPE_LABELS } from '@core/well/zones';
import { useApp } from '../state/app-state';
import type { Subject } from '../state/subject';
import { IconButton } from '../ui/Button';
import { EmptyState } from '../ui/EmptyState';
import { TickList } from '../ui/TickList';
import { ChartPane } from './ChartPane';
import { containersAround } from './choices';
import styles from './cross-plot.module.css';
import { Results } from './Results';
import { choose, follow, useCrossPlot } from './store';
import { VariablePicker } from './VariablePicker';

const NO_POINTS = 'No row of the chosen passes and zones has both values. Choose other passes, zones or channels.';

export function CrossPlotTab({ subject }: { readonly subject: Subject }): ReactElement | null {
  const doc = useApp((state) => state.doc);
  const { request, plot, problem, isBusy } = useCrossPlot();
  // The subject is another object after every change of the document.
  useEffect(() => follow(subject), [subject]);

  if (subject.channels.length === 0) {
    return (
      <EmptyState icon={ChartScatter}>
        {subject.title} has no channels. Import a log, or select another item.
      </EmptyState>
    );
  }
  if (!request) return null;
  const { x, y, shade, containerIds, zoneIds } = request;
  const containers = containersAround(doc, subject);
  const zones = doc.zones.filter(({ type }) => type !== 'marker');

  return (
    <section className={styles.tab} aria-label="Cross-plot" aria-busy={isBusy}>
      <div className={styles.choices}>
        <div className={styles.axes}>
          <VariablePicker label="Y axis" value={y} containers={containers} onChange={(one) => choose({ y: one })} />
          <VariablePicker label="X axis" value={x} containers={containers} onChange={(one) => choose({ x: one })} />
          <IconButton label="Swap the axes" icon={ArrowUpDown} onClick={() => choose({ x: y, y: x })} />
        </div>
        <VariablePicker
          label="Colour by"
          value={shade}
          containers={containers}
          onChange={(one) => choose({ shade: one })}
          onPickPass={() => choose({ shade: null })}
        />
        {x.kind === 'mnemonic' || y.kind === 'mnemonic' ? (
          <TickList
            label="Passes"
            items={containers.map(({ id }) => ({ id, label: locationOf(doc, id) }))}
            ticked={containerIds}
            onChange={(ids) => choose({ containerIds: ids })}
          />
        ) : (
          <p className="muted">To plot several passes, choose a channel by its name alone.</p>
        )}
        <TickList
          label="Zones"
          items={zones.map((zone) => ({
            id: zone.id,
            label: zone.name,
            detail: ZONE_TYPE_LABELS[zone.type],
          }))}
          ticked={zoneIds}
          onChange={(ids) => choose({ zoneIds: ids })}
        >
          {zones.length === 0 ? 'Draw zones on the Plot tab to limit the depths.' : 'None ticked means every depth.'}
        </TickList>
      </div>
      <div className={styles.main}>
        {plot && plot.all.count > 0 ? (
          <ChartPane plot={plot} />
        ) : (
          (plot ?? problem) && <EmptyState icon={ChartScatter}>{problem ?? NO_POINTS}</EmptyState>
        )}
        {plot && <Results plot={plot} />}
      </div>
    </section>
  );
}
