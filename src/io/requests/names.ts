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
export const TITLE = /^(summary|title|subject|((guest|customer|client|full|last|event|course) )?name|surname)$/;
export const WORTH = /^(weight|price|revenue|value)$/;
