import type { MirrorChannel } from '@core/contract/state';
import { findById } from '@core/document/queries';
import { UserError } from '@core/errors';
import type { FunctionStep } from '@core/steps/step';
import { useApp } from '../../state/app-state';
import { inform, openDialog } from '../../ui/dialogs';
import { JoinDialog } from './JoinDialog';
import { depthFilesIn, gaugesIn } from './sources';

/** `selectedIds` are of passes, and of channels. Those come first among the choices. */
export function openTimeToDepth(selectedIds: readonly string[]): Promise<void> {
  const { doc } = useApp.getState();
  const depths = depthFilesIn(doc);
  const isSelected = ({ id, containerId }: MirrorChannel): boolean =>
    selectedIds.includes(id) || selectedIds.includes(containerId);
  const selectedFirst = (channels: MirrorChannel[], counts = isSelected): MirrorChannel[] =>
    channels.toSorted((a, b) => Number(counts(b)) - Number(counts(a)));
  // A depth file that was just imported is selected, and its tension is no gauge.
  const gauges = selectedFirst(
    gaugesIn(doc),
    (one) => isSelected(one) && depths.every(({ containerId }) => containerId !== one.containerId),
  );
  if (gauges.length > 0 && depths.length > 0)
    return openDialog((close) => <JoinDialog gauges={gauges} depths={selectedFirst(depths)} close={close} />);
  return inform(
    'Time to depth',
    <>
      <p>It joins a memory gauge’s record to a file of depths and times, and makes passes and stations of them.</p>
      {gauges.length === 0 && <p>No survey has a record against time yet. Import the gauge’s file.</p>}
      {depths.length === 0 && (
        <p>
          No depth is recorded against time yet. Import the depth file, and in the import dialog set Index to its time
          column.
        </p>
      )}
    </>,
  );
}

export function reopenTimeToDepth(step: FunctionStep): Promise<void> {
  const { doc } = useApp.getState();
  const inputsIn = (slot: number): MirrorChannel[] => {
    const ids = step.runs.flatMap(({ slots, settings }) => (settings?.gives === 'gauge' ? [slots[slot]] : []));
    return [...new Set(ids)].flatMap((id) => findById(doc.channels, id) ?? []);
  };
  const gauges = inputsIn(0).toSorted((a, b) => Number(b.quantity === 'pressure') - Number(a.quantity === 'pressure'));
  const depths = inputsIn(1);
  if (gauges.length === 0 || depths.length === 0) {
    throw new UserError("The gauge's record or the depth file was deleted. Import it, and run Time to depth again.");
  }
  return openDialog((close) => <JoinDialog gauges={gauges} depths={depths} earlier={step} close={close} />);
}
