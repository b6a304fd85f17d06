import { findById, getById } from '@core/document/queries';
import { systemUnit } from '@core/units/systems';
import { zonesAsTable } from '@core/well/zone-table';
import type { AppCommand, CommandContext } from '../commands/command';
import { saveTable } from '../report/table-actions';
import { useApp } from '../state/app-state';
import { surveyAt } from '../state/nodes';
import { registerStepOpener } from '../state/step-editors';
import { reveal } from '../state/view-state';
import { openDialog } from '../ui/dialogs';
import { DetailsDialog } from './DetailsDialog';
import { editDiameter } from './edit-diameter';
import { makeTvd } from './make-tvd';
import { PseudoPassDialog, stationsOf } from './PseudoPassDialog';
import { pickZoneTable } from './zone-file';
import { ZonesDialog } from './ZonesDialog';

registerStepOpener('station-means', (step, channel) => {
  const { doc } = useApp.getState();
  const inputs = step.runs.flatMap(({ slots }) => slots.flatMap((id) => findById(doc.channels, id) ?? []));
  const stationIds = [...new Set(inputs.map(({ containerId }) => containerId))];
  const surveyId = getById(doc.containers, stationIds[0] ?? channel.containerId).surveyId ?? '';
  return openDialog((close) => (
    <PseudoPassDialog surveyId={surveyId} stationIds={stationIds} step={step} close={close} />
  ));
});

async function showDiameter(): Promise<void> {
  const channelId = await editDiameter();
  if (channelId !== undefined) reveal([channelId]);
}

async function importZones(unit: string): Promise<void> {
  const table = await pickZoneTable(unit);
  if (table) await openDialog((close) => <ZonesDialog imported={table} close={close} />);
}

export function wellCommands({ doc, selection }: CommandContext): AppCommand[] {
  const channels = selection.flatMap((node) => (node.kind === 'channel' ? [node.channel] : []));
  const hasStations = (id: string): boolean =>
    doc.containers.some(({ kind, surveyId }) => kind === 'station' && surveyId === id);
  const surveyId = surveyAt(doc, selection[0]?.id)?.id ?? doc.surveys.findLast(({ id }) => hasStations(id))?.id;
  const makePass = (): Promise<void> => {
    const ids = stationsOf(doc, surveyId!).flatMap(({ id }) => (selection.some((node) => node.id === id) ? id : []));
    return openDialog((close) => (
      <PseudoPassDialog surveyId={surveyId!} stationIds={ids.length > 1 ? ids : []} close={close} />
    ));
  };
  const commands: Omit<AppCommand, 'group'>[] = [
    { id: 'well.details', label: 'Well details…', run: () => openDialog((close) => <DetailsDialog close={close} />) },
    { id: 'well.zones', label: 'Zones and markers…', run: () => openDialog((close) => <ZonesDialog close={close} />) },
    {
      id: 'well.importZones',
      label: 'Import zones…',
      run: () => importZones(systemUnit('depth', doc.unitSystem).symbol),
    },
    {
      id: 'well.exportZones',
      label: 'Export zones…',
      enabled: doc.zones.length > 0,
      run: () => saveTable(zonesAsTable(doc.zones, doc.unitSystem)),
    },
    { id: 'well.diameter', label: 'Inner diameter…', run: showDiameter },
    { id: 'well.tvd', label: 'True vertical depth…', run: () => makeTvd(doc, channels) },
  ];
  return [
    ...commands.map((command) => ({ ...command, group: 'well' as const })),
    {
      id: 'well.pseudoPass',
      label: 'Pseudo-pass from stations…',
      group: 'depth',
      enabled: surveyId !== undefined && hasStations(surveyId),
      run: makePass,
    },
  ];
}
