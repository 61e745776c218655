import { readFileSync } from 'node:fs';
import { QuestLog } from '../../dist/quest/index.js';

export const fixture = (name) => readFileSync(new URL(`fixtures/${name}.json`, import.meta.url), 'utf8');

export function logWith(...started) {
  const log = new QuestLog(fixture('quests'));
  for (const id of started) log.start(id);
  return log;
}

/** A live list of a log's events, as `[type, detail]`. */
export function eventsOf(log) {
  const events = [];
  for (const type of ['queststart', 'stepcomplete', 'questcomplete'])
    log.addEventListener(type, ({ detail }) => events.push([type, detail]));
  return events;
}
