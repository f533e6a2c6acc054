// Search and filters for the findings. A cause stays in view while any of its consequences matches.
import { readAddress, writeAddress } from './address.js';
import { formatCount, narrowList, searchable, wordsOf } from './lists.js';

const OPENED_BY_SEARCH = 3;
const filters = document.getElementById('filters');
const findings = [...document.querySelectorAll('.finding')].map((element) => ({
  element,
  cause: element.parentElement.closest('.finding'),
  list: element.querySelector(':scope > .body > .long'),
}));
let openedBySearch = [];

function hasWords(finding, words) {
  if (words.length > 0) {
    const parts = finding.element.querySelectorAll(':scope > summary, :scope > .body > :not(.long)');
    finding.text ??= Array.from(parts, (part) => searchable(part.textContent)).join('\n');
  }
  const missing = words.filter((word) => !finding.text.includes(word));
  // A word that the finding's own text has need not be in each line of its list too.
  const isListed = finding.list !== null && narrowList(finding.list, missing);
  return missing.length === 0 || isListed;
}

const problemCount = (some) => new Set(some.map(({ element, cause }) => cause ?? element)).size;

function applyFilters() {
  const chosen = new FormData(filters);
  const [words, rule, jar] = [wordsOf(chosen.get('query')), chosen.get('rule'), chosen.get('jar')];
  const severities = chosen.getAll('severity');
  const matching = findings.filter((finding) => {
    const { dataset } = finding.element;
    return (
      (!rule || dataset.rule === rule) && (!jar || dataset.jars.split(' ').includes(jar)) && hasWords(finding, words)
    );
  });
  // A problem goes by its worst finding, and the notes under it show only with the other notes.
  const shown = matching.filter(
    ({ element, cause }) =>
      severities.includes((cause ?? element).dataset.severity) &&
      (element.dataset.severity !== 'info' || severities.includes('info')),
  );
  const inView = new Set(shown.flatMap(({ element, cause }) => (cause ? [element, cause] : element)));
  for (const { element } of findings) element.hidden = !inView.has(element);

  for (const element of openedBySearch) element.open = false;
  const isNarrowed = words.length > 0 || rule || jar;
  openedBySearch = isNarrowed && shown.length <= OPENED_BY_SEARCH ? [...inView].filter(({ open }) => !open) : [];
  for (const element of openedBySearch) element.open = true;

  const others = problemCount(matching) - problemCount(shown);
  document.getElementById('shown').textContent =
    `Showing ${formatCount(problemCount(shown))} of ${formatCount(problemCount(findings))}` +
    (others > 0 ? `. The severity filter hides ${formatCount(others)}.` : '.');
  document.getElementById('show-all').hidden = shown.length === findings.length;
  document.getElementById('problems').hidden = shown.length === 0;
  writeAddress(filters);
}

export function clearFilters(jar = '') {
  filters.reset();
  for (const box of filters.elements.severity) box.checked = true;
  filters.elements.jar.value = jar;
  applyFilters();
}

if (filters) {
  filters.addEventListener('input', applyFilters);
  filters.addEventListener('submit', (event) => event.preventDefault());
  document.getElementById('show-all').addEventListener('click', () => {
    clearFilters();
    filters.elements.query.focus();
  });
  document.getElementById('expand').addEventListener('click', ({ target }) => {
    const opens = target.textContent === 'Expand all';
    for (const { element } of findings) element.open = opens;
    target.textContent = opens ? 'Collapse all' : 'Expand all';
  });
  readAddress(filters);
  applyFilters();
}
