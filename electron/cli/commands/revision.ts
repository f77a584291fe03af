import { Command, InvalidArgumentError } from 'commander';
import type { Segment } from '../../../shared/documents.ts';
import { formatMessage, msg, UserError } from '../../../shared/message.ts';
import { isStraightforward, type Quote } from '../../../shared/revision.ts';
import { listComments } from '../../workbench/data/documents/comments.ts';
import { getDocument } from '../../workbench/data/documents/documents.ts';
import { listSegments } from '../../workbench/data/documents/segments.ts';
import { listVersions } from '../../workbench/data/documents/versions.ts';
import type { Db } from '../../workbench/store/db.ts';
import { addComment, changeComment } from '../../workbench/tasks/revision/comments.ts';
import { decideEdits, listReturnedEdits } from '../../workbench/tasks/revision/returned-edits.ts';
import { correctSource } from '../../workbench/tasks/revision/source-notes.ts';
import { markRevised, restoreVersion } from '../../workbench/tasks/revision/status.ts';
import { takeBackTable } from '../../workbench/tasks/revision/take-back-table.ts';
import { inWorkspace } from '../base/command.ts';
import { inputFile, printJson } from '../base/io.ts';

export const revisionCommand = new Command('revision').description(
  "comments, versions, the revised status, and a reviser's bilingual table",
);

function toNumber(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError(`"${text}" is not a number.`);
  return Number(text);
}

/** Segments go by their numbers on the screen. */
function openDocument(db: Db, id: string) {
  const documentId = getDocument(db, toNumber(id)).id;
  const segments = listSegments(db, documentId);
  const numbers = new Map(segments.map((segment, i) => [segment.id, i + 1]));
  return {
    documentId,
    segments,
    numbered: <T extends { segmentId: number }>({ segmentId, ...rest }: T) => ({
      segment: numbers.get(segmentId),
      ...rest,
    }),
    segmentAt: (number: string): Segment => {
      const segment = segments[toNumber(number) - 1] as Segment | undefined;
      if (!segment) throw new UserError(msg('This document has no segment {number}.', { number }));
      return segment;
    },
  };
}

type Opened<Options> = ReturnType<typeof openDocument> & { db: Db; args: string[]; options: Options };

function onDocument<Options = object>(
  usage: string,
  description: string,
  action: (run: Opened<Options>) => void,
) {
  return revisionCommand
    .command(usage)
    .description(description)
    .action(
      inWorkspace<Options>(({ db, args: [id, ...args], options }) =>
        action({ ...openDocument(db, id), db, args, options }),
      ),
    );
}

function quoteIn(segment: Segment, text: string): Quote {
  const side = (['source', 'target'] as const).find((each) => segment[each].includes(text));
  if (!side) throw new UserError(msg('This segment does not contain “{text}”.', { text }));
  return { side, text, start: segment[side].indexOf(text) };
}

revisionCommand
  .command('import <file>')
  .description('bring in the edits and comments of a bilingual Word table')
  .option('--document <id>', "refuse a table that is not this document's", toNumber)
  .action(
    inWorkspace<{ document?: number }>(async ({ db, args: [path], options }) => {
      const { notes, ...taken } = await takeBackTable(db, inputFile(path), options.document);
      printJson(taken);
      for (const note of notes) console.error(`duiyi: ${formatMessage(note)}`);
    }),
  );

onDocument('edits <document>', 'list the edits that wait for a decision', ({ db, documentId, numbered }) => {
  for (const edit of listReturnedEdits(db, documentId))
    printJson({ ...edit, changes: edit.changes.map(numbered) });
});

for (const [name, decision, description] of [
  ['accept', 'accepted', 'accept these edits, or all that are neither locked nor in conflict'],
  ['refuse', 'refused', 'refuse these edits, or all'],
] as const)
  onDocument(`${name} <document> [edits...]`, description, ({ db, documentId, args }) => {
    const all = listReturnedEdits(db, documentId).filter(
      (edit) => name === 'refuse' || isStraightforward(edit),
    );
    const ids = args.length > 0 ? args.map(toNumber) : all.map(({ id }) => id);
    if (ids.length > 0) decideEdits(db, documentId, ids, decision);
    printJson({ [decision]: ids.length });
  });

onDocument('comments <document>', 'list the comments', ({ db, documentId, numbered }) => {
  for (const comment of listComments(db, documentId)) printJson(numbered(comment));
});

onDocument<{ on?: string; forClient?: boolean }>(
  'comment <document> <segment> <text>',
  'comment on a segment',
  ({ db, segmentAt, args: [number, text], options: { on, forClient } }) => {
    if (!text.trim()) throw new UserError(msg('A comment cannot be empty.'));
    const segment = segmentAt(number);
    printJson({
      id: addComment(db, segment.id, { text, forClient, quote: on ? quoteIn(segment, on) : null }),
    });
  },
)
  .option('--on <words>', 'the words of the source or the English that it is about')
  .option('--for-client', 'put it in the notes for the client');

revisionCommand
  .command('resolve')
  .description('mark a comment as resolved')
  .argument('<comment>', 'its id', toNumber)
  .action(
    inWorkspace(({ db, args }) => {
      changeComment(db, Number(args[0]), { resolved: true });
      printJson({ resolved: Number(args[0]) });
    }),
  );

onDocument<{ clear?: boolean }>(
  'mark <document> [segments...]',
  'mark these confirmed segments, or all, as revised',
  ({ db, documentId, segments, segmentAt, args, options }) => {
    const chosen = args.length > 0 ? args.map(segmentAt) : segments;
    markRevised(
      db,
      chosen.map(({ id }) => id),
      !options.clear,
    );
    printJson({ revised: listSegments(db, documentId).filter(({ revised }) => revised).length });
  },
).option('--clear', 'take the mark away');

onDocument(
  'versions <document> <segment>',
  "list a segment's versions, newest first",
  ({ db, segmentAt, args }) => {
    for (const version of listVersions(db, segmentAt(args[0]).id)) printJson(version);
  },
);

onDocument(
  'restore <document> <segment> <version>',
  'go back to an earlier version',
  ({ db, segmentAt, args }) => {
    restoreVersion(db, segmentAt(args[0]).id, toNumber(args[1]));
    printJson({ restored: Number(args[1]) });
  },
);

onDocument<{ note?: string }>(
  'correct <document> <segment> <source>',
  "correct a segment's source, keeping the original",
  ({ db, segmentAt, args: [number, source], options: { note } }) => {
    correctSource(db, { segmentId: segmentAt(number).id, source, note });
    printJson({ corrected: Number(number) });
  },
).option('--note <text>', 'a note for the client');
