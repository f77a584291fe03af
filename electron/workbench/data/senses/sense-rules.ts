import * as z from 'zod';
import { SENSE_RULES, type SenseRules } from '../../../../shared/senses.ts';
import type { Db } from '../../store/db.ts';
import { readSetting, writeSetting } from '../../store/settings.ts';

export const getSenseRules = (db: Db) => readSetting(db, 'senseRules', z.enum(SENSE_RULES)) ?? 'checked';
export const setSenseRules = (db: Db, rules: SenseRules) => writeSetting(db, 'senseRules', rules);
