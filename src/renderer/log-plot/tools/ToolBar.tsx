import { useEffect, type ReactElement } from 'react';
import { findById } from '@core/document/queries';
import { useZones } from '../../state/plot-marks';
import type { PlotModel } from '../model';
import { ZoneBar } from '../zones/ZoneBar';
import { MoveBar } from './MoveBar';
import type { Ruling } from './pointing';
import { RangeBar } from './RangeBar';
import { NO_DRAFT, useTool } from './tool-state';

/** The fields of the zone that is picked, or else of the tool in use. */
export function ToolBar({
  model,
  ruling,
}: {
  readonly model: PlotModel;
  readonly ruling: Ruling;
}): ReactElement | null {
  const tool = useTool((state) => state.tool);
  const zone = findById(
    useZones(),
    useTool((state) => state.zoneId),
  );
  // A draft is about what the plot showed, so it does not pass to the next selection.
  useEffect(() => () => useTool.setState(NO_DRAFT), []);
  if (zone && model.axis === 'depth') return <ZoneBar key={zone.id} zone={zone} ruling={ruling} />;
  if (!model.isOpen || tool === 'zoom') return null;
  if (tool === 'range') return <RangeBar model={model} ruling={ruling} />;
  return model.axis === 'depth' ? <MoveBar key={tool} model={model} ruling={ruling} /> : null;
}
