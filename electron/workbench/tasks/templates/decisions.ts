import type { TemplateDecision } from '../../../../shared/api/templates.ts';
import type { Action } from '../../../../shared/history.ts';
import { msg, UserError } from '../../../../shared/message.ts';
import { SLOT, type TemplateText } from '../../../../shared/templates.ts';
import { detectLanguage } from '../../../engine/languages/index.ts';
import { countFixedLetters, slotsOf } from '../../../engine/templates/pattern.ts';
import { ensureTemplate, setTemplateStatus } from '../../models/templates/template-rows.ts';
import type { Db } from '../../store/db.ts';
import { undoable } from '../../store/history/actions.ts';
import { write } from '../../store/write.ts';

function refuseUnusable({ source, target }: TemplateText): void {
  if (countFixedLetters(source) === 0 || !target)
    throw new UserError(msg('A template needs words on both sides.'));
  const broken = /[<＜][$#＄＃][^>＞]{0,3}[>＞]?/.exec(`${source} ${target}`.replace(SLOT, ''))?.[0];
  if (broken)
    throw new UserError(
      msg('{slot} is no slot. Write <$1> for a term and <#2> for a number.', { slot: broken }),
    );
  const [inSource, inTarget] = [slotsOf(source), slotsOf(target)];
  const twice = inSource.find((slot, i) => inSource.indexOf(slot) < i);
  if (twice)
    throw new UserError(msg('The source has {slot} twice. Give each slot its own number.', { slot: twice }));
  const lone = [...inSource, ...inTarget].find(
    (slot) => !inSource.includes(slot) || !inTarget.includes(slot),
  );
  if (lone) throw new UserError(msg('{slot} must be on both sides.', { slot: lone }));
}

/** Accepts, rejects, corrects or adds a template. A rejected one stays rejected, however often it is mined again. */
export function decideTemplate(db: Db, { status, corrects, ...decision }: TemplateDecision): Action {
  const text = { source: decision.source.trim(), target: decision.target.trim() };
  if (status === 'approved') refuseUnusable(text);
  const lang = decision.lang ?? detectLanguage(text.source);
  const label =
    status === 'approved'
      ? msg('Accepted {source} → {target}', text)
      : msg('Rejected {source} → {target}', text);
  return write(db, () => {
    // The rows are made outside the undoable step, so that undo keeps what has been counted on them since.
    const id = ensureTemplate(db, lang, text);
    const correctedId = corrects && ensureTemplate(db, lang, corrects);
    return undoable(db, { scope: 'memory', label, tables: ['templates'] }, () => {
      if (correctedId && correctedId !== id) setTemplateStatus(db, correctedId, corrects, 'rejected');
      setTemplateStatus(db, id, text, status);
    });
  });
}
