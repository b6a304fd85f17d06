import type { ReactElement } from 'react';
import type { Subject } from '../state/subject';

export function PlotTab({ subject }: { readonly subject: Subject; readonly axis: 'depth' | 'time' }): ReactElement {
  return <p>{subject.channels.map(({ mnemonic }) => mnemonic).join(', ')}</p>;
}
