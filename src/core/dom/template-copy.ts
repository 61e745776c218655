/** Two comments with this text enclose a template's copy, so that a clone knows it too. */
const MARK = 'bare-view';
const isMark = (node: Node): boolean => node.nodeValue === MARK && node.nodeName === '#comment';

/** Makes or removes the copy of a view's `<template>` child. It is safe to repeat. */
export function toggleTemplateCopy(view: Element, wanted: boolean): void {
  const nodes = [...view.childNodes];
  const copy = nodes.slice(nodes.findIndex(isMark), nodes.findLastIndex(isMark) + 1);
  if (!wanted) for (const node of copy) node.remove();
  else if (!copy[0]) {
    const page = view.ownerDocument;
    const template = view.querySelector<HTMLTemplateElement>(':scope>template');
    template?.before(
      page.createComment(MARK),
      page.importNode(template.content, true),
      page.createComment(MARK),
    );
  }
}
