import { JapaneseDictionary } from '../language-data/JapaneseDictionary.tsx';
import { t } from '../services/i18n.ts';
import { DocumentsHome } from './documents/DocumentsHome.tsx';
import { Dock } from './Dock.tsx';
import { DocumentToolbar } from './DocumentToolbar.tsx';
import { DrawingsPane } from './drawings/DrawingsPane.tsx';
import { FilterBar } from './filter/FilterBar.tsx';
import { FindBar } from './find/FindBar.tsx';
import { SegmentGrid } from './grid/SegmentGrid.tsx';
import { SelectionBar } from './grid/SelectionBar.tsx';
import { ModelPanel } from './model/ModelPanel.tsx';
import { MatchesPanel } from './panels/MatchesPanel.tsx';
import { TermsPanel } from './panels/TermsPanel.tsx';
import { RevisionDialogs } from './revision/RevisionDialogs.tsx';
import { SaveFailure } from './SaveFailure.tsx';
import { ScanStrip } from './scans/ScanStrip.tsx';
import { useTranslate } from './state/store.ts';
import { TwoTexts } from './TwoTexts.tsx';
import './panels/panels.css';
import './translate.css';

export function TranslateScreen() {
  const documentId = useTranslate(({ document }) => document?.id);
  const isJapanese = useTranslate(({ document }) => document?.lang === 'ja');
  if (documentId === undefined) return <DocumentsHome />;
  return (
    <>
      <DocumentToolbar />
      <SaveFailure />
      {isJapanese && <JapaneseDictionary canDecline />}
      <TwoTexts />
      <RevisionDialogs />
      <div key={documentId} className="translate-body">
        <div className="translate-main">
          <FilterBar />
          <FindBar />
          <SegmentGrid />
          <ScanStrip />
          <SelectionBar />
          <Dock />
        </div>
        <aside className="side-panel" aria-label={t('Help for this segment')}>
          <DrawingsPane />
          <ModelPanel />
          <MatchesPanel />
          <TermsPanel />
        </aside>
      </div>
    </>
  );
}
