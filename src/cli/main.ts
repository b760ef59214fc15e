#!/usr/bin/env node
import { version } from '../../package.json';
import { OptionError, TimedMatchingError } from '../model/errors';
import { runAssign } from './assign';
import { inFlagWords, parseCommandLine } from './flags';
import { HELP } from './help';
import { outliveStreams, print, tell, tellFault } from './output';
import { runSolve } from './solve';
import { runVerify } from './verify';

const COMMANDS = { assign: runAssign, solve: runSolve, verify: runVerify };

async function main(args: string[]): Promise<number> {
  try {
    const invocation = parseCommandLine(args);
    if (typeof invocation !== 'string') return await COMMANDS[invocation.command](invocation);
    await print([invocation === 'help' ? HELP : `${version}\n`]);
    return 0;
  } catch (error) {
    if (!(error instanceof TimedMatchingError)) throw error;
    tellFault(inFlagWords(error.message));
    if (!(error instanceof OptionError)) return 1;
    tell('timed-matching --help lists the flags.');
    return 2;
  }
}

outliveStreams();
process.exitCode = await main(process.argv.slice(2));
