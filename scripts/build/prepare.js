// npm runs `prepare` twice for a git install, which has to build, and pnpm runs it in a checkout, which need not.
import { existsSync } from 'node:fs';

if (!existsSync('node_modules/.pnpm') && !existsSync('dist')) await import('./build.js');
