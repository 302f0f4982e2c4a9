// The theme switch and the list of sentences. sentences.py says how the data is packed.
"use strict";
const byId = (id) => document.getElementById(id);

function make(name, properties = {}, ...children) {
  const element = Object.assign(document.createElement(name), properties);
  element.append(...children);
  return element;
}

function offerThemes(button) {
  let dark = matchMedia("(prefers-color-scheme: dark)").matches;
  const name = () => (button.textContent = dark ? "Light" : "Dark");
  button.onclick = () => {
    dark = !dark;
    document.documentElement.dataset.theme = dark ? "dark" : "light";
    name();
  };
  button.hidden = false;
  name();
}

function unpack({ pool, sentences }) {
  const strings = (index) => pool[index].map((each) => pool[each]);
  const marked = (index, marks, first, second) =>
    [...pool[marks]].map((mark, at) => {
      const [label, one, other] = pool[index].slice(3 * at, 3 * at + 3);
      return { label: pool[label], [first]: one, [second]: other, mark };
    });
  const tree = ([words, tags, brackets, marks, order]) => ({
    order: pool[order],
    words: strings(words),
    tags: strings(tags),
    brackets: marked(brackets, marks, "start", "end"),
  });
  const system = ([bracketF1, grF1, trees, arcs, edits]) => ({
    edits: () => strings(edits).flatMap((type, at, all) => (at % 2 ? [] : [{ type, text: all[at + 1] }])),
    bracketF1,
    grF1,
    failure: typeof trees === "string" ? trees : null,
    hasTrees: trees !== null,
    hasArcs: arcs !== null,
    trees: () => (Array.isArray(trees) ? trees.map(tree) : []),
    tokens: () => (arcs ? strings(arcs[0]) : []),
    arcs: () => (arcs ? [1, 3].map((at) => marked(arcs[at], arcs[at + 1], "head", "dependent")) : []),
  });
  return sentences.map(([number, words, packed]) => {
    const systems = packed.map(system), hasText = pool[words].length > 0;
    const tokens = hasText ? strings(words) : systems[0].tokens();
    return { number, hasText, length: tokens.length, text: tokens.join(" ") || "(no words)", systems };
  });
}

// What is wrong with one system's analysis, worked out when a filter first asks.
function errors(analysis) {
  const wrong = (items) => items.filter((item) => item.mark !== " ");
  return (analysis.errors ??= {
    brackets: wrong(analysis.trees().flatMap((tree) => tree.brackets)),
    relations: wrong(analysis.arcs().flat()).map((arc) => ({ ...arc, label: arc.label.split(":")[0] })),
  });
}

function detail(sentence, analysis) {
  const parts = [];
  const scrolling = (svg) => make("div", { className: "scroll", tabIndex: 0 }, svg);
  const key = (meanings) =>
    make("p", { className: "note key" }, ...Object.entries(meanings).map(([mark, meaning]) => {
      const [className, sign] = drawing.MARKS[mark] ?? ["", ""];
      return make("span", { className }, `${sign} ${meaning}`);
    }));
  const [gold, test] = analysis.trees();
  if (analysis.failure) parts.push(make("p", {}, `Brackets ${analysis.failure}`));
  const edits = analysis.edits().map((edit) => make("li", {}, edit.text));
  if (gold && edits.length) parts.push(make("ul", { className: "edits" }, ...edits));
  if (gold) {
    const panel = (name, tree, other) =>
      make("div", { className: "tree" }, make("h3", {}, name), scrolling(drawing.tree(name, tree, other.tags)));
    parts.push(make("div", { className: "row" }, panel("Gold tree", gold, test), panel("Test tree", test, gold)));
    parts.push(key({ "-": "missing", "+": "extra", x: "crossing", "": "Tags that differ are underlined." }));
  }
  if (analysis.hasArcs) {
    parts.push(make("h3", {}, "Relations: gold above, test below"));
    parts.push(scrolling(drawing.relations(analysis.tokens(), ...analysis.arcs())));
    const order = sentence.hasText ? "" : " The words are out of order: give --text to see the sentence.";
    parts.push(key({ "-": "missing", "+": "extra", "~": "matched, with another type", "": `Arrows point to dependents.${order}` }));
  }
  if (!parts.length) parts.push(make("p", {}, "Alignment scored this sentence together with an earlier one."));
  return parts;
}

