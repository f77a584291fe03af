import { expect } from '@playwright/test';

/** The parts of the Translate screen. Rows count from 1, as on screen. */
export function translateScreen(page) {
  const row = (number) => page.locator(`.segment[aria-rowindex="${number}"]`);
  return {
    row,
    editor: page.getByRole('textbox', { name: 'English of the active segment' }),
    active: page.locator('.segment[aria-current=true]'),
    matches: page.getByRole('region', { name: 'Matches' }),
    terms: page.getByRole('region', { name: 'Terms' }),
    /** Without ghost text, and with Monaco's no-break spaces as spaces. */
    english: (number) =>
      row(number)
        .locator('.target')
        .evaluate((cell) => {
          const lines = cell.querySelector('.view-lines');
          if (!lines) return cell.textContent;
          const inOrder = [...lines.children].sort((a, b) => a.offsetTop - b.offsetTop);
          const typed = inOrder.flatMap((line) => [
            ...line.querySelectorAll(':scope > span > span:not([class*=ghost-text])'),
          ]);
          return typed
            .map((span) => span.textContent)
            .join('')
            .replaceAll('\u00a0', ' ');
        }),
    async confirm(number, english) {
      await expect(row(number)).toHaveAttribute('aria-current', 'true');
      await page.keyboard.insertText(english);
      await page.keyboard.press('Control+Enter');
      await expect(row(number).getByRole('img', { name: 'Confirmed' })).toBeVisible();
    },
    /** The middle of some words in a cell, for the mouse. `edge` gives a point at their start or end instead. */
    pointAt: (cell, words, edge = 0.5) =>
      cell.evaluate(
        (element, [wanted, share]) => {
          const walker = document.createTreeWalker(
            element.querySelector('.view-lines') ?? element,
            NodeFilter.SHOW_TEXT,
          );
          const characters = [];
          while (walker.nextNode())
            for (let i = 0; i < walker.currentNode.length; i++) characters.push([walker.currentNode, i]);
          const start = characters
            .map(([node, i]) => node.data[i])
            .join('')
            .replaceAll('\u00a0', ' ')
            .indexOf(wanted);
          const [node, i] =
            characters[start + Math.min(wanted.length - 1, Math.floor(wanted.length * share))];
          const range = new Range();
          range.setStart(node, i);
          range.setEnd(node, i + 1);
          const { x, y, width, height } = range.getBoundingClientRect();
          return [x + 1 + (width - 2) * share, y + height / 2];
        },
        [words, edge],
      ),
  };
}
