import { FileDown } from 'lucide-react';
import { useEffect, useState, type ReactElement } from 'react';
import { pathOfFile } from '../platform/paths';
import { openFiles } from '../project/actions';
import { isDialogOpen } from '../ui/dialogs';
import { attempt } from '../ui/toasts';
import styles from './shell.module.css';

/** Takes files dropped anywhere on the window. */
export function FileDrop(): ReactElement | null {
  const [isOver, setIsOver] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    const onFiles = (type: 'dragover' | 'dragleave' | 'drop', handle: (event: DragEvent) => void): void => {
      const listener = (event: DragEvent): void => {
        if (!event.dataTransfer?.types.includes('Files')) return;
        event.preventDefault();
        handle(event);
      };
      window.addEventListener(type, listener, { signal: listening.signal });
    };
    onFiles('dragover', () => setIsOver(true));
    onFiles('dragleave', ({ relatedTarget }) => setIsOver(relatedTarget !== null));
    onFiles('drop', ({ dataTransfer }) => {
      setIsOver(false);
      const files = [...dataTransfer!.files];
      attempt(async () => openFiles(await Promise.all(files.map(pathOfFile)), { librariesOnly: isDialogOpen() }));
    });
    return () => listening.abort();
  }, []);

  return isOver ? (
    <div className={styles.fileDrop}>
      <p className="row popup">
        <FileDown aria-hidden />
        Drop logs, libraries or a project
      </p>
    </div>
  ) : null;
}
