// mtf-kit as a contender in a Node process of its own. Takes turns as JSON lines on standard input.
import { createInterface } from 'node:readline';
import type { Turn } from './contender.js';
import { takeTurn } from './workloads.js';

console.log(JSON.stringify(process.versions.node));
for await (const line of createInterface({ input: process.stdin })) {
  console.log(JSON.stringify(takeTurn(JSON.parse(line) as Turn)));
}
