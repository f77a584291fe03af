import type { ReactNode } from 'react';
import { create } from 'zustand';

/** The dialogs that wait to be shown, one at a time. */
export const useQuestions = create<{ waiting: { id: number; dialog: ReactNode }[] }>(() => ({ waiting: [] }));

let lastId = 0;

export interface Answering<Answer> {
  onAnswer: (answer: Answer) => void;
  onClose: () => void;
}

/** Shows a dialog in its turn. Gives its answer, or null if it was closed without one. */
export function ask<Answer>(render: (answering: Answering<Answer>) => ReactNode): Promise<Answer | null> {
  const id = ++lastId;
  return new Promise((onAnswer) => {
    const onClose = () => {
      onAnswer(null);
      useQuestions.setState(({ waiting }) => ({ waiting: waiting.filter((question) => question.id !== id) }));
    };
    useQuestions.setState(({ waiting }) => ({
      waiting: [...waiting, { id, dialog: render({ onAnswer, onClose }) }],
    }));
  });
}
