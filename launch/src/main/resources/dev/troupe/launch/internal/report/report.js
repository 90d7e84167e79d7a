"use strict";

// Names reach the page only as the text of elements, never as HTML.
const data = JSON.parse(document.getElementById("data").textContent);
const COLOURS = ["#2a6fb0", "#e0822b", "#2f9469", "#c9485b", "#8062b8", "#b59a1e", "#2aa3b5", "#c765a8", "#7d5a43", "#66758a"];
const GREY = "#aab3bf";

const byId = (id) => document.getElementById(id);
const say = (id, text) => { byId(id).textContent = text; };
const whole = (value) => value.toLocaleString("en-US");
const count = (value, one, many = one + "s") => `${whole(value)} ${value === 1 ? one : many}`;
const short = (name) => (name.length > 22 ? name.slice(0, 21) + "…" : name);
const digits = (value) => value.toLocaleString("en-US", { maximumSignificantDigits: 3 });
const percent = (share) => `${(100 * share).toFixed(0)}%`;
const tick = (value) => value.toLocaleString("en-US", { notation: "compact", maximumSignificantDigits: 5 });
const withMargin = (print, printMargin = print) => ({ value, margin }) => (value === null ? "undefined" : print(value) + (margin === null ? "" : ` ± ${printMargin(margin)}`));
// A mean has three digits at most, and its margin is rounded up to the same place.
const outbreak = ({ value, margin }) => {
  const place = Math.floor(Math.log10(Math.max(value ?? 1, 1))) - 2;
  const decimals = Math.max(0, -place);
  const print = (number) => number.toLocaleString("en-US", { minimumFractionDigits: decimals, maximumFractionDigits: decimals });
  const unit = 10 ** place;
  return withMargin((mean) => print(Math.round(mean / unit) * unit), (half) => (half === 0 ? "0" : print(Math.ceil(half / unit) * unit)))({ value, margin });
};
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

function figure(id, value, caption) {
  const item = add(byId(id), "div");
  add(item, "dt", caption);
  add(item, "dd", value);
}

function chart(id, options, describe) {
  const drawn = echarts.init(byId(id), null, { renderer: "svg" });
  drawn.setOption({
    animation: false,
    color: COLOURS,
    grid: { left: 60, right: 18, top: 28, bottom: 44 },
    tooltip: { confine: true, formatter: (point) => add(document.createDocumentFragment(), "div", describe(point)) },
    ...options,
  });
  // With a view box, a chart also scales to the width of a printed page, for which no script runs.
  const fit = () => byId(id).querySelector("svg").setAttribute("viewBox", `0 0 ${drawn.getWidth()} ${drawn.getHeight()}`);
  fit();
  window.addEventListener("resize", () => { drawn.resize(); fit(); });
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
    cell.dataset.heading = heading;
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
  for (const [value, one, many] of facts) figure("facts", whole(value), value === 1 ? one : many);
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
  table("spreaders", top, [["name", "Vertex"], ["outbreak", "Mean outbreak", outbreak], ["rank", "Rank", whole], ["degree", "Degree", whole]]);
  chart("prediction", {
    xAxis: axis(`Rank by ${best.title}`, 26, { minInterval: 1 }),
    yAxis: axis("Mean outbreak", 44, { scale: true }),
    series: [{ type: "scatter", symbolSize: sample.length > 200 ? 4 : 8, data: sample.map((v) => [v.rank, v.outbreak.value]) }],
  }, ({ dataIndex }) => `${sample[dataIndex].name}: rank ${whole(sample[dataIndex].rank)}, outbreak ${digits(sample[dataIndex].outbreak.value)}`);
  say("spreaders-text", "An outbreak is the number ever infected, the first included. Those who start the largest need not be the best to make immune. "
    + `The rank is by ${best.title}. `
    + `Each dot is ${sample.length < size.vertices ? `one of ${whole(sample.length)} random vertices` : "a vertex"}. For the whole ranking, run troupe rank with ${best.flags}.`);
}

