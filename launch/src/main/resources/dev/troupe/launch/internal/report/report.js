"use strict";

// Names reach the page only through textContent and the canvas, never as HTML.
const data = JSON.parse(document.getElementById("data").textContent);
const COLOURS = ["#2a6fb0", "#e0822b", "#2f9469", "#c9485b", "#8062b8", "#b59a1e", "#2aa3b5", "#c765a8", "#7d5a43", "#66758a"];
const SCORES = { exf: "Expected Force", glr: "Gateway Local Rank", degree: "Degree" };

const byId = (id) => document.getElementById(id);
const say = (id, text) => { byId(id).textContent = text; };
const whole = (value) => value.toLocaleString("en-US");
const count = (value, one, many = one + "s") => `${whole(value)} ${value === 1 ? one : many}`;
const short = (name) => (name.length > 22 ? name.slice(0, 21) + "…" : name);
const digits = (value) => (value === null ? "∞" : value !== 0 && value < 1e-3 ? value.toExponential(3) : value.toPrecision(4));
const tick = (value) => (value !== 0 && value < 1e-3 ? value.toExponential(1) : value.toLocaleString("en-US", { notation: "compact", maximumSignificantDigits: 3 }));
const colour = (community) => COLOURS[Math.max(0, data.communities.largest.findIndex((c) => c.community === community)) % COLOURS.length];

function add(parent, tag, text = "") {
  const element = parent.appendChild(document.createElement(tag));
  element.textContent = text;
  return element;
}

function chart(id, options, describe) {
  const drawn = echarts.init(byId(id));
  drawn.setOption({
    animation: false,
    color: COLOURS,
    grid: { left: 54, right: 18, top: 28, bottom: 44 },
    tooltip: { confine: true, formatter: (point) => add(document.createDocumentFragment(), "div", describe(point)) },
    ...options,
  });
  window.addEventListener("resize", () => drawn.resize());
}

function axis(name, gap, more = {}) {
  return { name, nameLocation: "middle", nameGap: gap, splitNumber: 4, axisLabel: { formatter: tick, hideOverlap: true }, ...more };
}

// A column is its key, its heading and, if it holds numbers, how to print them.
function table(id, rows, columns) {
  const headings = add(add(byId(id), "thead"), "tr");
  const body = add(byId(id), "tbody");
  const fill = (sorted) => {
    body.replaceChildren();
    for (const row of sorted) {
      const line = add(body, "tr");
      for (const [key, , print] of columns) add(line, "td", print ? print(row[key]) : row[key]).className = print ? "number" : "";
    }
  };
  for (const [key, heading, print] of columns) {
    const cell = add(headings, "th");
    cell.className = print ? "number" : "";
    add(cell, "button", heading).onclick = () => {
      const order = cell.getAttribute("aria-sort");
      const descending = order ? order === "ascending" : Boolean(print);
      for (const other of headings.children) other.removeAttribute("aria-sort");
      cell.setAttribute("aria-sort", descending ? "descending" : "ascending");
      const compare = print ? (a, b) => (a ?? Infinity) - (b ?? Infinity) : (a, b) => a.localeCompare(b, "en", { numeric: true });
      fill([...rows].sort((a, b) => (descending ? -1 : 1) * compare(a[key], b[key])));
    };
  }
  fill(rows);
}

function showWhatWasRead({ title, size, read }) {
  document.title = `${title}: Troupe report`;
  say("title", title);
  const facts = [[size.vertices, "vertex", "vertices"], [size.edges, "edge", "edges"], [size.loops, "self-loop", "self-loops"], [size.components, "component", "components"]];
  for (const [value, one, many] of facts) {
    const fact = add(byId("facts"), "div");
    add(fact, "dt", value === 1 ? one : many);
    add(fact, "dd", whole(value));
  }
  say("read", [`Read as ${read.format}, ${read.directed ? "directed" : "undirected"} (${read.direction})`, ...read.notes].join("; ") + ".");
  say("warnings", read.warnings.join("; "));
}

function showPredictions({ sample, simulation: { taus, beta, runs }, size }) {
  const known = Object.keys(SCORES).filter((key) => taus[key] !== null).sort((a, b) => taus[b] - taus[a]);
  say("verdict", known.length === 0
    ? "The scores or the outbreaks are the same for all vertices, so there is no ranking to check."
    : `On this graph, ${SCORES[known[0]]} agrees best with the simulated outbreaks.`);
  for (const [key, name] of Object.entries(SCORES)) {
    say(`caption-${key}`, `${name}: τ ${taus[key] === null ? "is undefined" : "= " + taus[key].toFixed(2)}`);
    const points = sample.filter((v) => v[key] !== null && (key !== "degree" || v.degree > 0 || size.vertices < 200));
    const logarithmic = key === "degree" && size.vertices >= 200;
    chart(`plot-${key}`, {
      xAxis: axis(name, 26, { scale: true, type: logarithmic ? "log" : "value" }),
      yAxis: axis("Mean outbreak", 40, { scale: true }),
      series: [{ type: "scatter", symbolSize: points.length > 200 ? 4 : 8, color: key === known[0] ? COLOURS[1] : COLOURS[0], data: points.map((v) => [v[key], v.outbreak]) }],
    }, ({ dataIndex }) => `${points[dataIndex].name}: outbreak ${digits(points[dataIndex].outbreak)}`);
  }
  const which = sample.length < size.vertices ? `a random sample of ${whole(sample.length)} of the ${whole(size.vertices)} vertices` : "every vertex";
  say("simulation", `Each dot is a vertex, with the mean of ${count(runs, "outbreak")} started there (SIR, chance of infection ${beta.toPrecision(3)}), for ${which}. `
    + "Kendall's τ is 1 if a score puts them in exactly the order of their outbreaks, and 0 if it is no better than chance.");
}