function listSentences(sentences) {
  const PAGE = 50;
  const [search, system, show, error, type, more] = ["search", "system", "show", "error", "type", "more"].map(byId);
  const { tHead, tBodies: [body] } = byId("list");
  const of = (sentence) => sentence.systems[system.value];
  const any = (property) => sentences.some((sentence) => sentence.systems.some((each) => each[property]));
  const [hasTrees, hasArcs] = [any("hasTrees"), any("hasArcs")];
  const gap = ({ bracketF1, grF1 }) => (bracketF1 === null || grF1 === null ? null : Math.abs(bracketF1 - grF1));
  const columns = [
    { name: "No.", value: (sentence) => sentence.number },
    { name: "Sentence" },
    { name: "Words", value: (sentence) => sentence.length },
    hasTrees && { name: "Bracket F1", digits: 1, value: (sentence) => of(sentence).bracketF1 },
    hasArcs && { name: byId("list").dataset.relationScore, digits: 1, value: (sentence) => of(sentence).grF1 },
    hasTrees && hasArcs && { name: "Gap", digits: 1, value: (sentence) => gap(of(sentence)) },
  ].filter(Boolean);
  const isWrong = (each) => each.failure || errors(each).brackets.length + errors(each).relations.length > 0;
  const filters = [
    ["all sentences", () => true],
    ["any error", isWrong],
    hasTrees && hasArcs && ["bracket errors", (each) => errors(each).brackets.length > 0],
    hasTrees && hasArcs && ["GR errors", (each) => errors(each).relations.length > 0],
    hasTrees && ["crossing brackets", (each) => errors(each).brackets.some((bracket) => bracket.mark === "x")],
    hasTrees && hasArcs && ["a gap of 20 or more", (each) => gap(each) >= 20],
    hasTrees && ["not scored", (each) => each.failure],
    ["no error", (each) => !isWrong(each)],
  ].filter(Boolean);
  const opened = new Set();
  let sorted = columns[0], direction = 1, found = [], listed = 0;

  function row(sentence) {
    const button = make("button", { type: "button", className: "open" }, sentence.text);
    const cells = columns.map(({ value, digits }) =>
      value ? make("td", { className: "n" }, value(sentence)?.toFixed(digits) ?? "\u2013") : make("td", {}, button));
    const line = body.appendChild(make("tr", {}, ...cells));
    let drawn = null;
    const draw = () => {
      drawn?.remove();
      button.setAttribute("aria-expanded", opened.has(sentence));
      if (!opened.has(sentence)) return;
      drawn = make("tr", { className: "detail" }, make("td", { colSpan: columns.length }, ...detail(sentence, of(sentence))));
      line.after(drawn);
    };
    button.onclick = () => {
      if (!opened.delete(sentence)) opened.add(sentence);
      draw();
    };
    draw();
    return button;
  }

  function extend() {
    const buttons = found.slice(listed, (listed += PAGE)).map(row);
    more.hidden = listed >= found.length;
    return buttons[0];
  }

  function refresh() {
    const terms = search.value.toLowerCase().split(/\s+/).filter(Boolean);
    const has = (sentence, term) => term === `#${sentence.number}` || sentence.text.toLowerCase().includes(term);
    const hasError = (each) => Object.values(errors(each)).flat().some((item) => item.label === error.value);
    const value = (sentence) => sorted.value(sentence) ?? -1;
    found = sentences
      .filter((sentence) => terms.every((term) => has(sentence, term)) && filters[show.value][1](of(sentence)))
      .filter((sentence) => !error.selectedIndex || hasError(of(sentence)))
      .filter((sentence) => !type.value || of(sentence).edits().some((edit) => edit.type === type.value))
      .sort((a, b) => direction * (value(a) - value(b)) || a.number - b.number);
    for (const column of columns)
      column.cell.setAttribute("aria-sort", column !== sorted ? "none" : direction > 0 ? "ascending" : "descending");
    byId("count").value = `${found.length.toLocaleString("en")} of ${sentences.length.toLocaleString("en")}`;
    body.replaceChildren();
    listed = 0;
    return extend();
  }

  function offerLabels() {
    const wrong = sentences.flatMap((sentence) => sentence.systems.map(errors));
    for (const kind of ["brackets", "relations"]) {
      const labels = [...new Set(wrong.flatMap((each) => each[kind].map((item) => item.label)))].sort();
      if (labels.length) error.append(make("optgroup", { label: kind }, ...labels.map((label) => new Option(label, label))));
    }
  }

  for (const column of columns) {
    const onclick = () => {
      [sorted, direction] = [column, column === sorted ? -direction : 1];
      refresh();
    };
    const heading = column.value ? make("button", { type: "button", onclick }, column.name) : column.name;
    column.cell = tHead.rows[0].appendChild(make("th", { scope: "col", className: column.value ? "n" : "" }, heading));
  }
  show.append(...filters.map(([name], index) => new Option(name, index)));
  error.append(new Option("anything"));
  byId("filters").oninput = refresh;
  byId("filters").onsubmit = (event) => event.preventDefault();
  more.onclick = () => extend()?.focus();
  for (const plot of document.querySelectorAll(".scatter"))
    plot.onclick = ({ target }) => {
      if (!target.dataset.n) return;
      [search.value, system.value] = [`#${target.dataset.n}`, plot.dataset.system];
      show.selectedIndex = error.selectedIndex = type.selectedIndex = 0;
      opened.add(sentences.find((sentence) => sentence.number === Number(target.dataset.n)));
      refresh()?.focus({ preventScroll: true });
      byId("sentences").scrollIntoView();
    };
  for (const heading of document.querySelectorAll(".errors [data-type]")) {
    heading.replaceChildren(make("button", { type: "button" }, heading.textContent));
    heading.parentElement.onclick = ({ target }) => {
      [search.value, type.value] = ["", heading.dataset.type];
      system.value = target.closest("[data-system]")?.dataset.system ?? system.value;
      show.selectedIndex = error.selectedIndex = 0;
      refresh()?.focus({ preventScroll: true });
      byId("sentences").scrollIntoView();
    };
  }
  refresh();
  setTimeout(offerLabels);
}

offerThemes(byId("theme"));
if (byId("data")) listSentences(unpack(JSON.parse(byId("data").textContent)));
