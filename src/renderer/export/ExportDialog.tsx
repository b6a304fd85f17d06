import { useMemo, useState, type ReactElement } from 'react';
import type { ExportReport } from '@core/contract/transfer';
import { exportName } from '@core/document/export-name';
import { countOf } from '@core/numbers';
import { UNIT_SYSTEM_LABELS, UNIT_SYSTEMS, type UnitSystem } from '@core/units/systems';
import { call } from '../platform/calls';
import { fileName, pickPaths } from '../platform/paths';
import { useApp } from '../state/app-state';
import type { Subject } from '../state/subject';
import { Button } from '../ui/Button';
import { Dialog } from '../ui/Dialog';
import { inform } from '../ui/dialogs';
import { Choice, Field, Problem, Warning } from '../ui/Field';
import { JobProgress } from '../ui/JobProgress';
import { showNote } from '../ui/toasts';
import { useAction } from '../ui/use-action';
import { describeGroup, groupName, groupsOf, type Group } from './groups';

const FORMATS = { las: 'LAS 2.0', csv: 'CSV', json: 'JSON Well Log Format' } as const;
type Format = keyof typeof FORMATS;

function idsOf(group: Group): string[] {
  return group.map(({ id }) => id);
}

function announce({ paths, warnings }: ExportReport): void {
  const done = `Exported ${paths.length === 1 ? fileName(paths[0]!) : countOf(paths.length, 'file')}`;
  if (warnings.length === 0) showNote(done);
  else
    void inform(
      done,
      warnings.map((warning) => <Warning key={warning}>{warning}</Warning>),
    );
}

export function ExportDialog({
  subject,
  close,
}: {
  readonly subject: Subject;
  readonly close: () => void;
}): ReactElement {
  const doc = useApp((state) => state.doc);
  const groups = useMemo(() => groupsOf(subject.channels), [subject]);
  const [format, setFormat] = useState<Format>('las');
  const [isStrictLas, setIsStrictLas] = useState(false);
  const [system, setSystem] = useState<UnitSystem | null>(null);
  const [isJoined, setIsJoined] = useState(groups.length === 1);
  const [basePosition, setBasePosition] = useState(0);
  const { start, isBusy, problem: failure } = useAction();

  const base = groups[basePosition]!;
  const others = groups.filter((group) => group !== base);
  const isTimed = ([first]: Group): boolean => first.index.quantity === 'time';
  const misfit = isJoined && !isTimed(base) ? others.find(isTimed) : undefined;
  const problem =
    misfit &&
    `${groupName(doc, misfit)} is indexed by time, so it cannot be put on depths. Export it to a file of its own.`;

  async function write(): Promise<ExportReport | undefined> {
    if (!isJoined) {
      const [folder] = await pickPaths({ mode: 'folder', title: 'Export to a folder' });
      return folder === undefined
        ? undefined
        : call('exportGroups', { groups: groups.map(idsOf), folder, format, system, isStrictLas });
    }
    const filters = [{ name: FORMATS[format], extensions: [format] }];
    const [path] = await pickPaths({
      mode: 'save',
      title: 'Export',
      filters,
      defaultPath: `${exportName(doc, base[0])}.${format}`,
    });
    return path === undefined
      ? undefined
      : call('exportChannels', { ids: [base, ...others].flatMap(idsOf), path, format, system, isStrictLas });
  }

  async function submit(): Promise<void> {
    const report = await write();
    if (!report) return;
    close();
    announce(report);
  }

  return (
    <Dialog
      topic="export"
      title={`Export ${subject.title}`}
      width={520}
      onClose={close}
      onSubmit={() => !problem && start(submit)}
      status={isBusy ? <JobProgress /> : <span className="muted">{countOf(subject.channels.length, 'channel')}</span>}
      actions={
        <Button primary type="submit" disabled={isBusy || problem !== undefined}>
          Export…
        </Button>
      }
    >
      <div className="row">
        <Field label="Format">
          <select value={format} onChange={({ target }) => setFormat(target.value as Format)}>
            {Object.entries(FORMATS).map(([value, label]) => (
              <option key={value} value={value}>
                {label}
              </option>
            ))}
          </select>
        </Field>
        <Field label="Units">
          <select
            value={system ?? ''}
            onChange={({ target }) => setSystem((target.value || null) as UnitSystem | null)}
          >
            <option value="">As imported</option>
            {UNIT_SYSTEMS.map((each) => (
              <option key={each} value={each}>
                {UNIT_SYSTEM_LABELS[each]}
              </option>
            ))}
          </select>
        </Field>
      </div>
      <p className="muted">
        {system === null &&
          `Imported channels keep their numbers and units; results are in ${UNIT_SYSTEM_LABELS[doc.unitSystem]} units. `}
        {format === 'csv' && 'A CSV file has no well header and no history.'}
      </p>
      {format === 'las' && (
        <Choice checked={isStrictLas} onChange={({ target }) => setIsStrictLas(target.checked)}>
          Strict: the index as DEPT in M or FT, or as TIME, and all text in ASCII
        </Choice>
      )}
      {others.length > 0 && (
        <fieldset className="stack">
          <legend>The channels do not all have the same rows</legend>
          <Choice type="radio" name="files" checked={!isJoined} onChange={() => setIsJoined(false)}>
            {groups.length} files in a folder, with no resampling
          </Choice>
          <Choice type="radio" name="files" checked={isJoined} onChange={() => setIsJoined(true)}>
            One file, resampled
          </Choice>
        </fieldset>
      )}
      {others.length > 0 && isJoined && (
        <>
          <Field label="Onto the rows of">
            <select value={basePosition} onChange={({ target }) => setBasePosition(Number(target.value))}>
              {groups.map((group, position) => (
                <option key={position} value={position}>
                  {describeGroup(doc, group)}
                </option>
              ))}
            </select>
          </Field>
          <p className="muted">
            The other channels are interpolated linearly, and are absent outside their own range and across their gaps.
            The file says so.
          </p>
        </>
      )}
      <Problem>{problem ?? failure}</Problem>
    </Dialog>
  );
}
