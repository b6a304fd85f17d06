import { displayConversion } from '@core/curve';
import type { Samples } from '@core/plot/column';
import type { Lane } from '@core/plot/lanes';
import { narrowScale, scaleOf, type Scale } from '@core/plot/scale';
import type { Limits } from '@core/plot/typical';
import type { UnitSystem } from '@core/units/systems';
import { convert } from '@core/units/units';
import { displayUnitLabel } from '../../ui/format';
import type { Line, Row } from '../model';
import type { SampleMap } from '../samples/use-samples';

export interface LaneRows extends Lane {
  readonly rows: readonly Row[];
}

export interface SceneLine extends Line {
  readonly samples: Samples;
  readonly toDisplay: (stored: number) => number;
  /** A tool draws it where it is being moved to, so here it is only a trace of where it was. */
  readonly isMoving?: boolean;
  /** Rows that were picked in another view. */
  readonly highlights?: readonly number[];
}

export interface SceneRow extends Row {
  readonly unit: string;
  readonly scale: Scale | undefined;
  /** Those whose samples have arrived. */
  readonly lines: readonly SceneLine[];
}

/** A track with all that is needed to draw it, on the screen or in an export. */
export interface SceneLane extends Lane {
  readonly rows: readonly SceneRow[];
}

/** The boxes that a track's scales were zoomed to, oldest first, as shares of its width. */
export type ScaleZooms = Readonly<Record<string, readonly Limits[]>>;

/** What the window draws differently for a while. An export has none of it. */
interface Emphasis {
  readonly isMoving?: (curve: Line['curve']) => boolean;
  readonly highlights?: ReadonlyMap<string, readonly number[]>;
}

export function curvesIn(lanes: readonly LaneRows[]): Line['curve'][] {
  return lanes.flatMap(({ rows }) => rows.flatMap(({ lines }) => lines.map(({ curve }) => curve)));
}

export function sceneOf(
  lanes: readonly LaneRows[],
  loaded: SampleMap,
  system: UnitSystem,
  zooms: ScaleZooms,
  { isMoving, highlights }: Emphasis = {},
): SceneLane[] {
  const sceneLine = (line: Line): SceneLine[] => {
    const samples = loaded.get(line.curve.id);
    const { from, to } = displayConversion(line.curve, system);
    const emphasis = { isMoving: !line.isFaint && isMoving?.(line.curve), highlights: highlights?.get(line.curve.id) };
    return samples ? [{ ...line, ...emphasis, samples, toDisplay: (stored) => convert(stored, from, to) }] : [];
  };
  return lanes.map((lane) => {
    const rows = lane.rows.map((row) => ({ ...row, lines: row.lines.flatMap(sceneLine) }));
    const scales = new Map(
      lane.track.groups.map((group) => {
        const curves = rows
          .flatMap((row) => (row.group === group ? row.lines : []))
          .filter(({ isFaint }) => !isFaint)
          .map(({ curve, samples }) => ({ meaning: curve, values: samples.values }));
        const whole = scaleOf(group.scale, group.curves[0]!, curves, system);
        return [group, whole && (zooms[lane.track.id] ?? []).reduce(narrowScale, whole)];
      }),
    );
    return {
      ...lane,
      rows: rows.map((row) => ({
        ...row,
        scale: scales.get(row.group),
        unit: scales.get(row.group)?.clock ? '' : displayUnitLabel(row.curves[0]!, system),
      })),
    };
  });
}
