import { Pencil, Trash2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { applyTemplate } from '@core/plot/templates';
import { groupBy, type TrackChannels } from '@core/plot/tracks';
import { namesakeKey } from '@core/mnemonics';
import { mnemonicOf, type PlotTemplate } from '@core/recipes/recipe';
import { useApp } from '../../state/app-state';
import { Button, IconButton } from '../../ui/Button';
import { Dialog } from '../../ui/Dialog';
import { openDialog } from '../../ui/dialogs';
import { Problem } from '../../ui/Field';
import { showNote } from '../../ui/toasts';
import { useAction } from '../../ui/use-action';
import type { PlotModel } from '../model';
import { askToDelete, askToRename, askToSave } from './template-actions';
import styles from './templates.module.css';

function contentsOf({ tracks }: PlotTemplate): string {
  const curves = tracks.flatMap(({ scales }) => scales.flatMap((scale) => scale.curves.map(mnemonicOf)));
  return groupBy(curves, namesakeKey)
    .map(([first]) => first)
    .join(', ');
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
            <Button data-autofocus aria-label={`Apply ${template.name}`} onClick={() => start(() => apply(template))}>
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
