/** Whose path each drawing showed when it was last moved. */
const opened = new WeakMap<Element, string | null>();

/** Brings a bracket's marked match into view in its frame. A new result leaves the reader where they are. */
export function openBracket(): void {
  const drawing = document.querySelector('.scroller .bracket');
  const [frame, box] = [drawing?.parentElement, drawing?.querySelector('.opening')];
  if (!drawing || !frame || !box || opened.get(drawing) === drawing.getAttribute('data-path')) return;
  opened.set(drawing, drawing.getAttribute('data-path'));
  const [outer, inner] = [frame.getBoundingClientRect(), box.getBoundingClientRect()];
  // The frame's foot may be below the window's, so the match goes near the top, under its heading.
  frame.scrollBy(inner.x + inner.width / 2 - (outer.x + outer.width / 2), inner.y - outer.y - (inner.width * 2) / 3);
}
