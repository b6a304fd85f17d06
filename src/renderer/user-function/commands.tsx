import { RefreshCw, SquareFunction } from 'lucide-react';
import { BUILT_IN_FORMULAS } from '@core/calculations/formulas';
import { CALCULATIONS } from '@core/calculations/functions';
import type { ReadyFunction } from '@core/contract/state';
import { DEPTH_FUNCTIONS } from '@core/depth/functions';
import { isPass } from '@core/document/queries';
import { depthShift } from '@core/edits/pointwise';
import { functionId, isBuiltIn, matchFunction } from '@core/functions/source';
import { countOf } from '@core/numbers';
import { findObject } from '@core/steps/step';
import { WELL_FUNCTIONS } from '@core/well/functions';
import type { AppCommand, CommandContext, CommandGroup } from '../commands/command';
import { askPassShift } from '../info/DepthDialog';
import { change } from '../state/app-state';
import { surveyAt } from '../state/nodes';
import { openDialog } from '../ui/dialogs';
import { ChannelDialog } from './ChannelDialog';
import { EveryPassDialog } from './EveryPassDialog';
import { MnemonicsDialog } from './MnemonicDialogs';
import { NewObjectDialog } from './NewObjectDialog';
import { addObject, commitTyped, generateObject, recomputeAll } from './object-actions';

async function createObject(surveyId: string | undefined): Promise<void> {
  const fn = await openDialog<ReadyFunction>((close) => <NewObjectDialog close={close} />);
  if (fn) await addObject(surveyId ?? (await change({ type: 'addSurvey' }))[0]!, fn);
}

const CALCULATION_IDS = [
  ...[...WELL_FUNCTIONS, ...CALCULATIONS].map(({ source }) => functionId(source)),
  ...BUILT_IN_FORMULAS.map(({ id }) => `formula:${id}`),
];

/** Where a function stands in the menus. The user's own are listed in a dialog instead. */
function menuGroupOf({ id, source, signature }: ReadyFunction): CommandGroup | undefined {
  if (signature.hasOwnDialog) return undefined;
  if (CALCULATION_IDS.includes(id)) return 'calculations';
  if (DEPTH_FUNCTIONS.some((one) => functionId(one.source) === id)) return 'depth';
  return isBuiltIn(source) ? 'edits' : undefined;
}

export function functionCommands({ doc, functions, selection, objectId, outOfDate }: CommandContext): AppCommand[] {
  const channelIds = selection.flatMap((node) => (node.kind === 'channel' ? [node.id] : []));
  const onChannel = (edit?: ReadyFunction): Pick<AppCommand, 'group' | 'enabled' | 'run'> => ({
    group: 'edits',
    enabled: channelIds.length > 0,
    run: () => openDialog((close) => <ChannelDialog channelIds={channelIds} edit={edit} close={close} />),
  });
  const passIds = selection.flatMap((node) => (node.kind === 'container' && isPass(node.container) ? [node.id] : []));
  const onPasses = ({ id }: ReadyFunction): Partial<AppCommand> =>
    id === functionId(depthShift.source) && channelIds.length === 0 && passIds.length > 0
      ? { enabled: true, run: () => askPassShift(passIds) }
      : {};
  const object = findObject(doc, objectId);
  const fn = object && matchFunction(functions, object);
  const survey = surveyAt(doc, selection[0]?.id) ?? doc.surveys.at(-1);

  return [
    { ...onChannel(), id: 'function.onChannel', label: 'User function…', shortcut: 'Ctrl+U', icon: SquareFunction },
    ...functions.flatMap((edit) => {
      const group = menuGroupOf(edit);
      return group
        ? { ...onChannel(edit), ...onPasses(edit), group, id: edit.id, label: `${edit.signature.name}…` }
        : [];
    }),
    {
      id: 'function.addObject',
      label: 'User function in the Data Store…',
      group: 'objects',
      shortcut: 'Ctrl+Shift+U',
      run: () => createObject(survey?.id),
    },
    {
      id: 'function.generate',
      label: 'Generate',
      group: 'objects',
      shortcut: 'Ctrl+Enter',
      enabled: fn !== undefined,
      run: () => generateObject(objectId!),
    },
    {
      id: 'function.everyPass',
      label: 'Apply to passes…',
      group: 'objects',
      enabled: fn !== undefined && !object!.runs[0]!.slots.includes(null),
      async run() {
        const ready = await commitTyped(objectId!);
        await openDialog((close) => <EveryPassDialog object={ready} fn={fn!} close={close} />);
      },
    },
    {
      id: 'function.recompute',
      label: outOfDate.size > 0 ? `Recompute ${countOf(outOfDate.size, 'result')}` : 'Recompute',
      group: 'objects',
      shortcut: 'F9',
      icon: RefreshCw,
      enabled: outOfDate.size > 0,
      run: recomputeAll,
    },
    {
      id: 'function.mnemonics',
      label: 'Your mnemonics…',
      group: 'definitions',
      run: () => openDialog((close) => <MnemonicsDialog close={close} />),
    },
  ];
}
