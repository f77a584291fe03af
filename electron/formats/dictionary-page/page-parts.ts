export const STYLE = `
:root { color-scheme: light dark; --muted: light-dark(#5a6270, #a3abb8); --line: light-dark(#dde1e6, #394049); }
body { margin: 0; font: 16px/1.5 system-ui, sans-serif; }
[hidden] { display: none !important; }
header { position: sticky; top: 0; z-index: 1; display: flex; flex-wrap: wrap; gap: 8px 12px; align-items: center;
  padding: 10px 20px; border-bottom: 1px solid var(--line); background: Canvas; }
h1 { margin: 0; font-size: 20px; }
input, select { max-width: 100%; padding: 5px 8px; font: inherit; }
input { flex: 1 1 200px; }
main { max-width: 920px; margin: auto; padding: 0 20px 40px; }
h2 { margin: 28px 0 4px; font-size: 17px; }
article { padding: 8px 0; border-top: 1px solid var(--line); scroll-margin-top: 110px;
  content-visibility: auto; contain-intrinsic-size: auto 44px; overflow-wrap: anywhere; }
article:target { background: light-dark(#fff8dc, #3a3520); }
h3 { display: grid; grid-template-columns: 2fr 3fr; gap: 16px; margin: 0; font: inherit; }
h3 b { font-weight: 600; }
p { margin: 2px 0; white-space: pre-line; }
small, output, blockquote, .about { color: var(--muted); }
blockquote { margin: 6px 0; padding-left: 12px; border-left: 3px solid var(--line); font-size: 14px; }
.about { font-size: 14px; }
mark { background: none; color: CanvasText; font-weight: 600; }
@media print { header { position: static; } input, select { display: none; } article { break-inside: avoid; content-visibility: visible; } }
`;

/** Needs `FOLDS`, from each character of the terms to the one that it is searched as. */
export const SCRIPT = String.raw`
const fold = (text) =>
  Array.from(text.normalize('NFKC').toLowerCase().replace(/[\s-]+/g, ''), (c) => FOLDS[c] ?? c).join('');
const [search, domain, count] = document.querySelectorAll('input, select, output');
const sections = Array.from(document.querySelectorAll('section'), (section) => ({
  section,
  entries: Array.from(section.querySelectorAll('article'), (article) => ({ article, key: fold(article.dataset.terms) })),
}));
function show() {
  const wanted = fold(search.value);
  const found = new Set();
  for (const { section, entries } of sections) {
    const isChosen = !domain.value || domain.value === section.id;
    let any = false;
    for (const { article, key } of isChosen ? entries : []) {
      const hidden = !key.includes(wanted);
      if (article.hidden !== hidden) article.hidden = hidden;
      if (!hidden) any = found.add(article.dataset.entry);
    }
    section.hidden = !any;
  }
  count.value = found.size.toLocaleString('en') + (found.size === 1 ? ' entry' : ' entries');
}
search.addEventListener('input', (event) => event.isComposing || show());
search.addEventListener('compositionend', show);
domain.addEventListener('change', show);
addEventListener('click', ({ target }) => {
  if (!target.closest('a')) return;
  search.value = domain.value = '';
  show();
});
show();
`;
