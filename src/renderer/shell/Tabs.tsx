import { MousePointerClick } from 'lucide-react';
import { Tabs as Radix } from 'radix-ui';
import { lazy, Suspense, type ReactElement } from 'react';
import { InfoTab } from '../info/InfoTab';
import { PlotTab } from '../log-plot/tab/PlotTab';
import { useSubject, type Subject } from '../state/subject';
import { useView, type TabId } from '../state/view-state';
import { EmptyState } from '../ui/EmptyState';
import { ErrorBoundary } from '../ui/ErrorBoundary';
import { ObjectPlot } from '../user-function/ObjectPlot';
import { TAB_LABELS } from './commands';
import styles from './shell.module.css';

// These load when first shown. The log plot does not: all work needs it, and React holds a late part back for 300 ms.
const ListTab = lazy(async () => ({ default: (await import('../channel-list/ListTab')).ListTab }));
const GridTab = lazy(async () => ({ default: (await import('../channel-grid/GridTab')).GridTab }));
const CrossPlotTab = lazy(async () => ({ default: (await import('../cross-plot/CrossPlotTab')).CrossPlotTab }));

function View({ tab, subject }: { readonly tab: TabId; readonly subject: Subject }): ReactElement {
  const { node } = subject;
  if (tab === 'list') return <ListTab subject={subject} />;
  if (tab === 'info') return <InfoTab subject={subject} />;
  if (tab === 'grid') return <GridTab subject={subject} />;
  if (tab === 'cross') return <CrossPlotTab subject={subject} />;
  if (node && 'object' in node) return <ObjectPlot object={node.object} />;
  return <PlotTab subject={subject} axis={tab === 'plot' ? 'depth' : 'time'} />;
}

export function Tabs(): ReactElement {
  const tab = useView((state) => state.tab);
  const subject = useSubject();
  return (
    <Radix.Root
      className={styles.tabs}
      value={tab}
      onValueChange={(chosen) => useView.setState({ tab: chosen as TabId })}
    >
      <div className={styles.tabBar}>
        <Radix.List aria-label="Views">
          {Object.entries(TAB_LABELS).map(([id, label]) => (
            <Radix.Trigger key={id} value={id}>
              {label}
            </Radix.Trigger>
          ))}
        </Radix.List>
        <span className="truncate muted">{subject?.title}</span>
      </div>
      <Radix.Content key={tab} value={tab} className={styles.view}>
        <ErrorBoundary>
          <Suspense>
            {subject ? (
              <View tab={tab} subject={subject} />
            ) : (
              <EmptyState icon={MousePointerClick}>Select a survey, a pass or a channel in the tree.</EmptyState>
            )}
          </Suspense>
        </ErrorBoundary>
      </Radix.Content>
    </Radix.Root>
  );
}
