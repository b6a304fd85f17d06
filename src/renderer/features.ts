import { registerCommands } from './commands/table';
import { exportCommands } from './export/commands';
import { formulaCommands } from './formula/commands';
import { libraryCommands } from './function-manager/commands';
import { importCommands } from './import/commands';
import { plotCommands } from './log-plot/commands';
import { projectCommands } from './project/commands';
import { viewCommands } from './shell/commands';
import { treeCommands } from './tree/commands';
import { functionCommands } from './user-function/commands';

// Within a menu's group, commands stand in this order.
registerCommands(
  projectCommands,
  importCommands,
  exportCommands,
  treeCommands,
  viewCommands,
  plotCommands,
  functionCommands,
  libraryCommands,
  formulaCommands,
);
