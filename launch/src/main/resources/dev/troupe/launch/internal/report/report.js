"use strict";

// Names reach the page only through textContent and the canvas, never as HTML.
const data = JSON.parse(document.getElementById("data").textContent);
const COLOURS = ["#2a6fb0", "#e0822b", "#2f9469", "#c9485b", "#8062b8", "#b59a1e", "#2aa3b5", "#c765a8", "#7d5a43", "#66758a"];
const GREY = "#aab3bf";
const MARKS = [["circle", "●"], ["rect", "■"], ["triangle", "▲"], ["diamond", "◆"]];

const byId = (id) => document.getElementById(id);
const say = (id, text) => { byId(id).textContent = text; };
const whole = (value) => value.toLocaleString("en-US");
const count = (value, one, many = one + "s") => `${whole(value)} ${value === 1 ? one : many}`;
const short = (name) => (name.length > 22 ? name.slice(0, 21) + "…" : name);
const digits = (value) => value.toLocaleString("en-US", { maximumSignificantDigits: 3 });
const percent = (share) => `${(100 * share).toFixed(0)}%`;
const tick = (value) => value.toLocaleString("en-US", { notation: "compact", maximumSignificantDigits: 5 });
const withMargin = (print, printMargin = print) => ({ value, margin }) => (value === null ? "undefined" : print(value) + (margin === null ? "" : ` ± ${printMargin(margin)}`));
const outbreak = withMargin((mean) => mean.toLocaleString("en-US", { minimumSignificantDigits: 3, maximumSignificantDigits: 3 }), (margin) => margin.toLocaleString("en-US", { maximumSignificantDigits: 1 }));
const range = (values) => Math.max(...values) - Math.min(...values);
const colour = (community) => COLOURS[data.communities.largest.findIndex((c) => c.community === community)] ?? GREY;

function add(parent, tag, text = "") {
  const element = parent.appendChild(document.createElement(tag));
  element.textContent = text;
  return element;
}

function mark(parent, symbol, fill) {
  const element = add(parent, "span", symbol);
  element.className = "mark";
  element.style.color = fill;
  parent.prepend(element);
}

function chart(id, options, describe) {
  const drawn = echarts.init(byId(id));
  drawn.setOption({
    animation: false,
    color: COLOURS,
    grid: { left: 60, right: 18, top: 28, bottom: 44 },
    tooltip: { confine: true, formatter: (point) => add(document.createDocumentFragment(), "div", describe(point)) },
    ...options,
  });
  window.addEventListener("resize", () => drawn.resize());
  return drawn;
}

// A force layout ignores the chart's bounds, so its positions are fixed and then scaled to fit.
function fitForceLayout(drawn, dots) {
  const layout = drawn.getModel().getSeriesByIndex(0).getData();
  const points = dots.map((_, i) => layout.getItemLayout(i));
  const [width, height] = [0, 1].map((side) => range(points.map((point) => point[side])) || 2);
  const placed = dots.map((dot, i) => ({ ...dot, x: points[i][0], y: points[i][1] }));
  const fit = () => {
    const scale = Math.min((drawn.getWidth() - 70) / width, (drawn.getHeight() - 50) / height);
    drawn.setOption({ series: [{ layout: "none", data: placed, left: "center", top: "middle", width: scale * width, height: scale * height }] });
  };
  fit();
  window.addEventListener("resize", fit);
}

function axis(name, gap, more = {}) {
  return { name, nameLocation: "middle", nameGap: gap, splitNumber: 4, axisLabel: { formatter: tick, hideOverlap: true }, ...more };
}

