import { Check, Pencil, RotateCcw, Trash2 } from 'lucide-react';
import { type KeyboardEvent, useEffect, useRef, useState } from 'react';
import { findQuote, type Quote, type SegmentComment } from '../../../shared/revision.ts';
import { api } from '../../services/api.ts';
import { announce } from '../../services/history.ts';
import { formatTime, t } from '../../services/i18n.ts';
import { keysFor } from '../../services/keyed-commands.ts';
import { refresh } from '../../services/queries.ts';
import { Button, IconButton } from '../../ui/Button.tsx';
import { goToSegment } from '../editor/go-to.ts';
import { segmentEditor } from '../editor/segment-editor.ts';
import { useActiveSegment, useDocument, useTranslate } from '../state/store.ts';
import { startComment } from './commands.ts';
import { useComments, useRefetchOn, useRevision, useSegmentNumber } from './state.ts';

function Quoted({ quote }: { quote: Quote | null }) {
  const { displayLang } = useDocument();
  return quote && <q lang={quote.side === 'source' ? displayLang : 'en'}>{quote.text}</q>;
}

interface CommentFormProps {
  comment: Pick<SegmentComment, 'segmentId' | 'quote'> & Partial<SegmentComment>;
  save: (written: Pick<SegmentComment, 'text' | 'forClient'>) => Promise<unknown>;
  onClose: () => void;
}

function CommentForm({ comment, save, onClose }: CommentFormProps) {
  const [text, setText] = useState(comment.text ?? '');
  const [forClient, setForClient] = useState(comment.forClient ?? false);
  const field = useRef<HTMLTextAreaElement>(null);
  const isSaving = useRef(false);
  useEffect(() => {
    // After a menu has given the focus back to its button.
    const timer = setTimeout(() => field.current?.focus());
    field.current?.focus();
    return () => clearTimeout(timer);
  }, [comment.segmentId, comment.quote]);
  function close() {
    onClose();
    segmentEditor().editor.focus();
  }
  async function submit() {
    if (!text.trim() || isSaving.current) return;
    isSaving.current = true;
    await save({ text, forClient }).finally(() => (isSaving.current = false));
    close();
    await refresh();
  }
  function onKeyDown(event: KeyboardEvent) {
    if (event.key === 'Escape') close();
    else if (event.key === 'Enter' && !event.shiftKey && event.target === field.current) void submit();
    else return;
    event.preventDefault();
  }
  return (
    // As in a dialog, the keys of the grid rest here: Ctrl+Enter must not confirm a segment.
    <div role="dialog" aria-label={t('Comment')} className="revision-item comment-form" onKeyDown={onKeyDown}>
      <span className="finding-segment">{useSegmentNumber(comment.segmentId)}</span>
      <Quoted quote={comment.quote} />
      <textarea
        ref={field}
        rows={1}
        maxLength={10_000}
        aria-label={t('Comment')}
        value={text}
        onChange={(event) => setText(event.target.value)}
      />
      <label className="row nowrap">
        <input type="checkbox" checked={forClient} onChange={(event) => setForClient(event.target.checked)} />
        {t('For the client')}
      </label>
      <Button tone="primary" keys="Enter" disabled={!text.trim()} onClick={submit}>
        {t('Save')}
      </Button>
      <Button onClick={close}>{t('Cancel')}</Button>
    </div>
  );
}

function goToComment({ segmentId, quote }: SegmentComment): void {
  const segment = useTranslate.getState().segments.find(({ id }) => id === segmentId);
  goToSegment(segmentId, segment && quote ? { [quote.side]: findQuote(segment[quote.side], quote) } : {});
}

function CommentRow({ comment, isCurrent }: { comment: SegmentComment; isCurrent: boolean }) {
  const { id: commentId, text, quote, author, at, resolved, forClient } = comment;
  const [isEditing, setEditing] = useState(false);
  const number = useSegmentNumber(comment.segmentId);
  if (isEditing)
    return (
      <li>
        <CommentForm
          comment={comment}
          save={(written) => api.revision.changeComment({ commentId, ...written })}
          onClose={() => setEditing(false)}
        />
      </li>
    );
  return (
    <li className={`revision-item ${resolved ? 'muted' : ''}`} aria-current={isCurrent}>
      <button className="finding spacer" onClick={() => goToComment(comment)}>
        <span className="finding-segment">{number}</span>
        <span className="comment-text">
          <Quoted quote={quote} /> {text}
        </span>
      </button>
      {forClient && <span className="badge nowrap">{t('For the client')}</span>}
      {resolved && <span className="badge nowrap">{t('Resolved')}</span>}
      <span className="revision-by">{[author, formatTime(at)].filter(Boolean).join(' · ')}</span>
      <IconButton
        icon={resolved ? RotateCcw : Check}
        label={resolved ? t('Open the comment again') : t('Resolve the comment')}
        onClick={() => api.revision.changeComment({ commentId, resolved: !resolved }).then(refresh)}
      />
      <IconButton icon={Pencil} label={t('Edit the comment')} onClick={() => setEditing(true)} />
      <IconButton
        icon={Trash2}
        label={t('Delete the comment')}
        onClick={() => api.revision.removeComment({ commentId }).then(announce)}
      />
    </li>
  );
}

export function CommentList() {
  const { data: comments = [], refetch } = useComments();
  const active = useActiveSegment();
  const writing = useRevision((state) => state.writing);
  const list = useRef<HTMLUListElement>(null);
  useRefetchOn(`${active.id} ${active.comments}`, refetch);
  useEffect(() => {
    list.current?.querySelector('[aria-current=true]')?.scrollIntoView({ block: 'nearest' });
  }, [active.id, comments.length]);
  return (
    <>
      <div className="dock-scroll">
        {comments.length === 0 && !writing && (
          <p className="side-note">{t('Comment on a segment, or select some words first.')}</p>
        )}
        <ul ref={list} aria-label={t('Comments')}>
          {comments.map((comment) => (
            <CommentRow key={comment.id} comment={comment} isCurrent={comment.segmentId === active.id} />
          ))}
        </ul>
      </div>
      {writing ? (
        <CommentForm
          comment={writing}
          save={(written) => api.revision.addComment({ ...writing, ...written })}
          onClose={() => useRevision.setState({ writing: undefined })}
        />
      ) : (
        <div className="dock-foot row">
          <span className="spacer" />
          <Button tone="quiet" keys={keysFor('addComment')} onClick={startComment}>
            {t('Add a comment')}
          </Button>
        </div>
      )}
    </>
  );
}
