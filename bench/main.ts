// npm run bench -- [SECTION…] [--data FOLDER] [--seed N] [--no-peers]. Prints Markdown tables.

import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { type Settings, figure, yardstickMs } from './measure';
import { runProbe } from './probes';
import { bookings, groups, units, unlike, windows } from './sections/bookings';
import { fewest } from './sections/fewest';
import { footprint } from './sections/footprint';
import { forests } from './sections/forests';
import { hard, meetings, million } from './sections/hard';
import { kernels } from './sections/kernels';
import { methods } from './sections/methods';
import { page } from './sections/page';
import { promptness } from './sections/promptness';
import { reading } from './sections/reading';
import { dense, real } from './sections/real';
import { replanning } from './sections/replanning';
import { schedule } from './sections/schedule';
import { sweeps } from './sections/sweeps';
import { pool, small } from './sections/throughput';
import { writing } from './sections/writing';

const SECTIONS: Record<string, (settings: Settings) => void | Promise<void>> = {
  ...{ real, bookings, replanning, hard, million, meetings, dense, promptness, forests, kernels, small, pool },
  ...{ unlike, sweeps, groups, units, windows, schedule, fewest, methods, reading, writing, page, footprint },
};

const { values, positionals } = parseArgs({
  options: {
    data: { type: 'string' },
    seed: { type: 'string', default: '1' },
    'no-peers': { type: 'boolean' },
    probe: { type: 'boolean' },
  },
  allowPositionals: true,
});
const unknown = positionals.find((name) => !Object.hasOwn(SECTIONS, name));

if (values.probe) console.log(JSON.stringify(runProbe(positionals)));
else if (unknown) {
  console.error(`There is no section "${unknown}". The sections are ${Object.keys(SECTIONS).join(', ')}.`);
  process.exitCode = 2;
} else {
  console.log(
    `${cpus().length} cores of ${cpus()[0].model}, Node ${process.version}, S = ${figure(yardstickMs())} ms.`,
  );
  for (const name of positionals.length > 0 ? positionals : Object.keys(SECTIONS)) {
    await SECTIONS[name]({ data: values.data, seed: Number(values.seed), peers: !values['no-peers'] });
  }
}
