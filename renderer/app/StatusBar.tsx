import { CircleAlert, X } from 'lucide-react';
import type { JobStatus } from '../../shared/jobs.ts';
import { RemoteMark } from '../model/RemoteMark.tsx';
import { TeamMark } from '../team/TeamMark.tsx';
import { Button, IconButton } from '../ui/Button.tsx';
import { api } from '../services/api.ts';
import { say, t } from '../services/i18n.ts';
import { useJobs } from '../services/jobs.ts';
import { dismissNotice, type Notice, useNotices } from '../services/notices.ts';

function JobProgress({ job: { id, title, state, progress }, others }: { job: JobStatus; others: number }) {
  const step = state === 'cancelling' ? t('Cancelling…') : progress && say(progress.step);
  return (
    <div className="job">
      <span className="truncate">
        {say(title)}
        {step && <span className="muted"> · {step}</span>}
        {others > 0 && <span className="muted"> · {t('{count} more waiting', { count: others })}</span>}
      </span>
      <progress aria-label={say(title)} value={state === 'running' ? progress?.fraction : undefined} />
      <Button disabled={state === 'cancelling'} onClick={() => api.jobs.cancel({ jobId: id })}>
        {t('Cancel')}
      </Button>
    </div>
  );
}

function NoticeText({ notice: { id, text, action } }: { notice: Notice }) {
  const act = () => {
    dismissNotice(id);
    return action?.run();
  };
  return (
    <>
      <span className="notice-text">{text}</span>
      {action && <Button onClick={act}>{action.label}</Button>}
    </>
  );
}

/** Failures take a row of their own above the notices and jobs, and cover nothing. */
export function StatusBar() {
  const { jobs } = useJobs();
  const { notices } = useNotices();
  const info = notices.find(({ tone }) => tone === 'info');
  return (
    <footer className="status-bar">
      {/* aria-live keeps the failures audible and clickable while a dialog is open. */}
      <div className="failures" aria-live="assertive">
        {notices
          .filter(({ tone }) => tone === 'error')
          .map((notice) => (
            <div key={notice.id} className="failure" role="alert">
              <CircleAlert aria-hidden />
              <NoticeText notice={notice} />
              <IconButton icon={X} label={t('Dismiss')} onClick={() => dismissNotice(notice.id)} />
            </div>
          ))}
      </div>
      <div className="notice" role="status">
        {info && <NoticeText notice={info} />}
      </div>
      <RemoteMark />
      <TeamMark />
      {jobs.length > 0 && <JobProgress job={jobs[0]} others={jobs.length - 1} />}
    </footer>
  );
}
