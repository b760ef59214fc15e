// Which columns give a graph's vertices, beside those that give its times.

import type { ReadOptions } from '../options';
import type { Choice } from '../question';
import type { Sample } from '../table/front';
import type { TableLayout } from '../table/row-reader';
import { type Parts, Table } from '../table/table';
import { type TimeLayout, checkTimes, givenTimes, guessTimes } from '../table/time-layout';
import { Where } from '../table/where';
import { findConvention } from './conventions';
import { VertexNaming } from './names';

export interface Layout extends TableLayout {
  /** Undefined where each row is a request for the resource `v`. */
  readonly u: Parts | undefined;
  readonly v: Parts;
  readonly group: Parts | undefined;
  readonly bipartite: boolean;
  readonly convention: string | undefined;
  readonly naming: VertexNaming;
}

interface Vertices {
  u: Parts | undefined;
  v: Parts | undefined;
  isResource: boolean;
  bipartite?: boolean | undefined;
  convention?: string;
}

export function findLayout(sample: Sample, options: ReadOptions): Layout {
  const table = new Table(sample);
  const resource = table.take('resource', options.resource);
  const found: Vertices = resource
    ? { u: undefined, v: resource, isResource: true }
    : { u: table.take('u', options.u), v: table.take('v', options.v), isResource: false };
  const times = givenTimes(table, options);
  const where = new Where(table, options);
  const naming = new VertexNaming(table);
  if (table.hasHeader) {
    if (!resource) byNames(table, naming, found);
    guessTimes(table, times);
  } else if (!resource) byValues(table, found, times);

  const { u, v, isResource, convention } = found;
  const lacksVertices = !v || (!u && !isResource);
  const lacksTimes = !(times.start ?? times.time ?? times.timeset);
  if (lacksVertices || lacksTimes) {
    const flags = [
      ...(lacksVertices ? ['--u COL --v COL'] : []),
      ...(lacksTimes ? ['--start COL --end COL (or --time COL)'] : []),
    ];
    const alone = lacksVertices ? ' Where rows have no second party, --resource COL replaces --u and --v.' : '';
    throw table.fault(
      `The columns cannot be told. Give ${flags.join(' ')}, where COL is a name or a position.${alone}`,
      lacksVertices ? choicesOfVertices(table, naming) : [],
    );
  }
  checkTimes(table, times);
  if (u?.join() === v.join()) throw table.fault('--u and --v are the same column. Give two different ones.');
  const weight = table.take('weight', options.weight);
  const group = options.group === 'pair' || options.group === 'row' ? undefined : table.take('group', options.group);
  const bipartite = !u || (options.bipartite ?? found.bipartite ?? naming.areKinds(u.at(-1)!, v.at(-1)!));
  return { table, times, where, u, v, weight, group, bipartite, convention, naming };
}

function byNames(table: Table, naming: VertexNaming, found: Vertices): void {
  if (found.u && found.v) return;
  const [consumers, providers, pair] = [naming.consumers(), naming.providers(), naming.pair()];
  const hasKinds = consumers.length === 1 && providers.length === 1;
  const staffed = found.u || found.v ? undefined : naming.staffAndThing();
  let guess: number[] = [];
  if (pair && !(pair.isRoute && providers.length > 0)) guess = [pair.u, pair.v];
  else if (hasKinds) guess = [consumers[0], providers[0]];
  else if (staffed) guess = staffed;
  else if (providers.length === 1 && consumers.length === 0 && !pair && !found.u && !found.v) {
    Object.assign(found, { v: table.assign('resource', providers), isResource: true });
  } else if (providers.length === 1 && found.u && !found.u.includes(providers[0]))
    found.v = table.assign('v', providers);
  if (guess.length === 0) return;
  found.u ??= table.assign('u', [guess[found.v?.includes(guess[0]) ? 1 : 0]]);
  found.v ??= table.assign('v', [guess[found.u.includes(guess[1]) ? 0 : 1]]);
}

function byValues(table: Table, found: Vertices, times: TimeLayout): void {
  if (found.u && found.v && (times.start ?? times.time)) return;
  const convention = findConvention(table.sample.rows, table.sample.comments);
  if (!convention) return;
  const roles: Record<string, number | undefined> = convention.roles;
  const given = Object.entries(table.roles).filter(([role]) => role !== 'duration' && role !== 'days');
  if (given.some(([role, parts]) => parts.join() !== String(roles[role]))) return;
  const take = (role: string): Parts | undefined =>
    table.assign(role, roles[role] === undefined ? undefined : [roles[role]]);
  Object.assign(found, { u: take('u'), v: take('v'), bipartite: convention.bipartite, convention: convention.name });
  Object.assign(times, { start: take('start'), time: take('time') });
  if ((times.duration ?? times.length) === undefined) times.end = take('end');
}

function choicesOfVertices(table: Table, naming: VertexNaming): Choice[] {
  const providers = table
    .unused()
    .filter((column) => naming.isProvider(column))
    .slice(0, 3);
  const route = naming.pair();
  const parties = [...[...naming.consumers(), ...naming.cohorts()].slice(0, 2), ...providers];
  const pairs = providers.flatMap((v) => parties.slice(0, parties.lastIndexOf(v)).map((u) => [u, v]));
  const both = ([u, v]: number[]): Choice['options'] => ({ u: table.spell([u]), v: table.spell([v]) });
  return [
    ...pairs
      .slice(0, 4)
      .map((pair) => ({ meaning: 'rows that need both', options: { ...both(pair), bipartite: true } })),
    ...providers.map((at) => ({ meaning: 'rows that need only that', options: { resource: table.spell([at]) } })),
    ...(route ? [{ meaning: 'links between them', options: both([route.u, route.v]) }] : []),
  ];
}
