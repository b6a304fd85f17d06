import { useState, type ReactElement } from 'react';
import { call } from '../platform/calls';
import { pickPaths } from '../platform/paths';
import { Button } from '../ui/Button';
import { Dialog } from '../ui/Dialog';
import { inform } from '../ui/dialogs';
import { Field, Problem } from '../ui/Field';
import { useAction } from '../ui/use-action';

export function TemplateDialog({ close }: { readonly close: () => void }): ReactElement {
  const [name, setName] = useState('My function');
  const { start, problem } = useAction();

  async function create(): Promise<void> {
    const [parent] = await pickPaths({ mode: 'folder', title: `Where to create the folder ${name.trim()}` });
    if (parent === undefined) return;
    const folder = await call('writeTemplate', { parent, name: name.trim() });
    close();
    await inform(
      'The template is ready',
      <>
        <code>{folder}</code>
        <p>Write your function in function.cpp, then build it in that folder:</p>
        <pre>{'cmake -B build\ncmake --build build --config Release'}</pre>
        <p>Drop the library from the build folder on this window. Beryl reloads it after every later build.</p>
      </>,
    );
  }

  return (
    <Dialog
      topic="newLibrary"
      title="New function from the template"
      onClose={close}
      onSubmit={() => start(create)}
      actions={
        <Button primary type="submit">
          Choose a place…
        </Button>
      }
    >
      <p className="muted">Writes a folder with a C++ function, the header and the build files.</p>
      <Field label="Name">
        <input
          value={name}
          onFocus={(event) => event.target.select()}
          onChange={(event) => setName(event.target.value)}
        />
      </Field>
      <Problem>{problem}</Problem>
    </Dialog>
  );
}
