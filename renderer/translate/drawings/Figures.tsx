import { ChevronLeft, ChevronRight, RotateCw, ZoomIn, ZoomOut } from 'lucide-react';
import { useState } from 'react';
import { api } from '../../services/api.ts';
import { type Command, useCommands } from '../../services/commands.ts';
import { t } from '../../services/i18n.ts';
import { keyed } from '../../services/keyed-commands.ts';
import { refresh } from '../../services/queries.ts';
import { Button, IconButton } from '../../ui/Button.tsx';
import { confirmFirst } from '../../ui/confirm.tsx';
import { Select } from '../../ui/Field.tsx';
import { Menu } from '../../ui/Menu.tsx';
import { NameDialog } from '../../ui/NameDialog.tsx';
import { FigureView, FITTED, type Look, ZOOM_STEP, zoomed } from './FigureView.tsx';
import { findFigure, type View } from './views.ts';

const labelOf = ({ name, page }: View) => (name ? `FIG. ${name}` : t('Page {page}', { page }));

async function detach({ id, name }: View['file']): Promise<void> {
  const text = t('{file} will be taken off this document. The file itself stays where it is.', {
    file: name,
  });
  if (!(await confirmFirst({ title: t('Remove these drawings'), text, label: t('Remove') }))) return;
  await api.pictures.detach({ fileId: id });
  await refresh();
}

interface FiguresProps {
  views: View[];
  /** The figures that the text is about. */
  named: string[];
  attach: Command;
}

export function Figures({ views, named, attach }: FiguresProps) {
  // A choice holds until the text goes on to other figures.
  const about = named.join();
  const [chosen, setChosen] = useState({ about, key: '' });
  if (chosen.about !== about) setChosen({ about, key: '' });
  const [looks, setLooks] = useState<Record<string, Look>>({});
  const [isNaming, setNaming] = useState(false);

  const found = named.map((name) => ({ name, view: findFigure(views, name) }));
  const view =
    views.find(({ key }) => key === chosen.key) ?? found.find((each) => each.view)?.view ?? views[0];
  const { file, page } = view;
  const look = looks[view.key] ?? FITTED;
  const setLook = (next: Look) => setLooks({ ...looks, [view.key]: next });
  const choose = (key: string) => setChosen({ about, key });
  const step = (by: number) => () => choose(views.at((views.indexOf(view) + by) % views.length)!.key);
  const turned = { ...FITTED, turns: look.turns + 1 };

  const [previous, next, ...viewing] = [
    { icon: ChevronLeft, ...keyed('previousFigure', step(-1)) },
    { icon: ChevronRight, ...keyed('nextFigure', step(1)) },
    { icon: ZoomOut, ...keyed('zoomOut', () => setLook(zoomed(look, 1 / ZOOM_STEP))) },
    { icon: ZoomIn, ...keyed('zoomIn', () => setLook(zoomed(look, ZOOM_STEP))) },
    { icon: RotateCw, ...keyed('rotate', () => setLook(turned)) },
  ];
  const more: Command[] = [
    { title: t('Fit the figure'), run: () => setLook({ ...FITTED, turns: look.turns }) },
    { title: t('Number the figures on this page'), run: () => setNaming(true) },
    { title: t('Remove these drawings'), disabled: !file.isAttached, run: () => detach(file) },
  ];
  useCommands([previous, next, ...viewing, ...more]);
  const button = ({ icon, title, keys, run }: typeof next) => (
    <IconButton key={title} icon={icon} label={title} keys={keys} onClick={run} />
  );
  const hasFiles = views.some((other) => other.file !== file);
  const options = views.map(
    (each) => [each.key, labelOf(each) + (hasFiles ? ` · ${each.file.name}` : '')] as const,
  );
  const onPage = views.filter((other) => other.file === file && other.page === page);

  return (
    <>
      <div className="figure-tools">
        {button(previous)}
        <Select
          aria-label={t('Figure')}
          value={view.key}
          options={Object.fromEntries(options)}
          onChange={choose}
        />
        {button(next)}
        <span className="spacer" />
        {viewing.map(button)}
        <Menu label={t('More')} items={[attach, ...more]} />
      </div>
      <FigureView view={view} label={labelOf(view)} look={look} onLook={setLook} />
      {found.some((each) => each.view !== view || !view.name) && (
        <div className="figure-tools">
          <span className="muted nowrap">{t('The text names')}</span>
          {found.map(({ name, view: own }) => (
            <Button
              key={name}
              tone="quiet"
              disabled={!own}
              aria-pressed={own === view}
              onClick={() => choose(own!.key)}
            >
              FIG. {name}
            </Button>
          ))}
        </div>
      )}
      {isNaming && (
        <NameDialog
          title={t('Number the figures on this page')}
          hint={t('Such as: 3, 4A')}
          initial={onPage.map(({ name }) => name).join(', ')}
          save={(names) => api.pictures.nameFigures({ fileId: file.id, page, names }).then(refresh)}
          onClose={() => setNaming(false)}
        />
      )}
    </>
  );
}
