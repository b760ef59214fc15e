import { InputError } from '../../model/errors';
import { isStoredGraph } from '../formats/stored-graph';
import { readProviderFile } from '../providers/read';
import { readWith } from '../read';
import type { Source } from '../source/chunks';
import type { Front } from '../table/front';
import { accountForTimes } from '../table/leftover-times';
import { countedProviders } from './count';
import { findLayout, guessRoles } from './layout';
import { type RequestReadOptions, checkRequestOptions } from './options';
import type { RequestReading } from './reading';
import { RequestReader, type Supply } from './rows';
import { Stock } from './stock';

/** Reads requests for `assign` from a table, a workbook, JSON, JSON Lines or a calendar, packed or not. */
export async function readRequests(source: Source, options: RequestReadOptions = {}): Promise<RequestReading> {
  checkRequestOptions(options);
  return readWith(frontFor(await readSupply(options), options), source, options);
}

async function readSupply(options: RequestReadOptions): Promise<Supply> {
  if (options.count !== undefined) return { stock: new Stock(countedProviders(options.count)) };
  if (options.providers === undefined) return {};
  const { providers, ...rest } = await readProviderFile(options.providers, options);
  return { stock: new Stock(providers), ...rest };
}

function frontFor(supply: Supply, { wants }: RequestReadOptions): Front<RequestReading> {
  return {
    booked: wants ?? (supply.stock && ''),
    plan(sample, options) {
      // Only a format can have set this, since the user's options have been checked.
      if (options.u !== undefined) refuseGraph();
      const layout = findLayout(sample, options);
      const { table, times } = layout;
      return {
        timeColumn: (times.start ?? times.time ?? times.timeset)![0],
        open(dialect) {
          accountForTimes(table, times, options);
          guessRoles(layout, supply.stock, options.resource);
          return new RequestReader(layout, supply, { ...options, goesRound: true }, dialect);
        },
      };
    },
    readStored: (outline) => (isStoredGraph(outline) ? refuseGraph() : undefined),
  };
}

function refuseGraph(): never {
  throw new InputError(
    'The file holds a network of links, and no requests. Use solve for it, or give a table with a row for each request.',
  );
}
