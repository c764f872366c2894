// A script, because setting a variable in an npm command differs from shell to shell.
import { spawnSync } from 'node:child_process';

const command = 'npx vitest run --project unit --reporter verbose test/simulator/long-flight.test.ts';
const env = { FLIGHT_MINUTES: '60', ...process.env };
process.exit(spawnSync(command, { shell: true, stdio: 'inherit', env }).status ?? 1);
