import { useState, type ReactElement } from 'react';
import { UserError } from '@core/errors';
import { templateOf } from '@core/plot/templates';
import type { TrackChannels } from '@core/plot/tracks';
import { LONGEST_TEMPLATE_NAME, type PlotTemplate } from '@core/recipes/recipe';
import { call } from '../../platform/calls';
import { useApp } from '../../state/app-state';
import { Button } from '../../ui/Button';
import { Dialog } from '../../ui/Dialog';
import { confirm, openDialog } from '../../ui/dialogs';
import { Field, Problem } from '../../ui/Field';
import { useAction } from '../../ui/use-action';
import type { PlotModel } from '../model';

const storedTemplates = (): readonly PlotTemplate[] => useApp.getState().settings.plotTemplates;
const store = (plotTemplates: PlotTemplate[]): Promise<void> => call('setPreferences', { plotTemplates });
const templateNamed = (name: string): PlotTemplate | undefined =>
  storedTemplates().find((one) => one.name.toLowerCase() === name.toLowerCase());

interface NameProps {
  readonly title: string;
  readonly verb: string;
  readonly name: string;
  /** Resolves with whether the name was taken up. */
  readonly accept: (name: string) => Promise<boolean>;
  readonly close: () => void;
}

function NameDialog({ title, verb, name, accept, close }: NameProps): ReactElement {
  const [typed, setTyped] = useState(name);
  const { start, problem } = useAction();
  async function submit(): Promise<void> {
    if (typed.trim() === '') throw new UserError('A template needs a name. Type one.');
    if (await accept(typed.trim())) close();
  }
  return (
    <Dialog
      topic="templates"
      title={title}
      width={380}
      onClose={close}
      onSubmit={() => start(submit)}
      actions={
        <Button primary type="submit">
          {verb}
        </Button>
      }
    >
      <Field label="Name">
        <input
          value={typed}
          maxLength={LONGEST_TEMPLATE_NAME}
          onFocus={(event) => event.target.select()}
          onChange={(event) => setTyped(event.target.value)}
        />
      </Field>
      <Problem>{problem}</Problem>
    </Dialog>
  );
}

export function askToSave({ axis, tracks }: PlotModel, { own }: TrackChannels): Promise<void> {
  async function save(name: string): Promise<boolean> {
    const old = templateNamed(name);
    if (old && !(await confirm('Replace the template?', `There is already a template "${old.name}".`, 'Replace')))
      return false;
    const template = templateOf(useApp.getState().doc, name, axis, tracks, own);
    await store([...storedTemplates().filter(({ id }) => id !== old?.id), template]);
    return true;
  }
  return openDialog((close) => (
    <NameDialog title="Save as a template" verb="Save" name="" accept={save} close={close} />
  ));
}

export function askToRename({ id, name: old }: PlotTemplate): Promise<void> {
  async function rename(name: string): Promise<boolean> {
    if ((templateNamed(name)?.id ?? id) !== id)
      throw new UserError(`There is already a template "${name}". Type another name.`);
    await store(storedTemplates().map((one) => (one.id === id ? { ...one, name } : one)));
    return true;
  }
  return openDialog((close) => (
    <NameDialog title="Rename the template" verb="Rename" name={old} accept={rename} close={close} />
  ));
}

export async function askToDelete({ id, name }: PlotTemplate): Promise<void> {
  if (await confirm('Delete the template?', `"${name}" goes for good. The plots made from it stay.`, 'Delete'))
    await store(storedTemplates().filter((one) => one.id !== id));
}
