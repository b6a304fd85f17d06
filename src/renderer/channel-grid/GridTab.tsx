import type { ReactElement } from 'react';
import type { Subject } from '../state/subject';

export function GridTab({ subject }: { readonly subject: Subject }): ReactElement {
  return <p>{subject.channels.map(({ mnemonic }) => mnemonic).join(', ')}</p>;
}