// A column is its key, its heading and, if it holds numbers or estimates, how to print them.
function table(id, rows, columns, decorate = () => {}) {
  const headings = add(add(byId(id), "thead"), "tr");
  const body = add(byId(id), "tbody");
  const number = (cell) => (typeof cell === "number" ? cell : cell.value ?? -Infinity);
  const fill = (sorted) => {
    body.replaceChildren();
    for (const row of sorted) {
      const line = add(body, "tr");
      for (const [key, , print] of columns) add(line, "td", print ? print(row[key]) : row[key]).className = print ? "number" : "";
      decorate(line, row);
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
      const compare = print ? (a, b) => number(a) - number(b) : (a, b) => a.localeCompare(b, "en", { numeric: true });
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

function showComparison({ verdict, notes, scores, simulation: { beta, per, runs, compared, top }, size }) {
  say("verdict", verdict);
  const ranked = scores[0].tau.value !== null;
  const finder = scores.reduce((best, score) => (score.found.value > best.found.value ? score : best));
  const lead = finder.found.value - scores[0].found.value;
  if (ranked && lead > 0.01 + finder.found.margin + scores[0].found.margin) {
    say("finder", `${finder.title} finds more of the top spreaders: ${percent(finder.found.value)} against ${percent(scores[0].found.value)}.`);
  }
  const columns = [["title", "Score"], ["tau", "Kendall's τ", withMargin((tau) => tau.toFixed(2))], ["found", "Top found", withMargin(percent, (margin) => (100 * margin).toFixed(0))]];
  table("scores", scores, columns, (line, score) => line.classList.toggle("level", score.level));
  say("simulation", `From each vertex, ${count(runs, "outbreak")} were simulated (SIR, with a chance of infection of ${digits(beta)} per ${per}). `
    + "Kendall's τ is 1 if a score puts the vertices in the order of their mean outbreaks, 0 if it is no better than chance, and undefined if all are tied. "
    + `“Top found” is the share of the ${count(top, "vertex", "vertices")} with the largest outbreaks${compared < size.vertices ? " in the sample" : ""} that the score also puts in its top ${whole(top)}. `
    + "The margins are 95% confidence intervals for this graph and this chance of infection. The best score is bold, as is any that cannot be told apart from it.");
  say("notes", notes.join(" "));
}

function showSpreaders({ scores: [best], spreaders: { top, sample }, size }) {
  say("spreaders-heading", `Top spreaders by ${best.title}`);
  table("spreaders", top, [["rank", "Rank", whole], ["name", "Vertex"], ["outbreak", "Mean outbreak", outbreak], ["degree", "Degree", whole]]);
  chart("prediction", {
    xAxis: axis(`Rank by ${best.title}`, 26, { minInterval: 1 }),
    yAxis: axis("Mean outbreak", 44, { scale: true }),
    series: [{ type: "scatter", symbolSize: sample.length > 200 ? 4 : 8, data: sample.map((v) => [v.rank, v.outbreak.value]) }],
  }, ({ dataIndex }) => `${sample[dataIndex].name}: rank ${whole(sample[dataIndex].rank)}, outbreak ${digits(sample[dataIndex].outbreak.value)}`);
  say("spreaders-text", "An outbreak is the number ever infected, the first included. Scroll the table for more, and click a heading to sort. "
    + `Each dot is ${sample.length < size.vertices ? `one of ${whole(sample.length)} random vertices` : "a vertex"}. For the whole ranking, run troupe rank with ${best.flags}.`);
}

function showImmunization({ scores, immunization: { counts, runs, fewerRuns, withNone, random }, size }) {
  const total = (score) => score.immunized.reduce((sum, mean) => sum + mean);
  const best = scores.reduce((least, score) => (total(score) < total(least) ? score : least));
  const tenth = Math.max(0, counts.findIndex((immune) => immune >= size.vertices / 10));
  const opening = fewerRuns
    ? `With nobody immune, an outbreak reaches ${outbreak(withNone)} on average, and ${digits(random[0])} in the ${count(runs, "run")} that are charted here.`
    : `With nobody immune, an outbreak reaches ${digits(random[0])} on average.`;
  say("immunization-text", opening + (tenth === 0 ? ""
    : ` Making the top ${whole(counts[tenth])} by ${best.title} immune (${percent(counts[tenth] / size.vertices)}) leaves ${digits(best.immunized[tenth])}, and a random choice of as many leaves ${digits(random[tenth])}.`));
  const lines = [...scores.map((score, i) => ({ ...score, color: COLOURS[i], mark: MARKS[i % MARKS.length] })), { title: "Random choice", immunized: random, color: "#1d2733", mark: ["none", "- -"], type: "dashed" }];
  for (const line of lines) mark(add(byId("immunization-key"), "li", line.title), line.mark[1], line.color);
  const means = lines.flatMap((line) => line.immunized);
  const alike = counts.every((_, i) => range(scores.map((score) => score.immunized[i])) <= 0.02 * range(means));
  const logarithmic = Math.max(...means) > 30 * Math.min(...means);
  chart("immunization", {
    xAxis: axis("Vertices made immune, %", 26, { max: Math.max(20, Math.round(100 * counts.at(-1) / size.vertices + 0.4)) }),
    yAxis: axis(logarithmic ? "Mean outbreak (log scale)" : "Mean outbreak", 44, logarithmic ? { type: "log" } : { scale: true }),
    series: lines.map(({ title, immunized, color, mark: [symbol], type }) => ({ name: title, type: "line", color, symbol, symbolSize: 8, lineStyle: { type }, emphasis: { focus: "series" }, data: counts.map((immune, i) => [100 * immune / size.vertices, immunized[i]]) })),
  }, ({ seriesName, dataIndex, value }) => `${seriesName}, ${whole(counts[dataIndex])} immune: ${digits(value[1])}`);
  say("immunization-method", `Each point is the mean of ${count(runs, "outbreak")} from every vertex that is not immune, so lower is better. `
    + (alike ? "All scores do about equally well here, so their lines lie on one another."
      : `Over all points together, no score does better than ${best.title}. The vertices that start the largest outbreaks need not be those whose immunity stops the most.`));
}

function showCommunities({ communities: { count: total, modularity, largest, vertices, links: all } }) {
  const everyVertex = vertices.length > 0;
  const drawn = largest.slice(0, COLOURS.length);
  const links = everyVertex ? all : all.filter(([first, second]) => Math.max(first, second) < drawn.length);
  say("communities", `${count(total, "community", "communities")}, with modularity ${modularity.toFixed(2)}. ` + (everyVertex
    ? "A community's core is ◆, its gateway ▲, and a vertex that is both ■."
    : `Each circle is ${total > drawn.length ? `one of the ${drawn.length} largest` : "a community"}, labelled with its core. The more edges two have between them, the thicker their line.`)
    + ` The table gives the colours${total > COLOURS.length ? `; all but the ${COLOURS.length} largest are grey` : ""}.`);
  table("community-table", largest, [["core", "Core"], ["gateway", "Gateway"], ["size", "Vertices", whole]], (line, c) => mark(line.firstChild, "●", colour(c.community)));
  const nodes = everyVertex
    ? vertices.map((v) => ({ text: v.name, community: v.community, caption: v.role ? short(v.name) : "", symbol: { core: "diamond", gateway: "triangle", both: "rect" }[v.role] ?? "circle", symbolSize: v.role ? 18 : 9 }))
    : drawn.map((c) => ({ text: `${count(c.size, "vertex", "vertices")} around ${c.core}`, community: c.community, caption: short(c.core), symbolSize: 8 + 30 * Math.sqrt(c.size / largest[0].size) }));
  const most = Math.max(1, ...links.map((link) => link[2]));
  const room = Math.min(byId("drawing").clientWidth, byId("drawing").clientHeight);
  const dots = nodes.map((node) => ({ symbol: node.symbol, symbolSize: node.symbolSize, itemStyle: { color: colour(node.community) } }));
  const drawing = chart("drawing", {
    series: [{
      type: "graph",
      layout: everyVertex ? "force" : "circular",
      top: 40, bottom: 40, left: 60, right: 60,
      force: { layoutAnimation: false, initLayout: "circular", repulsion: room * room / nodes.length / 36, edgeLength: room / Math.sqrt(nodes.length) / 3, gravity: 0.2 },
      label: { show: true, position: "bottom", distance: 2, fontSize: 11, color: "#1d2733", textBorderColor: "#fff", textBorderWidth: 2, formatter: ({ dataIndex }) => nodes[dataIndex].caption },
      labelLayout: { hideOverlap: true },
      data: dots,
      links: links.map(([source, target, edges]) => ({ source, target, lineStyle: { color: "#8895a5", width: everyVertex ? 1 : 0.5 + 5 * edges / most, opacity: 0.6 } })),
    }],
  }, (point) => (point.dataType === "edge" ? count(links[point.dataIndex][2], "edge") : nodes[point.dataIndex].text));
  if (everyVertex) fitForceLayout(drawing, dots);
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

for (const show of [showWhatWasRead, showComparison, showSpreaders, showImmunization, showCommunities, showDegrees]) show(data);
document.body.dataset.drawn = "all";
