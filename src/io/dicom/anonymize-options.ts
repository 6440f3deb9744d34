import { describeValue, TautlineError } from '../../mesh/errors.js';
import type { AnonymizeDicomOptions } from './types.js';

const LONGEST_SHIFT = 36_500;

function refuseOption(message: string): never {
  throw new TautlineError('BAD_ARGUMENT', message);
}

export function checkAnonymizing({ key, dates, patientName }: Partial<AnonymizeDicomOptions>): void {
  if (typeof key !== 'string' || key === '')
    refuseOption('key must be a secret text, the same for all files that belong together');
  const isShift = Number.isInteger(dates) && dates !== 0 && Math.abs(dates as number) <= LONGEST_SHIFT;
  if (dates !== undefined && dates !== 'keep' && !isShift) {
    const shift = `a whole number of days other than 0, up to ${LONGEST_SHIFT} either way`;
    refuseOption(`dates are kept with 'keep', or shifted by ${shift}, not ${describeValue(dates)}`);
  }
  if (patientName !== undefined && !(typeof patientName === 'string' && /^[^\\\p{Cc}]{0,64}$/u.test(patientName)))
    refuseOption("the patient's new name must be one line of up to 64 characters, with no backslash");
}
