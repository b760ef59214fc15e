#!/usr/bin/env node
import { version } from '../../package.json';
import { OptionError, TimedMatchingError } from '../graph/errors';
import { print } from './files';
import { parseCommandLine } from './flags';
import { HELP } from './help';
import { runSolve } from './solve';
import { tell } from './summary';
import { runVerify } from './verify';

async function main(args: string[]): Promise<number> {
  try {
    const invocation = parseCommandLine(args);
    if (typeof invocation !== 'string')
      return await (invocation.command === 'solve' ? runSolve : runVerify)(invocation);
    await print([invocation === 'help' ? HELP : `${version}\n`]);
    return 0;
  } catch (error) {
    if (!(error instanceof TimedMatchingError)) throw error;
    tell(`timed-matching: ${error.message}`);
    if (!(error instanceof OptionError)) return 1;
    tell('timed-matching --help lists the flags.');
    return 2;
  }
}

// A reader such as `head` may close the pipe early, which is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') tell(`timed-matching: Cannot write to standard output: ${error.message}.`);
  process.exit(error.code === 'EPIPE' ? 0 : 1);
});

process.exitCode = await main(process.argv.slice(2));
