import { byDefault, listen, type Cleanup } from '../dom/events.js';
import { rootOf } from '../dom/tree.js';
import { warn } from '../element/warn.js';

/** The platform's `CommandEvent`, or an event like it where the browser has none. */
export interface Command extends Event {
  readonly command: string;
  readonly source: Element | null;
}

type CommandConstructor = new (
  type: string,
  init: EventInit & Pick<Command, 'command' | 'source'>,
) => Command;

const NativeCommand = (globalThis as { CommandEvent?: CommandConstructor }).CommandEvent;

function send(source: Element, target: Element, command: string): boolean {
  const init = { cancelable: true, command, source };
  return target.dispatchEvent(
    NativeCommand
      ? new NativeCommand('command', init)
      : Object.assign(new Event('command', init), { command, source }),
  );
}

/** What a built-in command does to this target, if it applies to it. */
export function builtIn(
  source: HTMLElement,
  target: HTMLElement,
  command: string,
  wasShowing?: boolean,
): (() => unknown) | undefined {
  const [, verb] = /^(show|hide|toggle)-popover$/.exec(command) ?? [];
  if (verb && target.popover) {
    const show = verb === 'toggle' ? !wasShowing && !target.matches(':popover-open') : verb === 'show';
    return () => (show ? target.showPopover({ source }) : target.hidePopover());
  }
  if (!('showModal' in target) || !/^(show-modal|close|request-close)$/.test(command)) return undefined;
  const dialog = target as HTMLDialogElement;
  const result = source.getAttribute('value') ?? undefined;
  return () => {
    // Ours acts on the event.
    if (dialog.localName !== 'dialog' || dialog.open === (command === 'show-modal')) return;
    if (!dialog.open) dialog.showModal();
    else if (command === 'close' || dialog.dispatchEvent(new Event('cancel', { cancelable: true })))
      dialog.close(result);
  };
}

/**
 * Performs a button's `command` on its target, as a native button does.
 * @param wasShowing Whether the target was an open popover when the press began.
 */
export function invoke(source: HTMLElement, target: HTMLElement, wasShowing?: boolean): void {
  const command = source.getAttribute('command')?.trim() ?? '';
  const perform = builtIn(source, target, command.toLowerCase(), wasShowing);
  if (command.startsWith('--')) send(source, target, command);
  else if (!perform)
    warn(source, 'command', `<${target.localName}> has no such command; custom ones start with --`);
  else if (send(source, target, command.toLowerCase()) && target.isConnected) perform();
}

/** Whether a node is a button with a command for this target, also in browsers without commands. */
export const commands = (
  node: Node & Partial<Pick<HTMLButtonElement, 'commandForElement' | 'getAttribute'>>,
  target: Element,
): boolean =>
  node.commandForElement === target || (target.id !== '' && node.getAttribute?.('commandfor') === target.id);

/** A browser without commands sends none, and one with them sends a dialog's only to a `<dialog>`. */
function onNativeButtonClick(event: Event): void {
  const button = (event.composedPath() as Partial<HTMLButtonElement>[]).find((node) =>
    node.matches?.(`button[commandfor][command]${NativeCommand ? ':not([command^="--"])' : ''}`),
  ) as HTMLButtonElement | undefined;
  if (!button || (button.form && button.type !== 'button')) return;
  const target = rootOf(button).getElementById(button.getAttribute('commandfor')!);
  if (target && receivers.has(target)) byDefault(event, () => invoke(button, target));
}

const receivers = new Set<Element>();

/** Hears commands from any button, also those that a native one does not send by itself. */
export function receiveCommands(
  host: Element,
  perform: (command: string, source: Element | null) => void,
): Cleanup {
  const page = host.ownerDocument;
  const stopListening = listen<Command>(
    host,
    'command',
    (event) => {
      // Read now: after the dispatch, the browser hides a source that is in a shadow root.
      const { target, command, source } = event;
      if (target === host) byDefault(event, () => perform(command, source));
    },
    { capture: true },
  );
  // Adding the same function again does nothing, so all receivers share one listener.
  page.documentElement?.addEventListener('click', onNativeButtonClick, true);
  receivers.add(host);
  return () => {
    stopListening();
    receivers.delete(host);
    for (const receiver of receivers) if (receiver.ownerDocument === page) return;
    page.documentElement?.removeEventListener('click', onNativeButtonClick, true);
  };
}
