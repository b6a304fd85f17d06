import { Fragment, type ReactElement, type ReactNode } from 'react';
import { Group, Panel, Separator } from 'react-resizable-panels';
import type { Topic } from '../help/topics';
import { call } from '../platform/calls';
import { useApp } from '../state/app-state';
import { ErrorBoundary } from './ErrorBoundary';
import styles from './Split.module.css';
import { attempt } from './toasts';

export interface Pane {
  readonly id: string;
  /** In pixels. The pane with none takes the rest. */
  readonly size?: number;
  readonly minSize: number;
  /** Where F1 leads, unless something within says otherwise. */
  readonly topic?: Topic;
  readonly content: ReactNode;
}

interface Props {
  readonly orientation: 'horizontal' | 'vertical';
  readonly panes: readonly Pane[];
}

/** Resizable panes whose sizes are remembered, for each set of panes that is shown. */
export function Split({ orientation, panes }: Props): ReactElement {
  const key = panes.map(({ id }) => id).join('+');
  const { panels } = useApp.getState().settings;
  return (
    <Group
      orientation={orientation}
      defaultLayout={panels[key]}
      onLayoutChanged={(layout, { isUserInteraction }) => {
        if (!isUserInteraction) return;
        attempt(() => call('setPreferences', { panels: { ...useApp.getState().settings.panels, [key]: layout } }));
      }}
    >
      {panes.map(({ id, size, minSize, topic, content }, position) => (
        <Fragment key={id}>
          {position > 0 && (
            <Separator
              className={styles.separator}
              aria-label={`Divider between ${panes[position - 1]!.id} and ${id}`}
            />
          )}
          <Panel
            id={id}
            data-topic={topic}
            defaultSize={size}
            minSize={minSize}
            groupResizeBehavior={size === undefined ? undefined : 'preserve-pixel-size'}
            className={styles.pane}
          >
            <ErrorBoundary>{content}</ErrorBoundary>
          </Panel>
        </Fragment>
      ))}
    </Group>
  );
}
