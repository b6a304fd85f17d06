import { FilePlus2, FolderSearch, Library, RefreshCw, Stethoscope, Trash2 } from 'lucide-react';
import type { ReactElement } from 'react';
import type { LibraryStatus } from '@core/contract/state';
import type { InputSpec, ParameterSpec } from '@core/functions/function';
import { formatBound, parameterUnit, withUnit } from '@core/functions/parameters';
import { libraryId } from '@core/functions/source';
import { quantityLabel } from '@core/quantities';
import type { UnitSystem } from '@core/units/systems';
import { runCommand } from '../commands/registry';
import { call } from '../platform/calls';
import { fileName } from '../platform/paths';
import { useApp } from '../state/app-state';
import { Button, IconButton } from '../ui/Button';
import { Dialog } from '../ui/Dialog';
import { inform } from '../ui/dialogs';
import { EmptyState } from '../ui/EmptyState';
import { Facts } from '../ui/Facts';
import { Problem, Warning } from '../ui/Field';
import { JobProgress } from '../ui/JobProgress';
import { attempt } from '../ui/toasts';
import styles from './FunctionManager.module.css';

const STATE_LABELS = { loading: 'Loading', ready: 'Ready', failed: 'Failed' };

function describeInput({ name, quantity }: InputSpec): string {
  const label = quantityLabel(quantity);
  return name === undefined || name === label ? label : `${name} (${label})`;
}

function describeParameter(spec: ParameterSpec, system: UnitSystem): string {
  const unit = parameterUnit(spec, null, system);
  return `${spec.name} (${withUnit(`${formatBound(spec.min, unit)} to ${formatBound(spec.max, unit)}`, unit)})`;
}

async function check(path: string): Promise<void> {
  const findings = await call('checkLibrary', { path });
  const facts = findings.map(({ probe, status, message }) => {
    const Verdict = { fault: Problem, warning: Warning, passed: 'span', skipped: 'i' }[status];
    return [probe, <Verdict>{message}</Verdict>] as const;
  });
  const verdict = findings.some(({ status }) => status === 'fault') ? 'has a fault' : 'has no fault';
  await inform(`${fileName(path)} ${verdict}`, <Facts facts={facts} />);
}

function LibraryCard({
  library: { path, state, kind, problem, warnings = [] },
}: {
  readonly library: LibraryStatus;
}): ReactElement {
  const signature = useApp(({ functions }) => functions.find(({ id }) => id === libraryId(path))?.signature);
  const system = useApp(({ doc }) => doc.unitSystem);
  const name = signature?.name ?? fileName(path);
  const facts: [string, string][] = [['Path', path]];
  if (kind) facts.push(['Architecture', kind]);
  if (signature) {
    if (signature.description) facts.unshift(['Help', signature.description]);
    facts.push(
      ['Inputs', signature.inputs.map(describeInput).join(', ')],
      ['Parameters', signature.parameters.map((spec) => describeParameter(spec, system)).join(', ') || 'None'],
      signature.outputs
        ? [
            'Outputs',
            signature.outputs.map(({ mnemonic, quantity }) => `${mnemonic} (${quantityLabel(quantity)})`).join(', '),
          ]
        : ['Output', signature.outputMnemonic ?? 'Chosen by the user'],
    );
  }
  return (
    <li className={styles.card} aria-label={name}>
      <div className="row">
        <strong className="truncate">{name}</strong>
        <span className={styles.state} data-state={state}>
          {STATE_LABELS[state]}
        </span>
        <span className="grow" />
        <IconButton label={`Check ${name}`} icon={Stethoscope} onClick={() => attempt(() => check(path))} />
        <IconButton
          label={`Reload ${name}`}
          icon={RefreshCw}
          onClick={() => attempt(() => call('reloadLibrary', { path }))}
        />
        <IconButton
          label={`Remove ${name}`}
          icon={Trash2}
          onClick={() => attempt(() => call('removeLibrary', { path }))}
        />
      </div>
      <Facts facts={facts} />
      <Problem>{problem}</Problem>
      <Warning>{warnings.join('\n')}</Warning>
    </li>
  );
}

export function FunctionManager({ close }: { readonly close: () => void }): ReactElement {
  const libraries = useApp((state) => state.libraries);
  const tools = (
    <div className="row">
      <Button icon={FilePlus2} onClick={() => runCommand('library.add')}>
        Add…
      </Button>
      <Button icon={FolderSearch} onClick={() => runCommand('library.scan')}>
        Scan a folder…
      </Button>
      <Button onClick={() => runCommand('library.new')}>New from template…</Button>
      <JobProgress />
    </div>
  );
  return (
    <Dialog topic="libraries" title="Libraries" width={780} height={600} onClose={close} status={tools}>
      {libraries.length === 0 ? (
        <EmptyState icon={Library}>
          Add your DLLs, or drop them on the window. Beryl remembers them, and reloads each when it is rebuilt.
        </EmptyState>
      ) : (
        <ul className="stack">
          {libraries.map((library) => (
            <LibraryCard key={library.path} library={library} />
          ))}
        </ul>
      )}
    </Dialog>
  );
}
