// Loaded before a measured Node program. At exit it writes the peak resident memory, in bytes, to descriptor 3.
const { existsSync, readFileSync, writeSync } = process.getBuiltinModule('node:fs');

process.on('exit', () => {
  // On Linux, maxRSS starts from that of the parent.
  const status = existsSync('/proc/self/status') ? readFileSync('/proc/self/status', 'utf8') : '';
  writeSync(3, String(1024 * (/VmHWM:\s*(\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS)));
});
