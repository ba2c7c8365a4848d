import type { SettingInfo } from '../describe/fields.js';
import { toRawEntry } from '../describe/values-by-key.js';
import type { Candidate } from '../resolver/model.js';
import { getOrigin } from '../resolver/origins.js';

/** The source that a store is read as. */
export const STORE = 'sdk';

/** Returns the key and the raw value that a store reads back as a candidate's value, if there are any. */
export const toStoredEntry = (info: SettingInfo, candidate: Candidate): [string, unknown] | undefined =>
  toRawEntry({ info, value: candidate.value, origin: getOrigin(candidate) }, STORE);
