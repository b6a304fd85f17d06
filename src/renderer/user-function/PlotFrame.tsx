import { type ReactElement, type ReactNode } from 'react';
import { FunctionPlot, type FunctionPlotProps } from '../log-plot/FunctionPlot';
import { ErrorBoundary } from '../ui/ErrorBoundary';
import styles from './form.module.css';

interface Props extends FunctionPlotProps {
  /** Of the line under the plot, which holds the children. */
  readonly name: string;
  readonly isPending?: boolean;
  readonly below?: ReactNode;
  readonly children?: ReactNode;
}

/** A function's plot, over a line that says how the computing went. */
export function PlotFrame({ name, isPending, below, children, ...plot }: Props): ReactElement {
  return (
    <div className={styles.preview}>
      <div className={styles.plot}>
        <ErrorBoundary>
          <FunctionPlot {...plot} />
        </ErrorBoundary>
      </div>
      {below}
      <div role="status" aria-label={name} className={styles.previewNote}>
        {isPending && <span className={styles.pending}>Computing the {name.toLowerCase()}…</span>}
        {children}
      </div>
    </div>
  );
}
