// What runs in the page, for a kit of tags or for one that draws with React.

export function mount({ markup, kind, count }) {
  if (window.draw) window.draw(kind, count, 0);
  else document.body.innerHTML = markup.repeat(count);
}

export function update({ kind, count, round, valueProperty = 'value' }) {
  if (window.draw) return window.draw(kind, count, round);
  for (const child of document.body.children) {
    if (kind === 'slider') child[valueProperty] = 30 + round * 7;
    else (child.localName === 'label' ? child.firstChild : child).checked = round % 2 === 1;
  }
}

export function clear({ kind }) {
  if (window.draw) window.draw(kind, 0, 0);
  else document.body.replaceChildren();
}
