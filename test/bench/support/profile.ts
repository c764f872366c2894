import { basename } from 'node:path';
import { printTable } from './report';

const ROWS = 30;

/** Summarises a V8 CPU profile by function: its own time, and its time with all that it calls. */
export function printProfile(title, { nodes, samples, startTime, endTime }) {
  const sampleTime = (endTime - startTime) / 1000 / samples.length;
  const byId = new Map(nodes.map((node) => [node.id, node]));
  const functions = new Map();
  const callers = [];

  function timeUnder({ callFrame: { functionName, url, lineNumber }, hitCount = 0, children = [] }) {
    if (functionName === '(idle)') return 0;
    const name = `${functionName || '(anonymous)'}${url && ` ${basename(url).replace(/-[\w-]{8}\.js$/, '')}:${lineNumber + 1}`}`;
    if (!functions.has(name)) functions.set(name, { name, own: 0, total: 0 });
    const times = functions.get(name);
    callers.push(name);
    const total = children.reduce((time, id) => time + timeUnder(byId.get(id)), hitCount * sampleTime);
    callers.pop();
    times.own += hitCount * sampleTime;
    if (!callers.includes(name)) times.total += total;
    return total;
  }

  timeUnder(nodes[0]);
  const [own, total] = ['own', 'total'].map((key) => [...functions.values()].sort((a, b) => b[key] - a[key]));
  printTable(
    title,
    own.slice(0, ROWS).map((times, rank) => ({
      Function: times.name,
      'Own ms': times.own,
      'Function, with its callees': total[rank].name,
      ms: total[rank].total,
    })),
  );
}
