// A hostel sells beds in dorms, and private rooms. A party gets all that it asks for, or nothing.

import { assign } from 'timed-matching';

const beds = { attic: 4, barn: 6 };
const dorms = Object.keys(beds);
const rooms = ['room 1', 'room 2'];

const oneDorm = (people) => ({ providers: dorms, units: people });
const anyBeds = (people) => ({ providers: dorms, count: people });
const ownRooms = (count) => ({ providers: rooms, count });
const party = (id, arrives, leaves, price, ...needs) => ({ id, intervals: [[arrives, leaves]], needs, weight: price });

const parties = [
  party('school', 1, 4, 700, oneDorm(5), ownRooms(2)),
  party('cyclists', 1, 3, 200, anyBeds(5)),
  party('family', 2, 5, 180, oneDorm(3)),
  party('band', 3, 6, 240, oneDorm(4)),
];

const plan = assign(parties, { capacities: beds });

console.log(`Takings: ${plan.weight}${plan.optimal ? ', and no plan takes more' : ''}`);
for (const { request, providers } of plan.assignments) console.log(`${request.id}: ${providers.join(', ')}`);
for (const { request, blockedBy } of plan.unassigned) {
  const others = new Set(blockedBy.flatMap(({ servedRequest }) => servedRequest?.id ?? []));
  console.log(`${request.id}: turned away, as the beds go to ${[...others].join(', ')}`);
}
