import { Menubar } from 'radix-ui';
import { Fragment, type ReactElement } from 'react';
import { UNIT_SYSTEM_LABELS, UNIT_SYSTEMS } from '@core/units/systems';
import { menuBar } from '../commands/menus';
import { runCommand, useCommands } from '../commands/registry';
import { desktop } from '../platform/calls';
import { useApp } from '../state/app-state';
import { Button, IconButton } from '../ui/Button';
import { MENU_CLASS, MenuEntries } from '../ui/MenuEntries';
import styles from './shell.module.css';

const TOOLS = [
  ['file.open', 'file.save'],
  ['edit.undo', 'edit.redo'],
  ['function.onChannel', 'flow.spinner', 'library.manage', 'view.palette', 'help.here'],
];

/** In a browser there is no native menu, so the same one is drawn in the page. */
function PageMenus(): ReactElement {
  return (
    <Menubar.Root className={styles.menubar}>
      {menuBar(useCommands()).map(({ label, entries }) => (
        <Menubar.Menu key={label}>
          <Menubar.Trigger>{label}</Menubar.Trigger>
          <Menubar.Portal>
            <Menubar.Content className={MENU_CLASS} collisionPadding={8}>
              <MenuEntries parts={Menubar} entries={entries} onPick={runCommand} />
            </Menubar.Content>
          </Menubar.Portal>
        </Menubar.Menu>
      ))}
    </Menubar.Root>
  );
}

export function Toolbar(): ReactElement {
  const commands = useCommands();
  const unitSystem = useApp((state) => state.doc.unitSystem);
  const recompute = commands.find(({ id }) => id === 'function.recompute');
  const tool = (id: string): ReactElement | undefined => {
    const { icon, label = '', shortcut, enabled } = commands.find((command) => command.id === id) ?? {};
    const title = shortcut ? `${label} (${shortcut})` : label;
    return (
      icon && (
        <IconButton
          key={id}
          icon={icon}
          label={label}
          title={title}
          disabled={enabled === false}
          onClick={() => runCommand(id)}
        />
      )
    );
  };

  return (
    <header className={styles.toolbar}>
      {!desktop && <PageMenus />}
      {TOOLS.map((ids, position) => (
        <Fragment key={position}>
          {(position > 0 || !desktop) && <span className={styles.divider} />}
          {ids.map(tool)}
        </Fragment>
      ))}
      <span className="grow" />
      {recompute?.enabled && (
        <Button icon={recompute.icon} title={recompute.shortcut} onClick={() => runCommand(recompute.id)}>
          {recompute.label}
        </Button>
      )}
      <label className={`row ${styles.units}`}>
        <span className="muted">Units</span>
        <select value={unitSystem} onChange={(event) => runCommand(`units.${event.target.value}`)}>
          {UNIT_SYSTEMS.map((system) => (
            <option key={system} value={system}>
              {UNIT_SYSTEM_LABELS[system]}
            </option>
          ))}
        </select>
      </label>
    </header>
  );
}
