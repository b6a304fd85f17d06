import { WELL_DATA_ID } from '@core/document/model';
import { hasCode, UserError } from '@core/errors';
import { addLibraries } from '../function-manager/actions';
import { importLogs } from '../import/actions';
import { call } from '../platform/calls';
import { fileName, pickPaths } from '../platform/paths';
import { useApp } from '../state/app-state';
import { resetView, select, setExpanded, useView } from '../state/view-state';
import { ask, inform } from '../ui/dialogs';
import { showError } from '../ui/toasts';
import { useDrafts } from '../user-function/drafts';

const PROJECT_FILTER = { name: 'Beryl projects', extensions: ['beryl'] };
const LOG_EXTENSIONS = ['las', 'lis', 'dlis', 'json', 'csv', 'tsv', 'txt', 'asc', 'dat', 'prn', 'dev', 'xlsx', 'xls'];

export function projectName(path: string | null): string {
  return path === null ? 'Untitled' : fileName(path).replace(/\.beryl$/i, '');
}

/** Starts the view afresh on the document's first survey. */
function showDocument(): void {
  resetView();
  useDrafts.setState({}, true);
  select([useApp.getState().doc.surveys[0]?.id ?? WELL_DATA_ID]);
}

async function saveTo(path: string, force: boolean): Promise<boolean> {
  try {
    await call('saveProject', { path, force });
    useView.setState({ status: `Saved ${fileName(path)}` });
    return true;
  } catch (error) {
    if (!hasCode(error, 'changed-on-disk')) throw error;
    const body = `Another program or person changed ${path} after you opened it. If you overwrite it, their version is kept beside it as a .bak file.`;
    const answer = await ask('The file changed on disk', body, ['Save as…', 'Overwrite']);
    return answer !== undefined && (answer === 'Overwrite' ? saveTo(path, true) : saveAs());
  }
}

/** False when the user backs out. */
export async function saveAs(): Promise<boolean> {
  const defaultPath = useApp.getState().project.path ?? 'Untitled.beryl';
  const [path] = await pickPaths({ mode: 'save', title: 'Save the project', filters: [PROJECT_FILTER], defaultPath });
  return path !== undefined && saveTo(path, false);
}

export function save(): Promise<boolean> {
  const { path } = useApp.getState().project;
  return path === null ? saveAs() : saveTo(path, false);
}

let isAsking = false;

/** Whether the open document may go: it has no changes, or the user saved them or gave them up. */
async function mayCloseDocument(): Promise<boolean> {
  const { path, modified } = useApp.getState().project;
  if (!modified || isAsking) return !modified;
  isAsking = true;
  const answer = await ask(`Save changes to ${projectName(path)}?`, 'Changes that you do not save will be lost.', [
    'Save',
    "Don't save",
  ]);
  isAsking = false;
  return answer === 'Save' ? save() : answer !== undefined;
}

/** Puts another document in the place of the open one, if the user agrees. */
export async function replaceDocument(replace: () => Promise<unknown>): Promise<boolean> {
  if (!(await mayCloseDocument())) return false;
  await replace();
  showDocument();
  return true;
}

export function openProject(path: string): Promise<boolean> {
  return replaceDocument(() => call('openProject', { path }));
}

export async function openDemo(name: 'openDemo' | 'openRawDemo'): Promise<void> {
  let note: string | null = null;
  if (!(await replaceDocument(async () => ({ note } = await call(name))))) return;
  const ids = useApp.getState().doc.surveys.map(({ id }) => id);
  setExpanded(ids.slice(0, -1), false);
  select(ids.slice(-1));
  if (note) await inform('The demo uses formulas', note);
}

export async function exit(): Promise<void> {
  if (await mayCloseDocument()) await call('closeWindow');
}

/** Opens whatever the files are: a project, libraries or logs. */
export async function openFiles(paths: string[], { librariesOnly = false } = {}): Promise<void> {
  const { projects, libraries, logs } = await call('sortPaths', { paths });
  if (librariesOnly && libraries.length < paths.length)
    throw new UserError('Close the dialog first, then drop the files again.');
  const [project, ...others] = projects;
  if (others.length > 0) throw new UserError('A window holds one project at a time. Open just one.');
  if (project !== undefined && !(await openProject(project))) return;
  if (libraries.length > 0) await addLibraries(libraries).catch(showError);
  if (logs.length > 0) await importLogs(logs);
}

export async function pickAndOpenFiles(): Promise<void> {
  const filters = [
    { name: 'Logs and projects', extensions: [...LOG_EXTENSIONS, ...PROJECT_FILTER.extensions] },
    PROJECT_FILTER,
    { name: 'All files', extensions: ['*'] },
  ];
  await openFiles(await pickPaths({ mode: 'files', title: 'Open logs or a project', filters }));
}
