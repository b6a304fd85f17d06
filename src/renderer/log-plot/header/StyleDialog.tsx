import { useState, type ReactElement } from 'react';
import { curveStyleSchema, type CurveStyle } from '@core/plot-layout';
import { styleOf } from '@core/plot/tracks';
import { Button } from '../../ui/Button';
import { Dialog } from '../../ui/Dialog';
import { Field } from '../../ui/Field';
import { useTheme } from '../../ui/theme';
import { rowName, type Row } from '../model';
import { colourOf } from '../pens';
import styles from './style.module.css';

interface Props {
  readonly row: Row;
  /** What the ends of the scale are called. */
  readonly ends: readonly [string, string];
  readonly close: (style?: CurveStyle) => void;
}

const WIDTHS = [0.5, 1, 1.5, 2, 3, 4];
const COLOURS = curveStyleSchema.shape.colour.unwrap().options;

const capitalised = (word: string): string => word[0]!.toUpperCase() + word.slice(1);

export function StyleDialog({ row, ends, close }: Props): ReactElement {
  const theme = useTheme();
  const [style, setStyle] = useState(styleOf(row.curves) ?? {});
  const isOverlay = row.lines.some(({ pass }) => pass !== undefined);
  const [start, end] = ends.map((word) => word.toLowerCase());

  return (
    <Dialog
      topic="scales"
      title={`Style of ${rowName(row)}`}
      width={400}
      onClose={close}
      onSubmit={() => close(style)}
      actions={
        <Button primary type="submit">
          Apply
        </Button>
      }
    >
      <fieldset className={styles.colours}>
        <legend>Colour</legend>
        {[undefined, ...COLOURS].map((colour) => (
          <label key={colour ?? ''}>
            <input
              type="radio"
              name="colour"
              checked={style.colour === colour}
              data-autofocus={style.colour === colour || undefined}
              onChange={() => setStyle({ ...style, colour })}
            />
            {colour && <i style={{ background: colourOf(colour, theme) }} />}
            {colour ? capitalised(colour) : isOverlay ? 'By pass' : 'Automatic'}
          </label>
        ))}
      </fieldset>
      <div className="row">
        <Field label="Width">
          <select
            value={style.width ?? ''}
            onChange={({ target }) => setStyle({ ...style, width: Number(target.value) || undefined })}
          >
            <option value="">Automatic</option>
            {WIDTHS.map((width) => (
              <option key={width} value={width}>
                {width} px
              </option>
            ))}
          </select>
        </Field>
        <Field label="Fill">
          <select
            value={style.fill ?? ''}
            onChange={({ target }) =>
              setStyle({ ...style, fill: curveStyleSchema.shape.fill.parse(target.value || undefined) })
            }
          >
            <option value="">None</option>
            <option value="left">To the {start} edge</option>
            <option value="right">To the {end} edge</option>
            <option value="zero">To zero</option>
          </select>
        </Field>
      </div>
    </Dialog>
  );
}
