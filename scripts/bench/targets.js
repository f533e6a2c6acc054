// What the figures are held to. A target whose contenders did not run gives NaN, and is left out.
const LARGE_FROM_JARS = 200;
const MEGABYTES_PER_CLASS = 260 / 53_000;

const figure = (result, contender, name) => result?.figures[contender]?.[name] ?? Number.NaN;
const seconds = (result, contender) => figure(result, contender, 'seconds');
const megabytes = (result, contender) => figure(result, contender, 'megabytes');
const atMost = (what, value, limit, unit = '×') => ({
  what,
  value,
  limit,
  unit,
  isMet: value <= limit,
});

function againstOthers(set) {
  const ratio = (of, a, b) => of(set, a) / of(set, b);
  const targets = [
    atMost('full audit / inflate floor, time', ratio(seconds, 'audit', 'inflate-floor'), 1.6),
    atMost('`--quick` / Java loop, time', ratio(seconds, 'quick', 'java-loop'), 2.5),
  ];
  // Node's own memory would swamp a budget per class on a small set.
  if (set.jars >= LARGE_FROM_JARS) {
    const budget = Math.round(set.classes * MEGABYTES_PER_CLASS);
    targets.push(atMost('full audit, memory, at 260 MB per 53,000 classes', megabytes(set, 'audit'), budget, ' MB'));
  }
  return targets.map((target) => ({ ...target, set: set.name, applies: set.jars >= LARGE_FROM_JARS }));
}

function scaling(small, large) {
  const growth = large?.classes / small?.classes;
  const slowdown = seconds(large, 'audit') / seconds(small, 'audit');
  const target = atMost(`time, for ${growth.toFixed(1)} times the classes`, slowdown, Math.round(growth * 11) / 10);
  return { ...target, set: `${large?.name} / ${small?.name}`, applies: true };
}

export function targetsOf(results) {
  const { boot3, spark, boot10, mixed, same5, same50, sample } = Object.fromEntries(
    results.map((set) => [set.name, set]),
  );
  const startUp = 1000 * (seconds(sample, 'audit') - seconds(sample, 'node'));
  return [
    ...[boot3, spark, boot10, mixed].filter(Boolean).flatMap(againstOthers),
    scaling(boot3, boot10),
    scaling(boot3, mixed),
    scaling(same5, same50),
    { ...atMost('full audit, over `node -e 0`', startUp, 100, ' ms'), set: 'sample', applies: true },
  ].filter(({ value }) => !Number.isNaN(value));
}
