// Searches and sorts the table of jars.
import { clearFilters } from './filters.js';
import { formatCount, searchable, wordsOf } from './lists.js';

const inventory = document.getElementById('inventory');
const jarRows = [...inventory.tBodies[0].rows];

function searchJars(query) {
  const words = wordsOf(query);
  for (const row of jarRows) {
    const titles = Array.from(row.querySelectorAll('[title]'), ({ title }) => title);
    const text = searchable([row.textContent, ...titles].join('\n'));
    row.hidden = !words.every((word) => text.includes(word));
  }
  const count = jarRows.filter(({ hidden }) => !hidden).length;
  document.getElementById('jars-shown').textContent = `Showing ${formatCount(count)} of ${formatCount(jarRows.length)}`;
}

function sortJars(heading) {
  const isNumber = heading.classList.contains('number');
  const before = heading.getAttribute('aria-sort');
  const descends = before ? before === 'ascending' : isNumber;
  for (const cell of heading.parentElement.cells) cell.removeAttribute('aria-sort');
  heading.setAttribute('aria-sort', descends ? 'descending' : 'ascending');
  const { compare } = new Intl.Collator('en', { numeric: true });
  const keyOf = (row) => row.cells[heading.cellIndex].textContent.replaceAll(',', '');
  inventory.tBodies[0].append(...jarRows.toSorted((a, b) => compare(keyOf(a), keyOf(b)) * (descends ? -1 : 1)));
}

document.getElementById('jar-query').addEventListener('input', ({ target }) => searchJars(target.value));
inventory.addEventListener('click', ({ target }) => {
  if (target.matches('th button')) sortJars(target.parentElement);
  if (target.matches('td a')) clearFilters(target.closest('tr').dataset.jar);
});