function showSpreaders({ topForce, topRank, radius }) {
  const columns = [["name", "Vertex"], ["exf", "ExF", digits], ["glr", "GLR", digits], ["degree", "Degree", whole], ["community", "Community", String]];
  table("top-force", topForce, columns);
  table("top-rank", topRank, columns);
  say("radius", radius ? `As this graph is large, GLR's cores were found from paths of up to ${radius} hops (--radius ${radius}).` : "");
}

function showCommunities({ communities: { count: total, modularity, largest, vertices, links: all } }) {
  const everyVertex = vertices.length > 0;
  const links = everyVertex ? all : [...all].sort((a, b) => b[2] - a[2]).slice(0, 3 * largest.length);
  say("communities", `${count(total, "community", "communities")}, with modularity ${modularity.toFixed(2)}. ` + (everyVertex
    ? "Each has a colour; ◆ is its core, ▲ its gateway, and ■ both."
    : `Each circle is one of the ${largest.length} largest, labelled with its core ◆ and gateway ▲. Lines join the ${count(links.length, "pair")} with the most edges between them.`));
  table("community-table", largest, [["core", "Core"], ["gateway", "Gateway"], ["size", "Vertices", whole], ["community", "Community", String]]);
  const nodes = everyVertex
    ? vertices.map((v) => ({ text: v.name, community: v.community, caption: v.role ? short(v.name) : "", symbol: { core: "diamond", gateway: "triangle", both: "rect" }[v.role] ?? "circle", symbolSize: v.role ? 18 : 9 }))
    : largest.map((c) => ({ text: `Community ${c.community}: ${count(c.size, "vertex", "vertices")}`, community: c.community, caption: c.core === c.gateway ? `◆▲ ${short(c.core)}` : `◆ ${short(c.core)}\n▲ ${short(c.gateway)}`, symbolSize: 8 + 30 * Math.sqrt(c.size / largest[0].size) }));
  const most = Math.max(1, ...links.map((link) => link[2]));
  const room = Math.min(byId("drawing").clientWidth, byId("drawing").clientHeight);
  chart("drawing", {
    series: [{
      type: "graph",
      layout: everyVertex ? "force" : "circular",
      top: 40, bottom: 40, left: 60, right: 60,
      force: { layoutAnimation: false, initLayout: "circular", repulsion: room * room / nodes.length / 36, edgeLength: room / Math.sqrt(nodes.length) / 3, gravity: 0.2 },
      label: { show: true, position: "bottom", distance: 2, fontSize: 11, color: "#1d2733", textBorderColor: "#fff", textBorderWidth: 2, formatter: ({ dataIndex }) => nodes[dataIndex].caption },
      labelLayout: { hideOverlap: true },
      data: nodes.map((node) => ({ symbol: node.symbol, symbolSize: node.symbolSize, itemStyle: { color: colour(node.community) } })),
      links: links.map(([source, target, edges]) => ({ source, target, lineStyle: { color: "#8895a5", width: everyVertex ? 1 : 0.3 + 3 * edges / most, opacity: everyVertex ? 0.6 : 0.08 + 0.5 * edges / most } })),
    }],
  }, (point) => (point.dataType === "edge" ? count(links[point.dataIndex][2], "edge") : nodes[point.dataIndex].text));
}

function showDegrees({ degrees, size, read }) {
  const highest = degrees[degrees.length - 1][0];
  const mean = size.edges * (read.directed ? 1 : 2) / size.vertices;
  const wide = highest > 40;
  const shown = degrees.filter(([degree]) => !wide || degree > 0);
  say("degree-text", `A vertex has ${mean.toFixed(1)} ${read.directed ? "out-" : ""}neighbours on average, and ${whole(highest)} at most.`
    + (degrees[0][0] === 0 ? ` ${count(degrees[0][1], "vertex has", "vertices have")} none.` : ""));
  chart("degrees", {
    xAxis: axis("Degree", 26, wide ? { type: "log" } : { minInterval: 1, min: 0, max: highest + 1 }),
    yAxis: axis("Vertices", 40, wide ? { type: "log" } : { minInterval: 1 }),
    series: [{ type: wide ? "scatter" : "bar", symbolSize: 5, barMaxWidth: 30, data: shown }],
  }, ({ value }) => `${count(value[1], "vertex", "vertices")} of degree ${value[0]}`);
}

function showSearch({ search: { source, reached, depth, run, bars } }) {
  say("search-text", `The top spreader, ${source}, reaches ${count(reached, "vertex", "vertices")} within ${count(depth, "hop")}.` + (run > 1 ? ` Each bar sums ${whole(run)} levels.` : ""));
  chart("search", {
    legend: { top: 0 },
    xAxis: { type: "category", name: "Hops", nameLocation: "middle", nameGap: 26, data: bars.map((bar) => bar.depth) },
    yAxis: axis("Vertices", 40, { minInterval: 1 }),
    series: [["top-down", "down"], ["bottom-up", "up"]].map(([name, key]) => ({ name, type: "bar", stack: "levels", barMaxWidth: 40, data: bars.map((bar) => bar[key]) })),
  }, ({ name, value }) => `${count(value, "vertex", "vertices")} at ${name} hops`);
}

for (const show of [showWhatWasRead, showPredictions, showSpreaders, showCommunities, showDegrees, showSearch]) show(data);
document.body.dataset.drawn = "all";
