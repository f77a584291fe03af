import { Command, InvalidArgumentError, Option } from 'commander';
import { msg, UserError } from '../../../shared/message.ts';
import { settingsSchema } from '../../../shared/settings.ts';
import { TEMPLATE_METHODS, type TemplateMethod } from '../../../shared/templates.ts';
import { guessLanguage } from '../../workbench/data/lexicon/term-language.ts';
import { analyseDocument } from '../../workbench/tasks/drafts/analysis.ts';
import { searchUnits } from '../../workbench/assist/concordance/concordance.ts';
import { findMatches } from '../../workbench/assist/matches/matches.ts';
import { pretranslate } from '../../workbench/tasks/drafts/pretranslate.ts';
import { getSettings } from '../../workbench/store/settings.ts';
import { listTemplates } from '../../workbench/models/templates/list-templates.ts';
import { inWorkspace } from '../base/command.ts';
import { printJson, standardInputLines } from '../base/io.ts';

function parseThreshold(text: string): number {
  const threshold = settingsSchema.shape.matchThreshold.safeParse(Number(text)).data;
  if (threshold === undefined) throw new InvalidArgumentError('Give a whole number from 50 to 100.');
  return threshold;
}

function parseDocumentId(text: string): number {
  if (!/^\d+$/.test(text)) throw new UserError(msg('There is no document {id}.', { id: text }));
  return Number(text);
}

const searchCommand = new Command('search')
  .description('list the units that hold some words of either language, newest first')
  .argument('<words>')
  .action(
    inWorkspace(({ db, args: [query], options }) => {
      for (let before: number | null | undefined; before !== null;) {
        const page = searchUnits(db, { query, lang: options.sourceLang, before });
        for (const { source, target, origin, doubtful } of page.units)
          printJson({ source, target, origin, doubtful });
        before = page.next;
      }
    }),
  );

const templatesCommand = new Command('templates')
  .description('list the templates, the commonest first')
  .action(
    inWorkspace(({ db, options }) => {
      const { templates } = listTemplates(db, {
        lang: options.sourceLang,
        query: '',
        limit: Number.MAX_SAFE_INTEGER,
      });
      for (const { source, target, kind, status, uses, dice } of templates)
        printJson({ source, target, kind, status, uses, dice });
    }),
  );

const analyseCommand = new Command('analyse')
  .description("count a document's characters by match band")
  .argument('<id>')
  .action(
    inWorkspace(({ db, job, args: [id] }) =>
      analyseDocument(db, job, parseDocumentId(id)).forEach(printJson),
    ),
  );

const pretranslateCommand = new Command('pretranslate')
  .description("fill a document's empty segments with matches and assembled drafts")
  .argument('<id>')
  .option('--no-assemble', 'insert matches only')
  .action(
    inWorkspace<{ threshold?: number; assemble: boolean }>(({ db, job, args: [id], options }) => {
      const { threshold = getSettings(db).matchThreshold, assemble } = options;
      const { action, ...counts } = pretranslate(db, job, {
        documentId: parseDocumentId(id),
        threshold,
        assemble,
      });
      printJson(counts);
    }),
  );

export const matchCommand = new Command('match')
  .description('find memory matches for each source segment on standard input')
  .addCommand(searchCommand)
  .addCommand(templatesCommand)
  .addCommand(analyseCommand)
  .addCommand(pretranslateCommand)
  .option('--threshold <score>', "the lowest score to list (default: the workspace's)", parseThreshold)
  .addOption(
    new Option('--templates <method>', "which mined templates to use (default: the workspace's)").choices(
      TEMPLATE_METHODS,
    ),
  )
  .action(
    inWorkspace<{ threshold?: number; templates?: TemplateMethod }>(async ({ db, options }) => {
      const { threshold, templates: method } = options;
      for await (const { text: source } of standardInputLines(options.encoding)) {
        const lang = options.sourceLang ?? guessLanguage(db, source);
        const found = findMatches(db, { lang, source }, { threshold, method });
        printJson({
          source,
          matches: found
            .filter(({ kind }) => kind !== 'assembled')
            .map(({ kind, score, source, target, doubtful }) => ({
              kind,
              score,
              source,
              target,
              doubtful: doubtful || undefined,
            })),
          assembled: found.find(({ kind }) => kind === 'assembled')?.target,
        });
      }
    }),
  );
