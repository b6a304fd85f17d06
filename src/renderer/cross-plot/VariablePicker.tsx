import type { ReactElement } from 'react';
import type { Variable } from '@core/cross-plot/request';
import type { Container } from '@core/document/model';
import { channelPath, channelsIn } from '@core/document/queries';
import { namesakeKey } from '@core/mnemonics';
import { groupBy } from '@core/plot/tracks';
import { useApp } from '../state/app-state';
import { Field } from '../ui/Field';
import { displayUnitLabel } from '../ui/format';
import { Picker } from '../ui/Picker';
import type { SearchItem } from '../ui/SearchList';
import { Swatch } from '../ui/Swatch';
import { DEPTH, variableName } from './choices';

interface Props {
  readonly label: string;
  /** Null is the pass, which only a colour can stand for. */
  readonly value: Variable | null;
  readonly containers: readonly Container[];
  readonly onChange: (variable: Variable) => void;
  readonly onPickPass?: () => void;
}

/** Offers depth, then each pass's own channels by name, then every single channel of the document. */
export function VariablePicker({ label, value, containers, onChange, onPickPass }: Props): ReactElement {
  const doc = useApp((state) => state.doc);
  const items = (): SearchItem[] => {
    const own = containers.flatMap(({ id }) => channelsIn(doc, id));
    const namesakes = groupBy(own, ({ mnemonic }) => namesakeKey(mnemonic)).map((group) => group[0]!);
    const shared = (channel: (typeof own)[number]): Pick<SearchItem, 'icon' | 'detail'> => ({
      icon: <Swatch quantity={channel.quantity} />,
      detail: [displayUnitLabel(channel, doc.unitSystem), channel.description].filter(Boolean).join(', '),
    });
    return [
      ...(onPickPass ? [{ key: 'pass', label: 'Pass', onPick: onPickPass }] : []),
      { key: 'depth', label: 'Depth', onPick: () => onChange(DEPTH) },
      ...namesakes.map((channel) => ({
        ...shared(channel),
        key: `named ${channel.id}`,
        label: channel.mnemonic,
        onPick: () => onChange({ kind: 'mnemonic', mnemonic: channel.mnemonic }),
      })),
      ...doc.channels.map((channel) => ({
        ...shared(channel),
        key: channel.id,
        label: channelPath(doc, channel),
        onPick: () => onChange({ kind: 'channel', id: channel.id }),
      })),
    ];
  };
  return (
    <Field label={label}>
      <Picker label={label} items={items}>
        <span className="truncate">{value ? variableName(doc, value) : 'Pass'}</span>
      </Picker>
    </Field>
  );
}
