// Narrows a table of students to those that the reader asks for.
function filter(block) {
  const search = block.querySelector('[type=search]');
  const differing = block.querySelector('[type=checkbox]');
  const rows = [...block.querySelectorAll('tbody tr')];
  block.oninput = () => {
    const sought = search.value.trim().toLowerCase();
    rows.forEach(row => {
      row.hidden = !row.cells[0].textContent.toLowerCase().includes(sought) ||
        (differing.checked && !row.classList.contains('differs'));
    });
    block.querySelector('output').textContent = `${rows.filter(row => !row.hidden).length} of ${rows.length}`;
  };
}

document.querySelectorAll('.filtered').forEach(filter);

// A phone shows no scroll bar, so a table or drawing that is wider than its place says so.
for (const table of document.querySelectorAll('.scroll, .wide')) {
  const hint = Object.assign(document.createElement('p'), {className: 'hint sideways', textContent: 'Scroll sideways for more →', hidden: true});
  table.before(hint);
  new ResizeObserver(() => { hint.hidden = table.scrollWidth <= table.clientWidth + 1; }).observe(table);
}
