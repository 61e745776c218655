export { BareButton } from './elements/button/button.js';
export { BareCheckbox } from './elements/checkbox/checkbox.js';
export { BareDialog } from './elements/dialog/dialog.js';
export { BareField } from './elements/field/field.js';
export { BareFps } from './elements/fps/fps.js';
export { BareImage } from './elements/image/image.js';
export { BareLayer } from './elements/layer/layer.js';
export { BareMenuItem, type ActionDetail, type ActionEvent } from './elements/menu-item/menu-item.js';
export { BareMenu } from './elements/menu/menu.js';
export { BareOption } from './elements/option/option.js';
export { BarePopover } from './elements/popover/popover.js';
export { BareProgress } from './elements/progress/progress.js';
export { BareQuestJournal } from './elements/quest-journal/quest-journal.js';
export { BareRadioGroup } from './elements/radio-group/radio-group.js';
export { BareRadio } from './elements/radio/radio.js';
export { BareRoute } from './elements/route/route.js';
export { BareRouter } from './elements/router/router.js';
export type {
  BeforeNavigateEvent,
  NavigateErrorEvent,
  RouteContext,
  RouteEvent,
  RouteLocation,
} from './elements/router/types.js';
export { BareScope } from './elements/scope/scope.js';
export { BareScroll } from './elements/scroll/scroll.js';
export { BareSelect } from './elements/select/select.js';
export { BareSlider } from './elements/slider/slider.js';
export { BareSpatialNav } from './elements/spatial-nav/spatial-nav.js';
export { BareStepHud, type StepChangeEvent } from './elements/step-hud/step-hud.js';
export { BareStep } from './elements/step/step.js';
export { BareStyles } from './elements/styles/styles.js';
export { BareSwitch } from './elements/switch/switch.js';
export { BareText } from './elements/text/text.js';
export { BareTooltip } from './elements/tooltip/tooltip.js';

export type { Reason } from './core/events.js';
export type { ValueChangeDetail, ValueChangeEvent } from './core/proposal.js';
export type { OpenChangeDetail, OpenChangeEvent } from './layers/overlay.js';
export type { Placement, Side } from './layers/placement.js';
export { layerStack } from './layers/stack.js';
export * from './quest/index.js';
export { createStore, type Store } from './store/index.js';
export { compileStyles, parseAngle, parseColor, parseLength, parseRect, type Rect } from './styles/index.js';
