import { useState, type ReactElement } from 'react';
import type { MirrorChannel } from '@core/contract/state';
import { locationOf } from '@core/document/queries';
import { UserError } from '@core/errors';
import { formatValue } from '@core/functions/parameters';
import { looksLikeThousands, parseNumber } from '@core/numbers';
import { systemUnit } from '@core/units/systems';
import { toInternal } from '@core/units/units';
import { change, useApp } from '../state/app-state';
import { Button } from '../ui/Button';
import { Dialog } from '../ui/Dialog';
import { openDialog } from '../ui/dialogs';
import { Field, Problem } from '../ui/Field';
import { useAction } from '../ui/use-action';

export const DEPTH_QUESTIONS = {
  'station-depth': { title: 'Station depth', label: 'Depth', note: undefined },
  shift: {
    title: 'Depth shift',
    label: 'Shift',
    note: 'A positive shift moves the whole pass deeper, with all its channels. A station moves likewise.',
  },
};

interface Props {
  readonly title: string;
  readonly label: string;
  readonly note: string | undefined;
  readonly metres: number | undefined;
  readonly apply: (metres: number) => Promise<unknown>;
}

function DepthDialog({
  title,
  label,
  note,
  metres,
  apply,
  close,
}: Props & { readonly close: () => void }): ReactElement {
  const unit = systemUnit(
    'depth',
    useApp((state) => state.doc.unitSystem),
  );
  const shown = metres === undefined ? '' : formatValue(metres, unit);
  const [text, setText] = useState(shown);
  const { start, problem } = useAction();
  async function submit(): Promise<void> {
    const depth = parseNumber(text);
    if (depth === undefined) throw new UserError(`Type the ${label.toLowerCase()} in ${unit.symbol}, as a number.`);
    if (looksLikeThousands(text))
      throw new UserError(`${text.trim()} can be read in two ways. Leave the comma out, or use a point.`);
    // What is shown is rounded, so text that was left alone changes nothing.
    if (text !== shown) await apply(toInternal(depth, unit));
    close();
  }
  return (
    <Dialog
      topic="steps"
      title={title}
      onClose={close}
      onSubmit={() => start(submit)}
      actions={
        <Button primary type="submit">
          Apply
        </Button>
      }
    >
      {note && <p className="muted">{note}</p>}
      <Field label={`${label} (${unit.symbol})`}>
        <input
          inputMode="decimal"
          value={text}
          onFocus={({ target }) => target.select()}
          onChange={({ target }) => setText(target.value)}
        />
      </Field>
      <Problem>{problem}</Problem>
    </Dialog>
  );
}

export function askDepth(props: Props): Promise<void> {
  return openDialog((close) => <DepthDialog {...props} close={close} />);
}

export function askStationDepth({ frameId, index }: MirrorChannel): Promise<void> {
  const apply = (metres: number): Promise<unknown> => change({ type: 'setStationDepth', frameId, metres });
  return askDepth({ ...DEPTH_QUESTIONS['station-depth'], metres: index.stationDepth, apply });
}

export function askPassShift(ids: string[]): Promise<void> {
  const subject = ids.length === 1 ? locationOf(useApp.getState().doc, ids[0]!) : `${ids.length} passes`;
  const apply = (metres: number): Promise<unknown> => change({ type: 'shiftPasses', ids, metres });
  return askDepth({ ...DEPTH_QUESTIONS.shift, title: `Depth shift of ${subject}`, metres: undefined, apply });
}
