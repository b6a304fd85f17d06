import type { ReactElement } from 'react';
import { endOf } from '@core/plot/lanes';
import { gridOf } from '@core/plot/scale';
import { INKS } from '../pens';
import type { Drawing } from './figure';
import { acrossOf } from './traces';

type Props = Pick<Drawing, 'axis' | 'lanes' | 'length' | 'ticks' | 'theme'>;

/** The lines under the curves, on the screen and in an export. They cost little, so they never lag behind a zoom. */
export function Grid({ axis, lanes, length, ticks, theme }: Props): ReactElement {
  const ink = INKS[theme];
  const point = (along: number, across: number): string =>
    axis === 'depth' ? `${across} ${along}` : `${along} ${across}`;
  const [start, end] = [lanes[0]?.start ?? 0, endOf(lanes)];
  const rungs = (isMajor: boolean): string[] =>
    ticks.flatMap(({ at, label }) => (Boolean(label) === isMajor ? `M${point(at, start)}L${point(at, end)}` : []));
  const divisions = (rank: 'major' | 'minor'): string[] =>
    lanes.flatMap((lane) => {
      const scale = lane.rows[0]?.scale;
      const places = scale ? gridOf(scale)[rank].map((share) => acrossOf(axis, lane, share)) : [];
      return places.map((across) => `M${point(0, across)}L${point(length, across)}`);
    });
  return (
    <g fill="none" shapeRendering="crispEdges">
      <path d={[...rungs(false), ...divisions('minor')].join('')} stroke={ink.minor} />
      <path d={divisions('major').join('')} stroke={ink.division} />
      <path d={rungs(true).join('')} stroke={ink.major} />
    </g>
  );
}
