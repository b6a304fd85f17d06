import { Pencil, Trash2 } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { UserError } from '@core/errors';
import { applyTemplate, templateOf } from '@core/plot/templates';
import { groupBy, type TrackChannels } from '@core/plot/tracks';
import { namesakeKey } from '@core/mnemonics';
import { LONGEST_TEMPLATE_NAME, mnemonicOf, type PlotTemplate } from '@core/recipes/recipe';
import { call } from '../../platform/calls';
import { useApp } from '../../state/app-state';
import { Button, IconButton } from '../../ui/Button';
import { Dialog } from '../../ui/Dialog';
import { confirm, openDialog } from '../../ui/dialogs';
import { Field, Problem } from '../../ui/Field';
import { showNote } from '../../ui/toasts';
import { useAction } from '../../ui/use-action';
import type { PlotModel } from '../model';
import styles from './templates.module.css';

const storedTemplates = (): readonly PlotTemplate[] => useApp.getState().settings.plotTemplates;
const store = (plotTemplates: PlotTemplate[]): Promise<void> => call('setPreferences', { plotTemplates });
const templateNamed = (name: string): PlotTemplate | undefined =>
  storedTemplates().find((one) => one.name.toLowerCase() === name.toLowerCase());

function contentsOf({ tracks }: PlotTemplate): string {
  const curves = tracks.flatMap(({ scales }) => scales.flatMap((scale) => scale.curves.map(mnemonicOf)));
  return groupBy(curves, namesakeKey)
    .map(([first]) => first)
    .join(', ');
}

interface NameProps {
  readonly title: string;
  readonly verb: string;
  readonly name: string;
  /** Resolves with whether the name was taken up. */
  readonly use: (name: string) => Promise<boolean>;
  readonly close: () => void;
}

function NameDialog({ title, verb, name, use, close }: NameProps): ReactElement {
  const [typed, setTyped] = useState(name);
  const { start, problem } = useAction();
  async function submit(): Promise<void> {
    if (typed.trim() === '') throw new UserError('A template needs a name. Type one.');
    if (await use(typed.trim())) close();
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

function askToSave({ axis, tracks }: PlotModel, { own }: TrackChannels): Promise<void> {
  async function save(name: string): Promise<boolean> {
    const old = templateNamed(name);
    if (old && !(await confirm('Replace the template?', `There is already a template "${old.name}".`, 'Replace')))
      return false;
    const template = templateOf(useApp.getState().doc, name, axis, tracks, own);
    await store([...storedTemplates().filter(({ id }) => id !== old?.id), template]);
    return true;
  }
  return openDialog((close) => <NameDialog title="Save as a template" verb="Save" name="" use={save} close={close} />);
}

function askToRename({ id, name: old }: PlotTemplate): Promise<void> {
  async function rename(name: string): Promise<boolean> {
    if ((templateNamed(name)?.id ?? id) !== id)
      throw new UserError(`There is already a template "${name}". Type another name.`);
    await store(storedTemplates().map((one) => (one.id === id ? { ...one, name } : one)));
    return true;
  }
  return openDialog((close) => (
    <NameDialog title="Rename the template" verb="Rename" name={old} use={rename} close={close} />
  ));
}

async function askToDelete({ id, name }: PlotTemplate): Promise<void> {
  if (await confirm('Delete the template?', `"${name}" goes for good. The plots made from it stay.`, 'Delete'))
    await store(storedTemplates().filter((one) => one.id !== id));
}

interface Props {
  readonly model: PlotModel;
  readonly channels: TrackChannels;
  readonly close: () => void;
}

function TemplatesDialog({ model, channels, close }: Props): ReactElement {
  const templates = useApp((state) => state.settings.plotTemplates).toSorted((a, b) => a.name.localeCompare(b.name));
  const { start, problem } = useAction();
  function apply(template: PlotTemplate): void {
    const { tracks, missing } = applyTemplate(useApp.getState().doc, template, model.axis, channels);
    model.arrange(tracks, `Apply the template ${template.name}`);
    if (missing.length > 0) showNote(`The template also has ${missing.join(', ')}, which ${model.title} does not.`);
    close();
  }

  return (
    <Dialog
      topic="templates"
      title="Plot templates"
      width={560}
      onClose={close}
      status={
        <Button
          data-autofocus={templates.length === 0 || undefined}
          disabled={model.tracks.length === 0}
          onClick={() => start(() => askToSave(model, channels))}
        >
          Save this plot as a template…
        </Button>
      }
    >
      <p className="muted">
        A template keeps a plot’s tracks, scales and styles by mnemonic, for any pass or survey in any project.
        {templates.length === 0 && ' You have none yet.'}
      </p>
      <ul className={styles.list}>
        {templates.map((template) => (
          <li key={template.id} className="row">
            <div className="grow">
              <div className="truncate">{template.name}</div>
              <div className="truncate muted" title={contentsOf(template)}>
                {contentsOf(template)}
              </div>
            </div>
            <Button
              data-autofocus
              aria-label={`Apply ${template.name}`}
              onClick={() => start(async () => apply(template))}
            >
              Apply
            </Button>
            <IconButton
              label={`Rename ${template.name}`}
              icon={Pencil}
              onClick={() => start(() => askToRename(template))}
            />
            <IconButton
              label={`Delete ${template.name}`}
              icon={Trash2}
              onClick={() => start(() => askToDelete(template))}
            />
          </li>
        ))}
      </ul>
      <Problem>{problem}</Problem>
    </Dialog>
  );
}

export async function showTemplates(model: PlotModel): Promise<void> {
  const { channels } = model;
  if (channels) await openDialog((close) => <TemplatesDialog {...{ model, channels, close }} />);
}
