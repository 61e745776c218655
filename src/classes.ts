export { BareButton } from './elements/button/button.js';
export { BareCheckbox } from './elements/checkbox/checkbox.js';
export { BareDialog } from './elements/dialog/dialog.js';
export { BareField } from './elements/field/field.js';
export { BareFps } from './elements/display/fps.js';
export { BareImage } from './elements/display/image.js';
export { BareLayer } from './elements/layer/layer.js';
export { BareMenuItem, type ActionDetail, type ActionEvent } from './elements/menu/menu-item.js';
export { BareMenu } from './elements/menu/menu.js';
export type { OptionsList } from './elements/select/options-list.js';
export { BareOption } from './elements/select/option.js';
export { BarePopover } from './elements/popover/popover.js';
export { BareProgress } from './elements/progress/progress.js';
export { BareQuestJournal } from './elements/steps/quest-journal.js';
export { BareRadioGroup } from './elements/radio/radio-group.js';
export { BareRadio } from './elements/radio/radio.js';
export { BareRoute } from './elements/router/route.js';
export { BareRouter } from './elements/router/router.js';
export type {
  BeforeNavigateEvent,
  NavigateErrorEvent,
  RouteContext,
  RouteEvent,
  RouteLocation,
  RouteParams,
} from './elements/router/types.js';
export { BareScope } from './elements/binding/scope.js';
export { BareScroll } from './elements/scroll/scroll.js';
export { BareSelect } from './elements/select/select.js';
export { BareSlider } from './elements/slider/slider.js';
export { BareSpatialNav } from './elements/spatial-nav/spatial-nav.js';
export { BareStepHud, type StepChangeEvent } from './elements/steps/step-hud.js';
export { BareStep } from './elements/steps/step.js';
export { BareStyles } from './elements/styles/styles.js';
export { BareSwitch } from './elements/checkbox/switch.js';
export { BareText } from './elements/binding/text.js';
export { BareTooltip } from './elements/popover/tooltip.js';
export { BareTabs } from './elements/tabs/tabs.js';
export { BareTabList } from './elements/tabs/tab-list.js';
export { BareTab } from './elements/tabs/tab.js';
export { BareTabPanel } from './elements/tabs/tab-panel.js';
export { BareDisclosure } from './elements/disclosure/disclosure.js';
export { BareMeter } from './elements/meter/meter.js';
export { BareSplitter } from './elements/splitter/splitter.js';
export { BareToggleGroup } from './elements/toggle/toggle-group.js';
export { BareToggle } from './elements/toggle/toggle.js';
export { BareCheckboxGroup } from './elements/checkbox-group/checkbox-group.js';
export { BareToolbar } from './elements/toolbar/toolbar.js';
export { BareTree } from './elements/tree/tree.js';
export { BareTreeItem } from './elements/tree/tree-item.js';
export { BareToaster, type ToastOptions } from './elements/toast/toaster.js';
export { BareToast, type ToastAction } from './elements/toast/toast.js';
export { BareListbox } from './elements/listbox/listbox.js';
export { BareCombobox } from './elements/combobox/combobox.js';
export { BareNumberField } from './elements/number-field/number-field.js';
export { BareRangeSlider } from './elements/range-slider/range-slider.js';
export { BareKeyBinding } from './elements/key-binding/key-binding.js';
export { BarePrompt } from './elements/prompt/prompt.js';
export { BareOptionStepper } from './elements/option-stepper/option-stepper.js';
export {
  BareInventory,
  type MoveDetail,
  type MoveEnd,
  type MoveEvent,
} from './elements/inventory/inventory.js';

export type { ValuesChangeDetail, ValuesChangeEvent } from './core/collections/chosen-values.js';
export * from './input/index.js';
export type { Reason } from './core/input/reason.js';
export type { ValueChangeDetail, ValueChangeEvent } from './core/forms/proposal.js';
export type { OpenChangeDetail, OpenChangeEvent } from './layers/overlay.js';
export type { Placement, Side } from './layers/placement.js';
export { layerStack } from './layers/stack.js';
export * from './quest/index.js';
export { createStore, type Store } from './store/index.js';
export { compileStyles, parseAngle, parseColor, parseLength, parseRect, type Rect } from './styles/index.js';
export { setTexts, type Texts } from './texts/index.js';