function showDecision({ decision, weighted, read, simulation: { beta, per } }) {
  say("assumptions", `In the model, an infected vertex infects each of its ${read.directed ? "out-" : ""}neighbours with a chance of ${digits(beta)} per ${per} and then recovers, and immunity is perfect. `
    + "It ignores the order of the contacts, and knows of none that are not in the file.");
  if (!decision) {
    say("decision-heading", "No vertex can be made immune");
    byId("effect").remove();
    return;
  }
  const { chosen, attributes, cases, candidates } = decision;
  const [none, together, strongest, random] = [decision.together[0], decision.together.at(-1), decision.strongest.at(-1), decision.random.at(-1)];
  const simple = `the highest ${weighted ? "strengths" : "degrees"}`;
  const less = (other) => percent(Math.max(0, 1 - together.value / other.value) || 0);
  say("decision-heading", `With ${count(chosen.length, "dose")}, make ${chosen.length === 1 ? "this one" : "these"} immune`);
  say("decision", `An outbreak from ${cases > 0 ? `the ${count(cases, "known case")}` : "one random case"} then infects ${digits(together.value)} on average. `
    + `That is ${less(none)} less than with no doses, and ${less(random)} less than with a random choice. `
    + (decision.isSimpleAsGood ? `Simply taking ${simple} is as good, within the margins.` : `It is ${less(strongest)} less than with ${simple}.`));
  for (const [estimate, caption] of [[together, "this set"], [strongest, simple], [random, "a random choice"], [none, "no doses"]]) figure("outcomes", outbreak(estimate), caption);
  say("budget", `They were chosen together among ${count(candidates, "vertex", "vertices")}, and the most useful comes first. The margins are 95% intervals from fresh simulations.`
    + (decision.isBudgetGiven ? "" : ` No budget was given, so ${whole(chosen.length)} was taken.`));
  table("chosen", chosen.map((row) => ({ ...row.values, ...row })), [["place", "#", whole], ["name", "Vertex"], ...attributes.map((name, i) => [i, name]), ["outbreak", "Outbreak after", outbreak]]);
  if (byId("chosen").offsetHeight > byId("chosen").parentElement.clientHeight) say("more", `Scroll the table to see all ${whole(chosen.length)}.`);
  showBudgets(decision, [["This set", decision.together, COLOURS[0]], [`The ${simple.slice(4)}`, decision.strongest, COLOURS[1]], ["A random choice", decision.random, COLOURS[9]]]);
  showSizes(decision);
}

function showBudgets({ counts }, curves) {
  for (const [name, , color] of curves) mark(add(byId("budget-key"), "li", name), "━", color);
  const points = (curve, y) => curve.map((estimate, i) => [counts[i], y(estimate)]);
  const low = ({ value, margin }) => Math.max(0, value - (margin ?? 0));
  const high = ({ value, margin }) => value + (margin ?? 0);
  const band = (curve, fill) => {
    const outline = [...points(curve, low), ...points(curve, high).reverse()];
    const renderItem = (_, { coord }) => ({ type: "polygon", shape: { points: outline.map((point) => coord(point)) }, style: { fill, opacity: 0.25 } });
    return { type: "custom", silent: true, clip: true, data: [outline.at(-1)], renderItem };
  };
  chart("by-budget", {
    xAxis: axis("Doses", 26, { minInterval: 1, max: counts.at(-1) }),
    yAxis: axis("Mean outbreak", 44),
    series: curves.flatMap(([name, curve, color]) => [
      band(curve, color),
      { name, type: "line", color, symbolSize: counts.length > 20 ? 2 : 5, data: points(curve, ({ value }) => value) },
    ]),
  }, ({ seriesName, value }) => `${seriesName}, ${count(value[0], "dose")}: ${digits(value[1])}`);
}

