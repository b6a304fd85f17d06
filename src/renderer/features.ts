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
import { wellCommands } from './well/commands';
import { depthCommands } from './depth/commands';
import { cleaningCommands } from './cleaning/commands';
import { recipeCommands } from './recipes/commands';
import { flowCommands } from './flow/commands';
import { reportCommands } from './report/commands';
import { helpCommands } from './help/commands';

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
  wellCommands,
  depthCommands,
  cleaningCommands,
  recipeCommands,
  flowCommands,
  reportCommands,
  helpCommands,
);
