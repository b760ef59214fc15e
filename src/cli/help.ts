export const HELP = `assign plans which request goes to which provider: stays to rooms, lessons to tutors.
solve picks the most edges such that no two that share a vertex are ever active at once.

Usage
  timed-matching assign FILE [flags]              FILE may be - for standard input
  timed-matching solve FILE [flags]
  timed-matching verify FILE RESULT.json [flags]  give the reading flags that solved it

Examples
  timed-matching assign stays.csv --count Single=3,Double=6 -o plan.csv
  timed-matching assign plan.csv --count Single=3,Double=6 --confirmed provider -o next.csv
  timed-matching assign shifts.csv --fewest
  timed-matching assign visits.csv --providers nurses.csv --duration Minutes --step 15m -o plan.csv
  timed-matching solve bookings.csv --group row -o result.csv
  timed-matching solve contacts.txt.gz --duration 3600 --time-limit 10s --json

FILE is a table, an xlsx workbook, JSON, JSON Lines, GEXF, iCalendar or link events, packed or not.
Usual column names and layouts are recognised without flags. COL is a header name or a position
from 1. A+B joins columns: a date and a clock time, a sum of lengths, or a name of several parts.

Usual flags
  --count N|KIND=N,…      for assign: how many providers there are, or how many of each kind
  --providers FILE        or a table of them: name, and perhaps kind, size, quantity, hours, limits
  --fewest                use the fewest; with neither flag above, say how many of each kind it takes
  --wants COL             the providers or kinds that would do, parted by ; | or , (blank: any)
  --start COL --end COL   each row's interval
  --weight COL            maximise weight, not the number served
  -o, --output FILE       FILE.csv or FILE.tsv: your rows, each with its outcome, and why
                          FILE.json: the result, for verify;  - : the CSV on standard output
  --plot FILE.svg         the plan as a tape chart; for solve, a timeline of the 20 busiest vertices
  --json                  print the result as JSON; the summary always goes to standard error
  -h, --help    --version

What a request needs, for assign
  --size COL              a provider of this size or more; the smallest is preferred
  --shared                or that many of a provider's places, as with beds in a dorm
  --quantity COL          this many providers
  --also COL              what it holds beside its provider, such as a tutor or a kind of equipment
  --step 15m              start and end are a window, in which --duration may begin at each step
  --id COL                rows that agree here are one request, for one provider
  --together COL          rows that agree here are served all or none, each by its own provider
  --alternative COL       rows of a request that differ here are its alternatives

Limits of providers, for assign
  --turnaround 15m|COL    how long a provider stays taken after each use
  --closed FILE           a table of provider, from and to
  --per day|week|month    the period of the providers' most hours and most bookings
  --providers-sheet NAME|N   the providers' sheet, where their file is a workbook

Planning again, for assign
  --confirmed COL|PLAN.json   the provider promised: served before all others, and seldom moved
  --pinned COL            the provider that must serve the row
  --now TIME              confirmed rows that began before then stay where they are

Graphs, for solve
  --u COL --v COL         the two vertices
  --resource COL          or one: each row is a request for that resource
  --capacity N|NAME=N,…   how many each vertex of --v or --resource serves at once
  --group pair|row|COL    which rows make one edge, served whole or not at all (default: pair)
  --bipartite             the two columns name different kinds of thing: user 5 is not room 5

Reading
  --time COL              one moment for each row, or a range such as 9:00-11:00
  --duration N|COL        a length for each row: 3600, 90m with dates, a column's name, or '#4'
  --duration-unit s|m|h|d the unit of lengths that are bare numbers
  --days COL              weekdays on which each row repeats: MWF, TuTh, Mon/Wed
  --zone NAME             the zone of times that state none, such as Europe/Berlin (default: UTC)
  --where 'COL=A|B'       keep these rows; also != < <= > >=; may be repeated
  --ends exclusive|inclusive   whether an interval holds its end (default: exclusive)
  --open-ended            a row with a blank end runs on
  --skip-invalid          leave faulty rows out and list them
  --date-order dmy|mdy    where the file does not show it
  --delimiter comma|semicolon|tab|pipe|space
  --decimal point|comma
  --sheet NAME|N          a sheet of a workbook, a member of a zip, or a list in a JSON document
  --until DATE            where a calendar's repeats have no end

Solving
  --method auto|tree|greedy|approx   (default: auto)
  --backend wasm|ts       (default: wasm)
  --time-limit 10s        search until proven best or until then; Ctrl-C also gives the best so far
  --effort N              a multiple of the default work, the same on every machine
  --seed N
  --certificate           add prices from which verify recomputes an upper bound

Exit codes: 0 solved or verified, 1 bad input or failed verification, 2 bad usage.
`;
