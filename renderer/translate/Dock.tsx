import { ChevronDown, ChevronUp } from 'lucide-react';
import { useEffect, useRef } from 'react';
import { stripTags } from '../../shared/markup.ts';
import { useCommands } from '../services/commands.ts';
import { say, t } from '../services/i18n.ts';
import { keyed } from '../services/keyed-commands.ts';
import { ConcordancePanel } from '../memory/ConcordancePanel.tsx';
import { Button, IconButton } from '../ui/Button.tsx';
import { ChecksPanel } from './checks/ChecksPanel.tsx';
import { FixButton, goToFinding, goToNextFinding, SeverityIcon } from './checks/FindingList.tsx';
import { fixHere } from './checks/fixes.ts';
import { saveReport } from './checks/save-report.ts';
import { selectedWords } from './editor/go-to.ts';
import { segmentEditor } from './editor/segment-editor.ts';
import { PartsPanel } from './parts/PartsPanel.tsx';
import { RevisionCount, RevisionPanel } from './revision/RevisionPanel.tsx';
import { type DockTab, searchConcordance, showDock, useDock } from './state/dock.ts';
import { isPremature, openFindings, useCheckReport, useFindingsOf, useLiveChecks } from './state/findings.ts';
import { useActiveSegment, useDocument } from './state/store.ts';
import './dock.css';

function Concordance() {
  const { id, lang } = useDocument();
  const { query, count } = useDock((state) => state.concordance);
  const panel = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (!query) panel.current!.querySelector('input')?.focus();
  }, [query, count]);
  return (
    <div ref={panel} className="dock-fill">
      <ConcordancePanel key={count} query={query} lang={lang} documentId={id} />
    </div>
  );
}

/** The first finding of the active segment, so that the folded panel still tells what is wrong. */
function ActiveFinding() {
  const finding = useFindingsOf(useActiveSegment(), true).at(0);
  if (!finding) return <span className="spacer" />;
  return (
    <>
      <button className="finding spacer" onClick={() => goToFinding(finding)}>
        <SeverityIcon severity={finding.severity} />
        <span className="truncate">{say(finding.message)}</span>
      </button>
      <FixButton finding={finding} />
    </>
  );
}

function fold(): void {
  showDock(undefined);
  segmentEditor().editor.focus();
}

function searchSelection(): void {
  const { source, target } = selectedWords();
  searchConcordance(stripTags(target || source).slice(0, 1000));
}

/** The panel under the grid, for what concerns the whole document. */
export function Dock() {
  const tab = useDock((state) => state.tab);
  const findings = openFindings(useCheckReport());
  const { id: documentId } = useDocument();
  useLiveChecks();
  const toggle = (id: DockTab) => () => (tab === id ? fold() : showDock(id));
  const checks = keyed('checks', toggle('checks'));
  const parts = keyed('parts', toggle('parts'));
  const concordance = keyed('concordance', searchSelection);
  const revision = keyed('revision', toggle('revision'));
  useCommands([
    revision,
    checks,
    parts,
    concordance,
    keyed('nextFinding', () => goToNextFinding(findings, 1)),
    keyed('previousFinding', () => goToNextFinding(findings, -1)),
    keyed('fix', () => fixHere(findings)),
    { title: t('Save a report'), run: () => saveReport(documentId) },
  ]);
  const active = useActiveSegment();
  const hasErrors = findings.some(
    (each) => each.severity === 'error' && each.rule !== 'empty' && !isPremature(each, active),
  );

  return (
    <section className="dock" aria-label={t('Checks, parts and concordance')}>
      <div className="dock-head">
        {Object.entries({ checks, parts, concordance, revision }).map(([id, { title, keys }]) => (
          <Button key={id} tone="quiet" aria-pressed={tab === id} keys={keys} onClick={toggle(id as DockTab)}>
            {title}
            {id === 'revision' && <RevisionCount />}
            {id === 'checks' && findings.length > 0 && (
              <span className={hasErrors ? 'badge danger' : 'badge'}>{findings.length}</span>
            )}
          </Button>
        ))}
        {tab === 'checks' ? <span className="spacer" /> : <ActiveFinding />}
        <IconButton
          icon={tab ? ChevronDown : ChevronUp}
          label={tab ? t('Fold the panel') : t('Unfold the panel')}
          onClick={tab ? fold : checks.run}
        />
      </div>
      {tab && (
        <div
          className="dock-body"
          onKeyDown={({ key, defaultPrevented }) => key === 'Escape' && !defaultPrevented && fold()}
        >
          {tab === 'checks' && <ChecksPanel />}
          {tab === 'parts' && <PartsPanel />}
          {tab === 'concordance' && <Concordance />}
          {tab === 'revision' && <RevisionPanel />}
        </div>
      )}
    </section>
  );
}
