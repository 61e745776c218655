const agent = navigator.userAgent;

export const engine = agent.includes('Firefox')
  ? 'firefox'
  : agent.includes('Chrome')
    ? 'chromium'
    : 'webkit';

/** `it`, but skipped in the engines that `reasons` names: `itExcept({ webkit: 'has no …' })('…', …)`. */
export const itExcept = (reasons) => (title, test) =>
  reasons[engine] ? it.skip(`${title} (${engine} ${reasons[engine]})`, test) : it(title, test);

const onlyChromium = (reason) => itExcept({ firefox: reason, webkit: reason });

export const itWithTouch = onlyChromium('has no touch input under its driver');
export const itWithDevtools = onlyChromium('has no DevTools protocol');
export const itWithOtherButtons = itExcept({ webkit: 'has a driver that releases only the left button' });
