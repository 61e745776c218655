// The keys of the members that only the kit calls. They are symbols, so that every name is free for an
// app's subclass. Each is described where it is first declared.

// BareElement
export const attributeKinds = Symbol();
export const shadow = Symbol();
export const derive = Symbol();
export const refresh = Symbol();
export const attributeChanged = Symbol();
export const beforeUpdate = Symbol();
export const afterUpdate = Symbol();

// Control
export const press = Symbol();
export const group = Symbol();
export const unfocusable = Symbol();
export const inoperable = Symbol();
export const activationKeys = Symbol();
export const tabOrder = Symbol();
export const focusArrived = Symbol();
export const clicked = Symbol();
export const keyPressed = Symbol();
export const pointerPressed = Symbol();

// FormControl and ValueControl
export const labelling = Symbol();
export const validate = Symbol();
export const formValue = Symbol();
export const currentValue = Symbol();
export const askedValue = Symbol();
export const inEffect = Symbol();

// Container and Item
export const collection = Symbol();
export const membership = Symbol();
export const selection = Symbol();
export const tabStop = Symbol();
export const itemClicked = Symbol();

// OverlayElement
export const overlay = Symbol();
export const drawer = Symbol();
