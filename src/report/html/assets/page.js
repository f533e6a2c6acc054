// Links to findings, copying, the theme and printing.
import { clearFilters } from './filters.js';
import { listOf, showMore } from './lists.js';

const COPIED_FOR_MS = 1500;
const root = document.documentElement;
const themeButton = document.getElementById('theme');
let openedForPrint = [];

function reveal(hash) {
  const finding = document.getElementById(hash.slice(1));
  if (!finding?.matches('.finding')) return;
  if (finding.closest('[hidden]')) clearFilters();
  for (let each = finding; each; each = each.parentElement.closest('details')) each.open = true;
  finding.scrollIntoView();
  // Following a link moves the focus too, so this waits for it.
  setTimeout(() => finding.querySelector('summary').focus({ preventScroll: true }));
}

async function copy(button, text) {
  button.dataset.label ??= button.textContent;
  try {
    await navigator.clipboard.writeText(text);
    button.textContent = 'Copied';
  } catch {
    button.textContent = 'The browser allows no copying';
  }
  setTimeout(() => {
    button.textContent = button.dataset.label;
  }, COPIED_FOR_MS);
}

document.addEventListener('click', ({ target }) => {
  const link = target.closest('a');
  if (link) reveal(link.getAttribute('href'));
  if (target.matches('.more')) showMore(target.closest('.items'));
  if (target.matches('.copy')) copy(target, target.previousElementSibling.textContent);
  if (target.matches('.copy-all')) copy(target, listOf(target.closest('.items')).matches.join('\n'));
});

document.addEventListener('keydown', (event) => {
  if (event.key !== '/' || event.ctrlKey || event.metaKey || event.target.matches('[type=search], select')) return;
  event.preventDefault();
  document.querySelector('[type=search]').focus();
});

themeButton.setAttribute('aria-pressed', matchMedia('(prefers-color-scheme: dark)').matches);
themeButton.addEventListener('click', () => {
  const isDark = themeButton.getAttribute('aria-pressed') !== 'true';
  themeButton.setAttribute('aria-pressed', isDark);
  root.dataset.theme = isDark ? 'dark' : 'light';
});

// Paper cannot be opened, so each problem is. Its consequences print as the reader left them.
addEventListener('beforeprint', () => {
  openedForPrint = [...document.querySelectorAll('.fold:not([open]), #problems > .finding:not([open])')];
  for (const element of openedForPrint) element.open = true;
});
addEventListener('afterprint', () => {
  for (const element of openedForPrint) element.open = false;
});

addEventListener('hashchange', () => reveal(location.hash));
root.classList.add('has-script');
reveal(location.hash);
