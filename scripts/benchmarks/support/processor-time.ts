/**
 * Starts a clock of this process's processor time, in seconds. The system's share is included,
 * since the kernel only estimates the split, and may give a short run no user time at all.
 */
export function processorClock(): () => number {
  const before = process.cpuUsage();
  return () => {
    const { user, system } = process.cpuUsage(before);
    return (user + system) / 1e6;
  };
}
