import { ArrowUp, File, Folder } from 'lucide-react';
import { useEffect, useState, type ReactElement } from 'react';
import type { FolderListing, PickRequest } from '@core/contract/shell';
import { messageOf } from '@core/errors';
import { Button, IconButton } from '../ui/Button';
import { Dialog } from '../ui/Dialog';
import { confirm } from '../ui/dialogs';
import { Field, Problem } from '../ui/Field';
import { call } from './calls';
import styles from './PathPicker.module.css';

const ABSOLUTE = /^([\\/]|[a-z]:)/i;
let lastFolder: string | null = null;

interface Props {
  readonly request: PickRequest;
  readonly close: (paths?: string[]) => void;
}

/** A browser gives a page no paths, so this browses the server's own disk. */
export function PathPicker({ request: { mode, title, filters = [], defaultPath = '' }, close }: Props): ReactElement {
  const [listing, setListing] = useState<FolderListing>();
  const [names, setNames] = useState<string[]>([defaultPath]);
  const [problem, setProblem] = useState<string>();
  const extensions = filters.flatMap((filter) => filter.extensions);

  function enter(path: string | null): void {
    call('listFolder', { path }).then(
      (found) => {
        lastFolder = found.path;
        setListing(found);
        setProblem(undefined);
      },
      (error: unknown) => setProblem(messageOf(error)),
    );
  }
  useEffect(() => enter(lastFolder), []);

  const pathOf = (name: string): string =>
    ABSOLUTE.test(name) || !listing ? name : listing.path.replace(/[\\/]?$/, listing.separator) + name;

  async function choose(chosen: string[]): Promise<void> {
    const [first = ''] = chosen;
    if (mode === 'folder') return close([pathOf(first)]);
    if (first === '') return setProblem('Choose a file, or type its name.');
    if (mode !== 'save') return close(chosen.map(pathOf));

    const path = pathOf(/\.\w+$/.test(first) || !extensions[0] ? first : `${first}.${extensions[0]}`);
    const [, folder = '', name] = /^(.*[\\/])(.*)$/s.exec(path) ?? [];
    const siblings = await call('listFolder', { path: folder }).catch(() => undefined);
    const exists = siblings?.entries.some((entry) => entry.name.toLowerCase() === name?.toLowerCase());
    if (!exists || (await confirm('Replace the file?', `${path} already exists.`, 'Replace'))) close([path]);
  }

  const isOffered = (name: string): boolean =>
    mode !== 'folder' &&
    extensions.some((extension) => extension === '*' || name.toLowerCase().endsWith(`.${extension}`));

  return (
    <Dialog
      topic={null}
      title={title}
      width={620}
      onClose={close}
      onSubmit={() => void choose(names)}
      actions={
        <Button primary type="submit">
          {mode === 'save' ? 'Save' : 'Open'}
        </Button>
      }
    >
      <Field label={mode === 'folder' ? 'Folder name or path' : 'File name or path'}>
        <input value={names.join('; ')} onChange={(event) => setNames([event.target.value])} />
      </Field>
      <div className={styles.place}>
        <IconButton
          label="Up one folder"
          icon={ArrowUp}
          disabled={!listing?.parent}
          onClick={() => enter(listing!.parent)}
        />
        <span>{listing?.path}</span>
      </div>
      <div className={styles.entries}>
        {listing?.entries
          .filter(({ name, isFolder }) => isFolder || isOffered(name))
          .map(({ name, isFolder }) => (
            <button
              key={name}
              type="button"
              aria-pressed={isFolder ? undefined : names.includes(name)}
              onClick={(event) => {
                if (isFolder) enter(pathOf(name));
                else
                  setNames(mode === 'files' && event.ctrlKey ? [...new Set([...names, name])].filter(Boolean) : [name]);
              }}
              onDoubleClick={() => !isFolder && void choose([name])}
            >
              {isFolder ? <Folder aria-hidden /> : <File aria-hidden />}
              {name}
            </button>
          ))}
      </div>
      <Problem>{problem}</Problem>
    </Dialog>
  );
}
