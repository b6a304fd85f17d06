import type { ReactElement } from 'react';
import type { MirrorChannel, MirrorCurve } from '@core/contract/state';
import { storedUnit } from '@core/curve';
import { formatClock } from '@core/depth/time/clock';
import { recordedWith } from '@core/depth/time/plan';
import { secondsPerUnit } from '@core/depth/time/record';
import { call } from '../../platform/calls';
import { useApp } from '../../state/app-state';
import { Button } from '../../ui/Button';
import { Facts } from '../../ui/Facts';
import { Problem, Warning } from '../../ui/Field';
import { useAction } from '../../ui/use-action';
import styles from '../depth.module.css';
import { NumberField } from '../fields';

function spanOf({ index }: MirrorCurve): string {
  if (!storedUnit(index)) return '';
  const [from, to] = [index.values.min, index.values.max].map((time) => time * secondsPerUnit(index));
  return `${formatClock(from!, index, true)} to ${formatClock(to!, index, to! - from! >= 86_400)}`;
}

interface Props {
  readonly gauge: MirrorChannel;
  readonly depth: MirrorChannel;
  /** The gauge with the offset added. */
  readonly shifted: MirrorCurve | undefined;
  readonly text: string;
  readonly isValid: boolean;
  readonly onChange: (text: string) => void;
}

/** The clock offset, and where it puts the gauge's record on the depth file's clock. */
export function ClockFields({ gauge, depth, shifted, text, isValid, onChange }: Props): ReactElement {
  const doc = useApp((state) => state.doc);
  const { start, isBusy, problem } = useAction();
  const pressure = [gauge, ...recordedWith(doc, gauge.id)].find(({ quantity }) => quantity === 'pressure');
  const find = async (): Promise<void> =>
    onChange(String(await call('findClockOffset', { pressureId: pressure!.id, depthId: depth.id })));
  const lacksClock = gauge.frameId !== depth.frameId && [gauge, depth].some(({ index }) => index.origin === undefined);
  return (
    <>
      <div className={styles.pair}>
        <NumberField label="Clock offset (s, or h:mm:ss)" text={text} isValid={isValid} onChange={onChange} />
        <Button disabled={!pressure || isBusy} onClick={() => start(find)}>
          Find it from the pressure
        </Button>
      </div>
      <Problem>{problem}</Problem>
      <Facts
        facts={[
          ['Depth file', spanOf(depth)],
          ['Gauge + offset', shifted ? spanOf(shifted) : '…'],
        ]}
      />
      <Warning>
        {lacksClock &&
          text.trim() === '0' &&
          'The two files do not both have a clock, so each is counted from its own zero. Check the offset.'}
      </Warning>
    </>
  );
}
