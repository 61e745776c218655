// What Lit's browser build touches as it loads. With these, the bundle can be imported in Node too.
export const {
  HTMLElement = class {},
  document = { createTreeWalker() {} },
  customElements = { get() {}, define() {} },
} = globalThis;
