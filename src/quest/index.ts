export { bridge, type BridgeOptions, type BridgeRule } from './bridge.js';
export type {
  Id,
  Quest,
  QuestDefinition,
  QuestDefinitions,
  QuestStep,
  StepDefinition,
} from './definitions.js';
export { QuestLog, type CurrentStep, type QuestEvent, type QuestTrigger } from './log.js';
export type { QuestSnapshot } from './snapshot.js';
