import { UserError } from '@cch/runtime';
import { Command } from 'commander';
import { registerCommands } from './commands/index.ts';
import { registerServiceCommands } from './services/command.ts';
import { VERSION } from './version.ts';

const program = new Command('cch')
  .description('Coding Client Hub: one address and personal keys for AI coding clients, with every request priced.')
  .version(VERSION)
  .enablePositionalOptions()
  .showHelpAfterError('Add --help to see what it takes.');
registerServiceCommands(program);
registerCommands(program);

try {
  await program.parseAsync();
} catch (error) {
  console.error(error instanceof UserError ? error.message : error);
  process.exitCode = 1;
}
