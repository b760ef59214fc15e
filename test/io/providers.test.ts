import { expect, it } from 'vitest';
import { workbook } from '../support/files';
import { lines, planned } from '../support/requests';

/** 7 June 2027 is a Monday. No two of these overlap, so each is served exactly where a provider is open. */
const VISITS = [
  'guest,start,end',
  'mon9,2027-06-07 09:00,2027-06-07 10:00',
  'mon12,2027-06-07 12:00,2027-06-07 13:00',
  'mon23,2027-06-07 23:30,2027-06-08 00:30',
  'tue9,2027-06-08 09:00,2027-06-08 10:00',
  'sun9,2027-06-13 09:00,2027-06-13 10:00',
  'july,2027-07-05 09:00,2027-07-05 10:00',
].join('\n');
const ALL = 'mon9 mon12 mon23 tue9 sun9 july';
const withProviders = (text: string, options = {}) => planned(VISITS, { providers: lines(text), ...options });

it.each([
  ['name / Room 1 / Room 2', 'Room 1|Room 2'],
  ['Room name / Loft, sea view / Den, garden', 'Loft, sea view|Den, garden'],
  ['name / Smith, Doctor / Lee, Tutor', 'Smith, Doctor|Lee, Tutor'],
  ['Rooms /  / name / Hall / Loft', 'Hall|Loft'],
  ['Rooms, June / Room;Type / Hall;Large / Loft;Small', 'Hall|Loft'],
  ['Staff list,, / Printed: 2027-01-01,, / ID,Name,Role / 1,Ann,Doctor / 2,Bob,Tutor', 'Ann|Bob'],
  ['name,skill,skill / A,x,x / B,y,z', 'A|B'],
  ['name size / A 2 / B 3', 'A|B'],
  ['NURSE\tGRADE / Ann\t5', 'Ann'],
  ['First name,Last name,Role / Ann,Lee,cook / Ann,van Dam,cook', 'Ann Lee|Ann van Dam'],
  ['staff id,name,role / 1,Ann,cook / 2,Ann,driver', '1|2'],
  ['building,room / North,1 / South,1', 'North 1|South 1'],
  ['room,seats / #1,4 / #2,6 / Total,10', '#1|#2'],
  ['Kürzel,Typ / AB,x / CD,x', 'AB|CD'],
  ['{"rooms":[{"name":"A"},{"name":"B"}],"owners":[{"name":"C"}]}', 'A|B'],
])('finds the providers of %j', async (text, providers) => {
  expect(await withProviders(text)).toMatchObject({ providers });
});

it.each([
  ['name,opens,closes / A,22:00,10:00', 'mon9 mon23 tue9 sun9 july'],
  ['name,opens,closes / A,,12:00', 'mon9 tue9 sun9 july'],
  ['name,open,closed / A,11:00,', 'mon12'],
  ['name,opens,closes / A,Sun 8:00,Mon 11:00', 'mon9 sun9 july'],
  ['name,available from / A,2027-06-08', 'tue9 sun9 july'],
  ['name,available until / A,2027-06-08', 'mon9 mon12'],
  ['name;Closed From;Closed To / A;08.06.2027;14.06.2027', 'mon9 mon12 july'],
  ['name,out of order from,until / A,2027-06-09,', 'mon9 mon12 mon23 tue9'],
  ['name,leave start,leave end / A,2027-06-13,2027-06-13 / A,1 July 2027,9 July 2027', 'mon9 mon12 mon23 tue9'],
  ['name,closed / A,2027-06-13; 2027-07-05', 'mon9 mon12 mon23 tue9'],
  ['name,closed / A,2027-06-01 to 2027-06-09', 'sun9 july'],
  ['name,day off / A,Monday', 'tue9 sun9'],
  ['name,opens,closes,break start,break end / A,8:00,18:00,12:30,13:00', 'mon9 tue9 sun9 july'],
  ['name,opens,closes,closed from,closed until / A,8:00,18:00,2027-06-08,2027-06-20', 'mon9 mon12 july'],
  [
    'name,valid from,valid to,opens,closes / A,2027-06-01,2027-06-13,9:00,11:00 / A,2027-07-01,2027-07-31,14:00,15:00',
    'mon9 tue9 sun9',
  ],
  ['name,day,opens,closes / A,Mon,8:00,11:00 / A,Tue,closed,closed / A,Sun,8:00,11:00', 'mon9 sun9 july'],
  ['name,date,start,end / A,2027-06-07,12:00,01:00', 'mon12 mon23'],
  ['name,date,shift / A,2027-06-08,8:00-16:00', 'tue9'],
  ['name,start date,start time,end date,end time / A,2027-06-07,11:00,2027-06-08,11:00', 'mon12 mon23 tue9'],
  ['name,opening hours / A,"Mon-Fri 9:00-11:00, 12:00-14:00; Sun closed"', 'mon9 mon12 tue9 july'],
  ['name,Mon,Tue,Wed,Thu,Fri,Sat,Sun / A,8-11,off,,,,,9am-5pm', 'mon9 sun9 july'],
  ['name,Mon,Tue,Wed,Thu,Fri,Sat,Sun / A,,x,x,,,,x', 'tue9 sun9'],
  ['name,Mon,Tue,Wed,Thu,Fri,from,to / A,,x,x,,,8:00,17:00', 'tue9'],
  ['name,mon open,mon close,sun open,sun close / A,11:00,14:00,8:00,11:00', 'mon12 sun9'],
  ['name,working days / A,"Tue, Sun"', 'tue9 sun9'],
  ['name,opens,closes,last serviced / A,8:00,11:00,2027-06-07', 'mon9 tue9 sun9 july'],
  ['name,sun,last service,contract date,state / A,yes,2027-06-08,2027-06-08,NY', ALL],
  ['name,weekdays,weekends / A,11:00-14:00,8:00-11:00', 'mon12 sun9'],
  ['name,day,break start,break end / A,Mon,9:00,9:30', 'mon12 mon23 tue9 sun9'],
  ['name,closed from,back in service / A,2027-06-08,2027-06-20', 'mon9 mon12 july'],
  ['name,opens,closes / A,0:00,23:59', ALL],
  ['name,check-in,check-out / A,15:00,11:00', ALL],
  ['name,status / A,OUT_OF_SERVICE', ''],
  ['name,status / A,Available / B,Maintenance', ALL],
  ['name,active / A,no', ''],
  ['name,out of order / A,x', ''],
  ['name,status,from,to / A,Maintenance,2027-06-08,2027-06-20', 'mon9 mon12 july'],
  ['name,date,status / A,2027-06-13,sick', 'mon9 mon12 mon23 tue9 july'],
  ['name,status,opens,closes / A,closed,8:00,18:00', ''],
  ['[{"name":"A","unavailable":[{"from":"2027-06-08","to":"2027-06-20"}]}]', 'mon9 mon12 july'],
  ['[{"name":"A","hours":[{"day":"Tue","opens":"8:00","closes":"12:00"}]}]', 'tue9'],
  ['[{"name":"A","intervals":[["2027-06-08","2027-06-09"]]}]', 'tue9'],
])('is open as %j says', async (text, served) => {
  expect(await withProviders(text)).toMatchObject({ served });
});

