import type { ReactElement } from 'react';
import type { MirrorChannel, MirrorCurve } from '@core/contract/state';

interface Props {
  readonly inputs: readonly MirrorChannel[];
  /** The stored result or a preview of it. */
  readonly result: MirrorCurve | undefined;
  readonly isPreview: boolean;
  /** In a dialog, where there is little room and the plot's menu commands do not reach. */
  readonly compact?: boolean;
}

export function FunctionPlot({ inputs, result }: Props): ReactElement {
  return <p>{[...inputs, result].map((curve) => curve?.mnemonic).join(', ')}</p>;
}
