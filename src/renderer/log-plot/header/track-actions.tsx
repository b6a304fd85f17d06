import type { CurveStyle, ScaleSetting } from '@core/plot-layout';
import { trackSize } from '@core/plot/lanes';
import { changeTrack, moveCurves, moveTrack, removeCurves, setScale, setStyle, type Place } from '@core/plot/rearrange';
import { openDialog } from '../../ui/dialogs';
import { chooseChannels } from '../tab/ChannelsDialog';
import { rowName, trackName, type PlotModel } from '../model';
import { ScaleDialog } from './ScaleDialog';
import { StyleDialog } from './StyleDialog';
import type { SceneLane, SceneRow } from '../drawing/scene';
import type { Zoom } from '../toolbar/use-zoom';

export interface TrackAction {
  readonly label: string;
  /** Works while the focus is in the track's header. */
  readonly shortcut?: string;
  readonly enabled?: boolean;
  readonly run: () => unknown;
}

export type TrackMenuPart = TrackAction | 'separator' | { readonly label: string; readonly actions: TrackAction[] };

export interface TrackContext {
  readonly model: PlotModel;
  readonly lane: SceneLane;
  readonly zoomScales: Zoom['zoomScales'];
}

const RESIZE_STEP = 24;
const WORDS = {
  depth: {
    back: 'left',
    on: 'right',
    backKey: 'Left',
    onKey: 'Right',
    more: 'Wider',
    less: 'Narrower',
    ends: ['Left', 'Right'],
  },
  time: {
    back: 'up',
    on: 'down',
    backKey: 'Up',
    onKey: 'Down',
    more: 'Taller',
    less: 'Shorter',
    ends: ['Bottom', 'Top'],
  },
} as const;

export async function editScale({ model, lane, zoomScales }: TrackContext, row: SceneRow): Promise<void> {
  const setting = await openDialog<ScaleSetting>((close) => (
    <ScaleDialog row={row} ends={WORDS[model.axis].ends} close={close} />
  ));
  if (!setting) return;
  zoomScales(lane.track.id);
  model.arrange(setScale(model.tracks, lane.track, row.group, setting), `Change the scale of ${row.label}`);
}

async function editStyle({ model, lane }: TrackContext, row: SceneRow): Promise<void> {
  const style = await openDialog<CurveStyle>((close) => (
    <StyleDialog row={row} ends={WORDS[model.axis].ends} close={close} />
  ));
  if (style) model.arrange(setStyle(model.tracks, lane.track, row.curves, style), `Change the style of ${row.label}`);
}

function curveActions({ model: { axis, tracks, arrange }, lane }: TrackContext, row: SceneRow): TrackAction[] {
  const { track, position, rows } = lane;
  const move = (place: Place) => () => arrange(moveCurves(tracks, track, row.curves, place), `Move ${row.label}`);
  return [
    {
      label: `Move ${WORDS[axis].back} into the next track`,
      enabled: position > 0,
      run: move({ position: position - 1, isNew: false }),
    },
    {
      label: `Move ${WORDS[axis].on} into the next track`,
      enabled: position < tracks.length - 1,
      run: move({ position: position + 1, isNew: false }),
    },
    { label: 'Move to a new track', enabled: rows.length > 1, run: move({ position: position + 1, isNew: true }) },
    {
      label: 'Remove from the track',
      run: () => arrange(removeCurves(tracks, track.id, row.curves), `Remove ${row.label} from the plot`),
    },
  ];
}

/** All that can be done to a track. Each drag has its equal here, for the keyboard. */
export function trackMenu(context: TrackContext): TrackMenuPart[] {
  const { model, lane } = context;
  const { tracks, arrange } = model;
  const { track, position, rows } = lane;
  const words = WORDS[model.axis];
  const name = trackName(track, rows);
  const resize = (size: number | null) => () =>
    arrange(changeTrack(tracks, track.id, { size }), `Resize the track of ${name}`);
  const move = (to: number) => () => arrange(moveTrack(tracks, track, to), `Move the track of ${name}`);

  const scales = rows.map((row) => ({ label: `Scale of ${rowName(row)}…`, run: () => editScale(context, row) }));
  const sizes = [
    { label: words.more, shortcut: `Shift+${words.onKey}`, run: resize(trackSize(lane.size + RESIZE_STEP)) },
    { label: words.less, shortcut: `Shift+${words.backKey}`, run: resize(trackSize(lane.size - RESIZE_STEP)) },
    { label: 'Automatic size', enabled: track.size !== null, run: resize(null) },
  ];
  if (!model.isOpen) return scales.length > 0 ? [...scales, 'separator', ...sizes] : sizes;
  return [
    ...scales,
    ...rows.map((row) => ({ label: `Style of ${rowName(row)}…`, run: () => editStyle(context, row) })),
    'separator',
    { label: 'Add a channel…', run: () => chooseChannels(model, track) },
    ...rows.map((row) => ({ label: `Curve ${rowName(row)}`, actions: curveActions(context, row) })),
    'separator',
    { label: `Move ${words.back}`, shortcut: `Ctrl+${words.backKey}`, enabled: position > 0, run: move(position - 1) },
    {
      label: `Move ${words.on}`,
      shortcut: `Ctrl+${words.onKey}`,
      enabled: position < tracks.length - 1,
      run: move(position + 2),
    },
    ...sizes,
    'separator',
    {
      label: 'Remove the track',
      shortcut: 'Delete',
      run: () => arrange(tracks.toSpliced(position, 1), `Remove the track of ${name}`),
    },
  ];
}
