import { memo, type ReactElement } from 'react';
import type { Range } from '@core/plot/axis';
import { isInSight, type Sight } from '@core/plot/lanes';
import { isOfPass } from './attention';
import styles from './drawing.module.css';
import { outlineOf, pathOf } from './outline';
import type { Content } from './tiles';

interface Props {
  readonly content: Content;
  readonly view: Range;
  readonly sight: Sight;
  readonly passId: string;
}

/** In pixels: what a picked-out curve gains in width, and the size of a station's point and of a lone sample. */
const [BOLDER, STATION, DOT] = [1, 11, 5];

/** One pass on every track, over the others. They fade while it is there, and are not drawn again. */
export const Spotlight = memo(function Spotlight({ content, view, sight, passId }: Props): ReactElement | null {
  const { axis, lanes, length } = content;
  const curves = lanes
    .filter((lane) => isInSight(lane, sight))
    .flatMap((lane) =>
      lane.rows.flatMap(({ scale, lines }) =>
        (scale ? lines.filter((line) => !line.isFaint && !line.isMoving && isOfPass(line, passId)) : []).map((line) => {
          const { stroke, dots } = outlineOf({ axis, range: view, length }, lane, scale!, line);
          return (
            <g key={`${lane.track.id} ${line.curve.id}`} stroke={line.pen.colour}>
              <path d={pathOf(axis, stroke)} strokeWidth={line.pen.width + BOLDER} />
              <path d={pathOf(axis, dots)} strokeWidth={line.isPoints ? STATION : DOT} strokeLinecap="round" />
            </g>
          );
        }),
      ),
    );
  if (curves.length === 0) return null;
  return (
    <svg className={styles.spotlight} data-spotlight aria-hidden>
      {curves}
    </svg>
  );
});