// Bin b holds the sizes from 2^b up to 2^(b + 1).
function showSizes({ before, after }) {
  const bins = [...before.keys()].filter((bin) => before[bin] + after[bin] > 0);
  const shown = [...before.keys()].slice(bins[0], bins.at(-1) + 1);
  const label = (bin) => (bin === 0 ? "1" : `${whole(2 ** bin)}–${whole(2 ** (bin + 1) - 1)}`);
  const shares = (counts) => shown.map((bin) => counts[bin] / (counts.reduce((sum, each) => sum + each) || 1));
  const bars = [["With no doses", shares(before), GREY], ["With this set", shares(after), COLOURS[0]]];
  for (const [name, , color] of bars) mark(add(byId("sizes-key"), "li", name), "■", color);
  chart("sizes", {
    xAxis: { ...axis("Vertices infected", 26), type: "category", data: shown.map(label), axisLabel: { hideOverlap: true } },
    yAxis: axis("Share of outbreaks", 44, { axisLabel: { formatter: percent } }),
    series: bars.map(([name, data, color]) => ({ name, type: "bar", data, color, barMaxWidth: 30 })),
  }, ({ seriesName, name, value }) => `${seriesName}: ${digits(100 * value)}% infect ${name}`);
  const tail = (share, from) => share.slice(from).reduce((sum, each) => sum + each, 0);
  // An outbreak counts as large from the size on at which half of all infections happen.
  const infections = bars[0][1].map((share, i) => share * 2 ** shown[i]);
  const large = shown.findLastIndex((_, i) => 2 * tail(infections, i) >= tail(infections, 0));
  const chance = (share) => tail(share, large).toLocaleString("en-US", { style: "percent", maximumSignificantDigits: 2 });
  if (large > 0) say("sizes-text", `The chance that an outbreak infects ${whole(2 ** shown[large])} or more goes from ${chance(bars[0][1])} to ${chance(bars[1][1])}.`);
}

function showCommunities({ communities: { count: total, modularity, largest, vertices, links } }) {
  const isDrawn = vertices.length > 0;
  say("communities", `${count(total, "community", "communities")}, with modularity ${modularity.toFixed(2)}. ` + (isDrawn
    ? `The chosen vertices are ◆, and the table gives the colours${total > COLOURS.length ? `; all but the ${COLOURS.length} largest are grey` : ""}.`
    : "The network is too large or too dense for a drawing that can be read."));
  table("community-table", largest, [["core", "Core"], ["gateway", "Gateway"], ["size", "Vertices", whole]], (line, c) => isDrawn && mark(line.firstChild, "●", colour(c.community)));
  if (!isDrawn) {
    byId("drawing").remove();
    byId("network").className = "narrow";
    return;
  }
  const room = Math.min(byId("drawing").clientWidth, byId("drawing").clientHeight);
  const dots = vertices.map((v) => ({ symbol: v.chosen ? "diamond" : "circle", symbolSize: v.chosen ? 18 : 9, itemStyle: { color: colour(v.community) } }));
  const drawing = chart("drawing", {
    series: [{
      type: "graph",
      layout: "force",
      top: 40, bottom: 40, left: 60, right: 60,
      force: { layoutAnimation: false, initLayout: "circular", repulsion: room * room / dots.length / 36, edgeLength: room / Math.sqrt(dots.length) / 3, gravity: 0.2 },
      label: { show: true, position: "bottom", distance: 2, fontSize: 11, color: "#1d2733", textBorderColor: "#fff", textBorderWidth: 2, formatter: ({ dataIndex }) => (vertices[dataIndex].chosen ? short(vertices[dataIndex].name) : "") },
      labelLayout: { hideOverlap: true },
      data: dots,
      links: links.map(([source, target]) => ({ source, target, lineStyle: { color: "#8895a5", width: 1, opacity: 0.6 } })),
    }],
  }, (point) => (point.dataType === "edge" ? links[point.dataIndex].map((v) => vertices[v].name).join(" and ") : vertices[point.dataIndex].name));
  fitForceLayout(drawing, dots);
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

for (const show of [showWhatWasRead, showDecision, showComparison, showSpreaders, showCommunities, showDegrees]) show(data);
document.body.dataset.drawn = "all";
