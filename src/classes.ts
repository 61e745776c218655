export { BareButton } from './elements/button/button.js';
export { BareCheckbox } from './elements/checkbox/checkbox.js';
export { BareProgress } from './elements/progress/progress.js';
export { BareRadio } from './elements/radio/radio.js';
export { BareRadioGroup } from './elements/radio-group/radio-group.js';
export { BareSlider } from './elements/slider/slider.js';
export { BareSwitch } from './elements/switch/switch.js';

export type { Reason } from './core/events.js';
export type { ValueChangeDetail, ValueChangeEvent } from './core/proposal.js';
