import { t } from '../../services/i18n.ts';

/** Appears only if the wait lasts, as it does while the dictionaries load. */
export const Waiting = () => <p className="side-note waiting">{t('Reading the segment…')}</p>;
