// The browser looks for the dialog of a `<form method="dialog">` among its ancestors, and ours is behind a slot.

import { all, byDefault, listen, type Cleanup } from '../../core/dom/events.js';
import { allWhere, closestWhere, isElement, rootOf } from '../../core/dom/tree.js';
import type { BareElement } from '../../core/element/element.js';
import { reasonFor, type Reason } from '../../core/input/reason.js';

export function closeOnSubmit(
  host: BareElement,
  close: (reason: Reason, result?: string | null) => void,
): Cleanup {
  const isForHost = (form: HTMLFormElement, submitter?: Element | null): boolean =>
    (submitter?.getAttribute('formmethod') ?? form.getAttribute('method'))?.toLowerCase() === 'dialog' &&
    closestWhere<HTMLElement>(form, (node) => node.localName === 'dialog')?.parentNode === host.shadowRoot;

  const onSubmit = (event: SubmitEvent): void => {
    const form = event.target as HTMLFormElement;
    const { submitter } = event;
    const reason = reasonFor(rootOf(form).activeElement);
    if (isForHost(form, submitter)) byDefault(event, () => close(reason, submitter?.getAttribute('value')));
  };

  // `form.submit()` fires no event, so such a form gets a method of its own.
  const findForms = (): void => {
    for (const form of allWhere(host, (node) => node.localName === 'form') as Iterable<HTMLFormElement>) {
      // A field named "submit" hides the method.
      if (isForHost(form) && !isElement((form as Record<string, unknown>).submit as Node))
        form.submit = () =>
          isForHost(form) ? close('virtual') : HTMLFormElement.prototype.submit.call(form);
    }
  };
  findForms();
  return all(
    listen(host, 'submit', onSubmit, { capture: true }),
    listen(host, 'click input', findForms, { capture: true }),
  );
}
