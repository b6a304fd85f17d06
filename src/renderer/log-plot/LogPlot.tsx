import { useMemo, useRef, useState, type ReactElement } from 'react';
import { createStore } from 'zustand';
import { axisUnit } from '@core/plot/axis';
import { cutSideOf, endOf } from '@core/plot/lanes';
import { curvesOf } from '@core/plot/tracks';
import { useApp } from '../state/app-state';
import { useTheme } from '../ui/theme';
import type { Attention } from './drawing/attention';
import { Body } from './drawing/Body';
import { acrossStyle, MEASURES } from './drawing/geometry';
import type { PlotModel } from './model';
import styles from './plot.module.css';
import { PlotToolbar } from './toolbar/PlotToolbar';
import { Legend } from './readout/Legend';
import { Ruler } from './drawing/Ruler';
import { curvesIn, sceneOf } from './drawing/scene';
import { Scrollbar } from './drawing/Scrollbar';
import { TrackHeader } from './header/TrackHeader';
import { useDrops } from './tab/use-drops';
import { useFollowTracks } from './drawing/use-follow-tracks';
import { useLanes, useViewport } from './drawing/use-lanes';
import { useSamples } from './samples/use-samples';
import { useWheel } from './drawing/use-wheel';
import { useZoom } from './toolbar/use-zoom';
import { tvdOf } from '@core/plot/tvd-scale';
import { usePlotMarks } from '../state/plot-marks';
import { TvdRuler } from './drawing/TvdRuler';
import { useIsMoving } from './tools/moving';
import { ToolBar } from './tools/ToolBar';
import { ZoneTrack } from './zones/ZoneTrack';

/** The most of the plot that headers take. Beyond it they scroll. */
const HEADER_SHARE = 0.45;
/** Plotly draws nothing smaller. */
const SHORTEST_BODY = 10;

interface Props {
  readonly model: PlotModel;
  /** In a tab, it shares its range with the other plots and answers the menu's commands. */
  readonly isInTab: boolean;
}

export function LogPlot({ model, isInTab }: Props): ReactElement {
  const { axis, tracks, rowsOf } = model;
  const theme = useTheme();
  const system = useApp((state) => state.doc.unitSystem);
  const zoom = useZoom(model, isInTab);
  const { view, extent, fitted, scaleZooms } = zoom;
  const unit = axisUnit(axis, system, fitted);

  const scroller = useRef<HTMLDivElement>(null);
  const viewport = useViewport(scroller, axis);
  const { all, near, startResize } = useLanes(model, viewport);
  useFollowTracks(scroller, axis, all);
  const { target, handlers } = useDrops(model, all);
  const mostRows = useMemo(
    () =>
      tracks.reduce(
        (most, track) => (curvesOf([track]).length > most ? Math.max(most, rowsOf(track, 'light').length) : most),
        1,
      ),
    [tracks, rowsOf],
  );
  const { row } = MEASURES[axis];
  const header = Math.max(row, Math.min(mostRows * row, Math.floor(viewport.along * HEADER_SHARE))) + 4;
  const length = viewport.along - header;
  useWheel(scroller, axis, zoom, header, length);

  const withRows = useMemo(
    () => near.map((lane) => ({ ...lane, rows: rowsOf(lane.track, theme) })),
    [near, rowsOf, theme],
  );
  const { samples, isLoading } = useSamples(useMemo(() => curvesIn(withRows), [withRows]));
  const isMoving = useIsMoving(model, model.isOpen);
  const highlights = usePlotMarks((state) => state.highlights);
  const lanes = useMemo(
    () => sceneOf(withRows, samples, system, scaleZooms, { isMoving, highlights }),
    [withRows, samples, system, scaleZooms, isMoving, highlights],
  );
  const content = useMemo(
    () => ({ axis, lanes, extent, unit, length, theme }),
    [axis, lanes, extent, unit, length, theme],
  );
  const ruling = { view, length, unit };
  const tvd = useApp((state) => (axis === 'depth' ? tvdOf(state.doc) : undefined));
  const hasZones = useApp((state) => state.doc.zones.length > 0);
  const sight = useMemo(() => ({ start: viewport.scrolled, size: viewport.across }), [viewport]);
  const [attention] = useState(() => createStore<Attention>(() => ({})));
  const dropCursor = (): void => attention.setState({ along: undefined });
  const targetStart = target && (all[target.position]?.start ?? endOf(all) - 2);

  return (
    <section className={styles.plot} aria-label="Log plot" data-axis={axis}>
      <PlotToolbar
        shown={{ model, lanes: all, view, fitted, unit, length, scaleZooms }}
        zoom={zoom}
        unit={unit}
        isInTab={isInTab}
      />
      <div
        className={styles.stage}
        onPointerLeave={dropCursor}
        onBlur={({ currentTarget, relatedTarget }) => currentTarget.contains(relatedTarget) || dropCursor()}
      >
        <div className={styles.frame}>
          <div className={styles.margin}>
            <Ruler axis={axis} view={view} unit={unit} header={header} length={length} />
            {tvd && <TvdRuler tvd={tvd} ruling={ruling} header={header} />}
            {axis === 'depth' && (isInTab || hasZones) && (
              <ZoneTrack ruling={ruling} header={header} isEditable={isInTab} />
            )}
          </div>
          <div ref={scroller} className={styles.scroller}>
            <div
              className={styles.tracks}
              style={acrossStyle(axis, 0, Math.max(endOf(all), viewport.across))}
              {...handlers}
            >
              {length >= SHORTEST_BODY && (
                <Body
                  model={model}
                  content={content}
                  zoom={zoom}
                  header={header}
                  sight={sight}
                  isLoading={isLoading}
                  attention={attention}
                />
              )}
              {lanes.map((lane) => (
                <TrackHeader
                  key={lane.track.id}
                  model={model}
                  lane={lane}
                  header={header}
                  cutSide={cutSideOf(lane, sight)}
                  zoomScales={zoom.zoomScales}
                  onResize={startResize}
                />
              ))}
              {target && (
                <div
                  className={styles.target}
                  style={acrossStyle(
                    axis,
                    Math.max(0, targetStart! - 1),
                    target.isNew ? 3 : all[target.position]?.size,
                  )}
                />
              )}
            </div>
          </div>
          <Scrollbar axis={axis} view={view} extent={extent} header={header} length={length} setView={zoom.setView} />
        </div>
        {model.legend && <Legend legend={model.legend} content={content} view={view} attention={attention} />}
      </div>
      {isInTab && <ToolBar model={model} ruling={ruling} />}
    </section>
  );
}
