import { type Command, InvalidArgumentError } from 'commander';

const URL_HELP = "the gateway's address";
const KEY_HELP = `
It takes the key in CCH_KEY with the address in CCH_URL, or a client's own pair, such as
ANTHROPIC_AUTH_TOKEN with ANTHROPIC_BASE_URL, or else the key that "cch login" or "cch run" keeps.`;

function seconds(text: string): number {
  const value = Number(text);
  if (value >= 0.1 && value <= 60) return value;
  throw new InvalidArgumentError('Give a number of seconds from 0.1 to 60.');
}

export function registerUsageCommands(program: Command): void {
  program
    .command('usage')
    .description("print your key's spend, and what is left of its limits")
    .option('--url <address>', URL_HELP)
    .option('--key <key>', "the key; - reads standard input, and '$NAME' that variable")
    .option('--session <id>', "also show this session's cap")
    .option('--json', 'print it as JSON')
    .addHelpText('after', KEY_HELP)
    .action(async (options) => (await import('./usage.ts')).printUsage(options));

  program
    .command('statusline')
    .description("print the same in one short line, for Claude Code's status line")
    .option('--url <address>', URL_HELP)
    .option('--timeout <seconds>', 'how long to wait for the hub', seconds, 3)
    .addHelpText('after', KEY_HELP)
    .action(async (options) => (await import('./statusline.ts')).printStatusLine(options));

  program
    .command('spend')
    .description('print what a day cost on the running hub, and who and what spent it')
    .argument('[day]', "today, yesterday or a date, in the hub's time zone", 'today')
    .option('--user <name or id>', "only this user's")
    .option('--team <name or id>', "only this team's")
    .action(async (day, options) => (await import('./spend.ts')).printSpend(day, options));
}