it('closes the last day too where ends are inclusive', async () => {
  const { served } = await withProviders('name,closed from,closed until / A,2027-06-08,2027-06-13', {
    ends: 'inclusive',
  });
  expect(served).toBe('mon9 mon12 july');
});

it.each([
  'name,kind / A,nurse / A,driver',
  'name,skills / A,"Nurse, driver"',
  'name,role,second role / A,nurse,driver',
  '[{"name":"A","skills":["nurse","driver"]}]',
])('gives one provider several kinds in %j', async (providers) => {
  const shifts = 'shift,skill,start,end / a,nurse,1,2 / b,driver,2,3 / c,cook,3,4';
  expect((await planned(shifts, { providers: lines(providers) })).served).toBe('a b');
});

it.each([
  ['name,fte / A,0.5', /"fte" may limit/],
  ['name,status / A,purple', /"purple" in "status" is not understood/],
  ['name,notes / A,Closed for painting', /"Closed for painting" in "notes" is not used/],
  ['name,guest of honour / A,mon9', /Not used: "guest of honour"/],
])('warns of what it does not use in %j', async (text, warning) => {
  expect((await withProviders(text)).notes).toMatch(warning);
});

it.each([
  ['Loft / Hall / Den', /No column names/],
  ['x,y / Ann,Doctor / Bob,Tutor', /No column names/],
  ['name / A / A', /Line 3: "A" is on line 2 too/],
  ['name,kind,size / A,x,2 / A,y,3', /another size on line 2/],
  ['name,kind,opens,closes / A,x,8:00,9:00 / A,y,9:00,10:00', /Line 3.*another kind at other times/],
  ['name,day,opens,closes / A,1st,8:00,9:00 / A,2nd,9:00,10:00', /"day" is not used/],
  ['name,painting start,painting end / A,2027-06-01,2027-06-05', /open, or when it is closed/],
  ['room,from,to,reason / A,2027-06-01,2027-06-05,leak', /open, or when it is closed/],
  ['name,closed from,closed to / A,01/06/2027,05/06/2027', /--date-order/],
  ['name,opens,closes / A,nine,17:00', /Line 2.*"nine"/],
  ['name,hours / A,9:00-17:00 / B,mornings', /Line 3: "mornings"/],
  ['name,day,opens,closes / A,Mon,8:00,11:00 / A,Tue,,', /Line 3.*"closed"/],
])('refuses %j', async (text, message) => {
  await expect(withProviders(text)).rejects.toThrow(message);
});

it('names the flag for its own sheet', async () => {
  const providers = workbook({ Rooms: { rows: [['room'], ['A']] }, Staff: { rows: [['name'], ['Ann']] } });
  await expect(planned(VISITS, { providers })).rejects.toThrow(/--providers-sheet NAME/);
  expect((await planned(VISITS, { providers, providersSheet: 'staff' })).providers).toBe('Ann');
});
