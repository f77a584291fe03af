import { create } from 'zustand';
import { Dialog } from './Dialog.tsx';

interface Question {
  title: string;
  text: string;
  /** Names what will happen, such as "Delete". */
  label: string;
  tone?: 'danger';
}

const useQuestion = create<{ asked?: Question & { answer: (yes: boolean) => void } }>(() => ({}));

/** Asks before something that cannot be undone. */
export const confirmFirst = (question: Question) =>
  new Promise<boolean>((answer) => useQuestion.setState({ asked: { ...question, answer } }));

export function ConfirmationDialog() {
  const { asked } = useQuestion();
  if (!asked) return null;
  const close = () => {
    asked.answer(false);
    useQuestion.setState({ asked: undefined });
  };
  return (
    <Dialog
      title={asked.title}
      onClose={close}
      submit={{ label: asked.label, tone: asked.tone, run: () => asked.answer(true) }}
    >
      <p>{asked.text}</p>
    </Dialog>
  );
}
