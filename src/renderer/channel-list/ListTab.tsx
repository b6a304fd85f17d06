import type { ReactElement } from 'react';
import type { Subject } from '../state/subject';

export function ListTab({ subject }: { readonly subject: Subject }): ReactElement {
  return <p>{subject.channels.map(({ mnemonic }) => mnemonic).join(', ')}</p>;
}
