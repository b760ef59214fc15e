import { InputError } from '../../model/errors';
import { isStoredGraph } from '../formats/stored-graph';
import { readProviderFile } from '../providers/read';
import { readWith } from '../read';
import type { Source } from '../source/chunks';
import type { Front } from '../table/front';
import { accountForTimes } from '../table/leftover-times';
import { countedProviders } from './count';
import { findLayout, guessRoles } from './layout';
import { type AnyRequestReadOptions, type RequestReadOptions, type ShapeOptions, checkRequestOptions } from './options';
import type { AnyRequestReading, RequestReading } from './reading';
import { RequestReader } from './rows';
import { Stock } from './stock';
import type { Supply } from './supply';

type PlainOptions = RequestReadOptions & { readonly [Name in keyof ShapeOptions]?: undefined };

/** Reads requests for `assign` from a table, a workbook, JSON, JSON Lines or a calendar, packed or not. */
export function readRequests(source: Source, options?: PlainOptions): Promise<RequestReading>;
export function readRequests(source: Source, options: AnyRequestReadOptions): Promise<AnyRequestReading>;
// `ReturnType` and `Parameters` read the last signature, and their users expect the plainer requests.
export function readRequests(source: Source, options?: RequestReadOptions): Promise<RequestReading>;
export async function readRequests(source: Source, options: AnyRequestReadOptions = {}): Promise<AnyRequestReading> {
  checkRequestOptions(options);
  const supply = await readSupply(options);
  const closures = options.closed === undefined ? undefined : await readProviderFile(options.closed, options, true);
  return readWith(frontFor({ ...supply, closures }, options), source, options);
}

async function readSupply(options: AnyRequestReadOptions): Promise<Supply> {
  if (options.count !== undefined) return { stock: new Stock(countedProviders(options.count)) };
  if (options.providers === undefined) return {};
  const { providers, ...rest } = await readProviderFile(options.providers, options);
  return { stock: new Stock(providers, options.shared), ...rest };
}

function frontFor(supply: Supply, { wants, fewest }: AnyRequestReadOptions): Front<AnyRequestReading> {
  return {
    booked: wants ?? (supply.stock || fewest ? '' : undefined),
    plan(sample, options) {
      // Only a format can have set this, since the user's options have been checked.
      if (options.u !== undefined) refuseGraph();
      const layout = findLayout(sample, options);
      const { table, times } = layout;
      return {
        timeColumn: (times.start ?? times.time ?? times.timeset)![0],
        open(dialect) {
          accountForTimes(table, times, options);
          guessRoles(layout, supply.stock, options);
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
