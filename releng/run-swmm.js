// Runs a SWMM model for the tests, and prints the last reported head at each node and flow in each link.
// Usage: node run-swmm.js ENGINE_FOLDER MODEL.inp REPORT.rpt
// The report rounds flows to two decimals, so these figures come from the binary output.
'use strict';
const fs = require('fs');
const [engineFolder, model, report] = process.argv.slice(2);

const NODE_HEAD = 1;
const LINK_FLOW = 0;
const CLOSING_BYTES = 24;

function printLastPeriod(out) {
  const int = at => out.readInt32LE(at);
  const [catchments, nodes, links, pollutants] = [12, 16, 20, 24].map(int);
  const closing = out.length - CLOSING_BYTES;
  const [namesAt, , resultsAt, periods] = [0, 4, 8, 12].map(offset => int(closing + offset));
  const names = [];
  for (let at = namesAt; names.length < catchments + nodes + links; at += 4 + int(at)) {
    names.push(out.toString('utf8', at + 4, at + 4 + int(at)));
  }
  names.splice(0, catchments);
  // A period is its date, then eight figures a catchment, six a node and five a link, then the totals.
  let at = closing - (closing - resultsAt) / periods + 8 + 4 * catchments * (8 + pollutants);
  names.forEach((name, index) => {
    const isNode = index < nodes;
    console.log(isNode ? 'head' : 'flow', name, out.readFloatLE(at + 4 * (isNode ? NODE_HEAD : LINK_FLOW)));
    at += 4 * ((isNode ? 6 : 5) + pollutants);
  });
}

async function main() {
  globalThis.window = {}; // The engine is built for browsers.
  const load = require(require.resolve('@fileops/swmm-wasm-web', { paths: [engineFolder] }));
  const swmm = await load({ noInitialRun: true, print: () => {} });
  const files = ['/model.inp', '/model.rpt', '/model.out'];
  swmm.FS.writeFile(files[0], fs.readFileSync(model));
  const error = swmm.ccall('swmm_run', 'number', files.map(() => 'string'), files);
  fs.writeFileSync(report, swmm.FS.readFile(files[1]));
  if (error) {
    process.exitCode = 1;
  } else {
    printLastPeriod(Buffer.from(swmm.FS.readFile(files[2])));
  }
}

main();
