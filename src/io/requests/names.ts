// The names of columns that tell of requests and providers.

const THING = '(room|vehicle|car|unit|provider|resource|desk|cabin|pitch|berth|stand|bed|accommodation|equipment)';

export const KIND = new RegExp(
  `^((requested|reserved|booked|preferred|wanted|assigned) )?(${THING} ?)?(type|kind|category)s?$|` +
    `^${THING} ?(class|group)$|^(zimmer ?)?(typ|kategorie)$`,
);
/** "Type" alone may as well say what sort of booking it is. */
export const VAGUE_KIND = /^((type|kind|category)s?|typ|kategorie)$/;
export const WISH = new RegExp(
  `^(wants?|wanted|wish(es)?)$|^(requested|preferred|possible|allowed|eligible|suitable|acceptable) ${THING}s?$`,
);
/** A word, anywhere in a heading, for one thing that can be booked. */
export const UNIT = new RegExp(
  `\\b(${THING}|location|place|site|spot|station|quay|dock|gate|track|tail ?num|plate|machine|device|host|listing|property)\\b`,
);
export const SEATS =
  /^((room|max|maximum|seating) )?(size|capacity|cap|seats|places|beds|sleeps|occupancy|plätze|betten)$/;
export const HEADCOUNT =
  /^((no|number|num) (of )?|expected |max )?((party|group|class) size|size|seats|students|pupils|people|persons|guests|attendees|attendance|participants|passengers|pax|head ?count|enrol+(ment|ed)|capacity|personen)$/;
const COUNTED = `(${THING}|staff|nurse|worker|volunteer|driver|item|table|court|machine|piece)s?`;
export const QUANTITY = new RegExp(
  `\\b(quantity|qty|menge|stück)\\b|^(count|anzahl|units|how many)$|^(no|nr|num|number|total|anzahl) (of )?${COUNTED}$|^${COUNTED} count$`,
);
/** Above small numbers, these too say how many providers a row needs. */
export const DEMAND = new RegExp(
  `^(${THING}s|staff|amount)$|^((${COUNTED}|people|number) )?(needed|required)$|^(min|required) ${COUNTED}$`,
);
export const TURNAROUND =
  /^(turn ?(around|over(?= ))|clean ?up|cleaning|change ?over|buffer|tear ?down|reset|(min |minimum )?(rest|gap))( (time|after|between|in|m|min|mins|minutes|h|hrs|hours|days|nights))*$/;
export const SKILL =
  /^((job|staff|primary|main|other|second(ary)?|required) )?(role|skill|qualification|position|profession|speciali?ty|competenc[ey]|competencie|funktion|rolle)s?( \d)?$|^job( title)?$/;
export const TITLE = /^(summary|title|subject|((guest|customer|client|full|last|event|course) )?name|surname)$/;
export const WORTH = /^(weight|price|revenue|value)$/;
