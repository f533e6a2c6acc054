// What the figures are held to. A target whose contenders did not run gives NaN, and is left out.

/** For a full audit: its time as a multiple of the inflate floor, and its peak memory in MB. */
const FULL_AUDIT = { boot3: [2.5, 200], shop: [3, 220], spark: [3.5, 450], mixed: [4.5, 600] };
const QUICK_OVER_FLOOR = 1;
const UPGRADE_OVER_AUDIT = 1.5;
const FOR_TEN_TIMES_THE_INPUT = 12;
const START_UP_MS = 100;

const figure = (result, contender, name) => result?.figures[contender]?.[name] ?? Number.NaN;
const seconds = (result, contender) => figure(result, contender, 'seconds');
const atMost = (set, what, value, limit, unit = '×') => ({ set, what, value, limit, unit });

function againstFloor(result) {
  const { name } = result;
  const overFloor = (contender) => seconds(result, contender) / seconds(result, 'inflate-floor');
  const quick = atMost(name, '`--quick` / inflate floor', overFloor('quick'), QUICK_OVER_FLOOR);
  if (!(name in FULL_AUDIT)) return [quick];
  const [times, megabytes] = FULL_AUDIT[name];
  return [
    atMost(name, 'full audit / inflate floor', overFloor('audit'), times),
    atMost(name, 'full audit, peak memory', figure(result, 'audit', 'megabytes'), megabytes, ' MB'),
    quick,
    atMost(name, '`upgrade` / full audit', seconds(result, 'upgrade') / seconds(result, 'audit'), UPGRADE_OVER_AUDIT),
  ];
}

function growthOf({ name, size, small, large }) {
  const what = `time for ${(10 * size).toLocaleString('en-US')} / for ${size.toLocaleString('en-US')}`;
  return atMost(name, what, large.seconds / small.seconds, FOR_TEN_TIMES_THE_INPUT);
}

export function targetsOf(results, generated) {
  const { same5, same50, sample } = Object.fromEntries(results.map((result) => [result.name, result]));
  const copies = seconds(same50, 'audit') / seconds(same5, 'audit');
  const startUp = 1000 * (seconds(sample, 'audit') - seconds(sample, 'node'));
  return [
    ...results.flatMap(againstFloor),
    ...generated.map(growthOf),
    atMost('copies of one jar', 'time for 50 / for 5', copies, FOR_TEN_TIMES_THE_INPUT),
    atMost('sample', 'full audit, over `node -e 0`', startUp, START_UP_MS, ' ms'),
  ].filter(({ value }) => !Number.isNaN(value));
}
