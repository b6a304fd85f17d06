import { ImageDown, LayoutTemplate, Maximize, RotateCcw, ZoomIn, ZoomOut } from 'lucide-react';
import { useEffect, useMemo, useRef, type ReactElement } from 'react';
import type { Unit } from '@core/units/units';
import { desktop } from '../../platform/calls';
import { IconButton } from '../../ui/Button';
import { attempt } from '../../ui/toasts';
import { ActionMenu } from '../header/ActionMenu';
import { channelCount, chooseChannels } from '../tab/ChannelsDialog';
import { showTemplates } from '../tab/TemplatesDialog';
import { shownPlot } from '../commands';
import { exportImage, exportPdf } from '../export/actions';
import type { Shown } from '../export/report';
import styles from '../plot.module.css';
import { RangeFields } from './RangeFields';
import type { Zoom } from './use-zoom';
import { ToolButtons } from '../tools/ToolButtons';

interface Props {
  readonly shown: Shown;
  readonly zoom: Zoom;
  readonly unit: Unit;
  readonly isInTab: boolean;
}

export function PlotToolbar({ shown, zoom, unit, isInTab }: Props): ReactElement {
  const { model } = shown;
  const count = useMemo(() => channelCount(model), [model]);
  const firstField = useRef<HTMLInputElement>(null);
  const actions = {
    zoomIn: () => zoom.magnify(2),
    zoomOut: () => zoom.magnify(0.5),
    fit: zoom.fit,
    range: () => firstField.current?.focus(),
    channels: () => chooseChannels(model),
    templates: () => showTemplates(model),
    reset: () => model.reset?.(),
    png: () => exportImage(shown, 'png'),
    svg: () => exportImage(shown, 'svg'),
    pdf: () => exportPdf(shown),
  };
  useEffect(() => {
    if (!isInTab) return;
    shownPlot.actions = actions;
    return () => void (shownPlot.actions = undefined);
  });

  const exports = [
    { label: 'PNG image…', run: actions.png },
    { label: 'SVG drawing…', run: actions.svg },
    ...(desktop && model.axis === 'depth' ? [{ label: 'PDF at a depth scale…', run: actions.pdf }] : []),
  ];
  return (
    <div className={styles.toolbar}>
      {model.caption && <span className="truncate muted">{model.caption}</span>}
      <div className={styles.tools}>
        {model.isOpen && <ToolButtons axis={model.axis} />}
        <RangeFields axis={model.axis} zoom={zoom} unit={unit} firstRef={firstField} />
        <IconButton label="Zoom in" icon={ZoomIn} onClick={actions.zoomIn} />
        <IconButton label="Zoom out" icon={ZoomOut} onClick={actions.zoomOut} />
        <IconButton label="Fit the whole log" icon={Maximize} onClick={actions.fit} />
        {model.isOpen && (
          <>
            <button
              type="button"
              className={styles.count}
              title="Choose channels (Ctrl+T)"
              onClick={() => attempt(actions.channels)}
            >
              {count}…
            </button>
            <IconButton label="Plot templates" icon={LayoutTemplate} onClick={() => attempt(actions.templates)} />
            <IconButton label="Reset the tracks" icon={RotateCcw} disabled={!model.reset} onClick={actions.reset} />
          </>
        )}
        {isInTab && (
          <ActionMenu parts={exports}>
            <IconButton label="Export the plot" icon={ImageDown} />
          </ActionMenu>
        )}
      </div>
    </div>
  );
}
