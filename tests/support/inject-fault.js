// Preloaded into the command line with --import. FAULT="fsyncSync 1 ENOSPC" makes that call fail;
// "kill" in place of the code ends the process there, and "touch" has another program write first.
import fs from 'node:fs';

const [name, occurrence, fault] = process.env.FAULT.split(' ');
const original = fs[name];
let calls = 0;

fs[name] = (...args) => {
  if (++calls !== Number(occurrence)) return original(...args);
  if (fault === 'kill') process.kill(process.pid, 'SIGKILL');
  if (fault !== 'touch') throw Object.assign(new Error(fault), { code: fault });
  fs.appendFileSync(process.env.VICTIM, '% theirs\n');
  return original(...args);
};
