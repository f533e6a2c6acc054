// Keeps the filters in the page's address, so that a filtered view can be reloaded or sent on.

const FILTER_KEYS = ['query', 'rule', 'jar', 'severity'];

export function readAddress({ elements }) {
  const given = new URLSearchParams(location.search);
  elements.query.value = given.get('query') ?? '';
  elements.rule.value = [...elements.rule.options].find(({ value }) => value === given.get('rule'))?.value ?? '';
  elements.jar.value = [...elements.jar.options].find(({ text }) => text === given.get('jar'))?.value ?? '';
  const severities = given.get('severity')?.split(',');
  if (severities) for (const box of elements.severity) box.checked = severities.includes(box.value);
}

export function writeAddress({ elements: { query, rule, jar, severity } }) {
  // Other parameters may be what lets the reader fetch the page.
  const url = new URL(location.href);
  for (const key of FILTER_KEYS) if (url.searchParams.has(key)) url.searchParams.delete(key);
  if (query.value) url.searchParams.set('query', query.value);
  if (rule.value) url.searchParams.set('rule', rule.value);
  if (jar.value) url.searchParams.set('jar', jar.selectedOptions[0].text);
  const boxes = [...severity];
  if (boxes.some((box) => box.checked !== box.defaultChecked))
    url.searchParams.set('severity', boxes.flatMap((box) => (box.checked ? box.value : [])).join());
  try {
    if (url.href !== location.href) history.replaceState(null, '', url);
  } catch {
    // A sandboxed frame may not change its address, and the filters work without it.
  }
}
