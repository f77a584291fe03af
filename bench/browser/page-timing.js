// Runs inside the page, which alone knows when a key went down and when the screen had caught up.
/* global document, requestAnimationFrame, addEventListener */

const nextFrame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
const activeRow = () => document.querySelector('.segment[aria-current=true]')?.ariaRowIndex;
const isFilled = (panel) =>
  document.querySelector(`[aria-label=${panel}] .side-scroll > :not(.waiting)`) !== null;

let lastKey;
addEventListener(
  'keydown',
  ({ key, altKey, target, timeStamp }) => {
    if (key === 'Alt') return;
    const row = activeRow();
    const isMove = altKey || (key === 'Enter' && target.type === 'number');
    const isShown = () => !isMove || (activeRow() !== row && isFilled('Matches') && isFilled('Terms'));
    lastKey = (async () => {
      do await nextFrame();
      while (!isShown());
      return performance.now() - timeStamp;
    })();
  },
  { capture: true },
);

globalThis.timing = {
  /** From the last key to the frame that shows it; for a move, to the frame that has the terms and matches. */
  lastKey: () => lastKey,

  async shown(selector) {
    while (!document.querySelector(selector)) await nextFrame();
  },

  /** The time of each frame while the grid scrolls 40 pixels a frame. */
  async scroll(frames) {
    const grid = document.querySelector('.segment-grid');
    const times = [];
    for (let last = performance.now(); times.length < frames; last += times.at(-1)) {
      grid.scrollTop += 40;
      await new Promise(requestAnimationFrame);
      times.push(performance.now() - last);
    }
    return times;
  },
};
