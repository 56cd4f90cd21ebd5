// The resident memory of a process, with all its workers. Only Linux reports its peak.

import fs from 'node:fs';

const IS_KNOWN = process.platform === 'linux';

/** In bytes, since the process began or was last reset. */
export function peakMemory(pid) {
  if (!IS_KNOWN) return NaN;
  const status = fs.readFileSync(`/proc/${pid}/status`, 'utf8');
  return /VmHWM:\s*(\d+) kB/.exec(status)[1] * 1024;
}

/** Lowers the peak to what the process holds now, and returns that. */
export function resetPeakMemory(pid) {
  if (IS_KNOWN) fs.writeFileSync(`/proc/${pid}/clear_refs`, '5');
  return peakMemory(pid);
}
