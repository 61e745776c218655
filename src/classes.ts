export { BareButton } from './elements/button/button.js';
export { BareCheckbox } from './elements/checkbox/checkbox.js';
export { BareProgress } from './elements/progress/progress.js';
export { BareRadio } from './elements/radio/radio.js';
export { BareRadioGroup } from './elements/radio-group/radio-group.js';
export { BareSlider } from './elements/slider/slider.js';
export { BareSwitch } from './elements/switch/switch.js';

export type { Reason } from './core/events.js';
export type { ValueChangeDetail, ValueChangeEvent } from './core/proposal.js';

export { BareDialog } from './elements/dialog/dialog.js';
export { BareLayer } from './elements/layer/layer.js';
export { BareMenu } from './elements/menu/menu.js';
export { BareMenuItem, type ActionDetail, type ActionEvent } from './elements/menu-item/menu-item.js';
export { BareOption } from './elements/option/option.js';
export { BarePopover } from './elements/popover/popover.js';
export { BareScroll } from './elements/scroll/scroll.js';
export { BareSelect } from './elements/select/select.js';
export { BareTooltip } from './elements/tooltip/tooltip.js';
export type { OpenChangeDetail, OpenChangeEvent } from './layers/overlay.js';
export type { Placement, Side } from './layers/placement.js';
export { layerStack } from './layers/stack.js';
export { BareSpatialNav } from './elements/spatial-nav/spatial-nav.js';
export { BareQuestJournal } from './elements/quest-journal/quest-journal.js';
export { BareStep } from './elements/step/step.js';
export { BareStepHud, type StepChangeEvent } from './elements/step-hud/step-hud.js';

export * from './quest/index.js';
export { BareRoute } from './elements/route/route.js';
export { BareRouter } from './elements/router/router.js';

export type {
  BeforeNavigateEvent,
  NavigateErrorEvent,
  RouteContext,
  RouteEvent,
  RouteLocation,
} from './elements/router/types.js';
