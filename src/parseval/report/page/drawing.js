// Draws trees and arcs as SVG. Users' text only ever goes in as text nodes, and nothing recurses.
"use strict";
const drawing = (() => {
  const MARKS = { "-": ["missing", "\u2212"], "+": ["extra", "+"], x: ["crossing", "\u00d7"], "~": ["near", "~"] };
  const CHARACTER = 7.3, GAP = 14, LEVEL = 32, ARC_LEVEL = 19;

  function add(parent, name, attributes, text) {
    const element = document.createElementNS("http://www.w3.org/2000/svg", name);
    for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, value);
    if (text !== undefined) element.textContent = text;
    parent?.append(element);
    return element;
  }

  const width = (text) => CHARACTER * (text.length + (text.match(/[\u2e80-\ud7ff\uff00-\uff60]/g) || []).length);
  const signed = (label, mark) => (MARKS[mark]?.[1] ?? "") + label;
  const group = (svg, mark) => add(svg, "g", { class: MARKS[mark]?.[0] ?? "" });

  // The centre of each column, and the width of them all.
  function columns(widths) {
    let x = 0;
    return [widths.map((each) => (x += each + GAP) - (each + GAP) / 2), x];
  }

  function canvas(x, y, label) {
    return add(null, "svg", { class: "drawing", width: x, height: y, role: "img", "aria-label": label });
  }

  function chip(parent, x, y, text) {
    add(parent, "rect", { x: x - width(text) / 2 - 3, y: y - 12, width: width(text) + 6, height: 16, rx: 3 });
    add(parent, "text", { x, y }, text);
  }

  function describe(name, items) {
    const wrong = items.filter((item) => MARKS[item.mark]).map((item) => `${MARKS[item.mark][0]} ${item.label}`);
    return `${name}: ${wrong.join(", ") || "no errors"}`;
  }

  // Brackets are in order of opening. `otherTags` are those of the tree that this one is compared with.
  // Where branches may cross, `order` has the word at each leaf.
  function tree(name, { words, tags, brackets, order }, otherTags) {
    const wordAt = (leaf) => order[leaf] ?? leaf;
    const phrases = brackets.filter((each) => each.start < each.end).map((each) => ({ ...each, children: [] }));
    const widths = words.map((word, index) => Math.max(width(word), width(tags[index])));
    for (const { start, end, label, mark } of phrases)
      if (end - start === 1) widths[wordAt(start)] = Math.max(widths[wordAt(start)], width(signed(label, mark)));
    const [centres, total] = columns(widths);
    const open = [];
    let next = 0;
    centres.forEach((_, index) => {
      while (open.length && open.at(-1).end <= index) open.pop();
      for (; phrases[next]?.start === index; next++) {
        open.at(-1)?.children.push(phrases[next]);
        open.push(phrases[next]);
      }
      open.at(-1)?.children.push({ x: centres[wordAt(index)], height: 0 });
    });
    let tallest = 0;
    const levels = [];
    for (const phrase of [...phrases].reverse()) {
      phrase.children.sort((a, b) => a.x - b.x);
      [phrase.left, phrase.right] = [phrase.children[0].x, phrase.children.at(-1).x];
      const places = order.slice(phrase.start, phrase.end);
      const hasGap = Math.max(...places) - Math.min(...places) >= places.length;
      phrase.x = hasGap ? phrase.left : (phrase.left + phrase.right) / 2; // clear of the branches through its gap
      phrase.height = 1 + phrase.children.reduce((most, child) => Math.max(most, child.height), 0);
      const overlaps = (other) => other.left < phrase.right + GAP && phrase.left < other.right + GAP;
      while (order.length && levels[phrase.height]?.some(overlaps)) phrase.height++;
      (levels[phrase.height] ??= []).push(phrase);
      tallest = Math.max(tallest, phrase.height);
    }
    const y = (height) => 16 + (tallest - height) * LEVEL;
    const svg = canvas(total, y(0) + 24, describe(name, brackets));
    for (const phrase of phrases) {
      const fork = y(phrase.height) + 11;
      const branches = phrase.children.map((child) => `M${phrase.x} ${fork}H${child.x}V${y(child.height) - 12}`);
      const node = group(svg, phrase.mark);
      if (order.length) add(node, "path", { class: "bridge", d: `M${phrase.left} ${fork}H${phrase.right}` });
      add(node, "path", { d: `M${phrase.x} ${fork - 7}v7${branches.join("")}` });
      chip(node, phrase.x, y(phrase.height), signed(phrase.label || "( )", phrase.mark));
    }
    centres.forEach((x, index) => {
      const differs = tags[index] !== otherTags[index];
      add(svg, "text", { x, y: y(0), class: "tag", "text-decoration": differs ? "underline" : "none" }, tags[index]);
      add(svg, "text", { x, y: y(0) + 17 }, words[index]);
    });
    return svg;
  }

  // Each arc takes the lowest level that is free over its whole span, the short ones first.
  function stack(arcs) {
    const heights = [];
    for (const arc of [...arcs].sort((a, b) => a.high - a.low - (b.high - b.low))) {
      const [from, to] = arc.low === arc.high ? [arc.low - 1, arc.low + 1] : [arc.low, arc.high];
      arc.level = 1;
      for (let gap = from; gap < to; gap++) arc.level = Math.max(arc.level, (heights[gap] ?? 0) + 1);
      for (let gap = from; gap < to; gap++) heights[gap] = arc.level;
    }
    return arcs.reduce((most, arc) => Math.max(most, arc.level), 0);
  }

  // The gold above the words and the test below. A head of -1 is the root.
  function relations(words, gold, test) {
    const sides = [gold, test].map((arcs) =>
      arcs.map((arc) => {
        const head = arc.head < 0 ? arc.dependent : arc.head;
        return { ...arc, head, low: Math.min(head, arc.dependent), high: Math.max(head, arc.dependent) };
      }),
    );
    const widths = words.map(width);
    for (const { low, high, label, mark } of sides.flat())
      if (high - low < 2) for (const at of [low, high]) widths[at] = Math.max(widths[at], width(signed(label, mark)) + 8);
    const [centres, total] = columns(widths);
    const [above, below] = sides.map((arcs) => stack(arcs) * ARC_LEVEL + 24);
    const svg = canvas(total, above + below, `${describe("Gold relations", gold)}. ${describe("Test relations", test)}`);
    centres.forEach((x, index) => add(svg, "text", { x, y: above + 4 }, words[index]));
    sides.forEach((arcs, side) => {
      const away = side ? 1 : -1, foot = above + 10 * away;
      for (const arc of arcs.sort((a, b) => b.level - a.level)) {
        const top = foot + away * arc.level * ARC_LEVEL, to = centres[arc.dependent];
        const from = centres[arc.head] + 6 * Math.sign(arc.dependent - arc.head);
        const node = group(svg, arc.mark);
        add(node, "path", { d: `M${from} ${foot}V${top}H${to}V${foot}` });
        add(node, "path", { class: "tip", d: `M${to} ${foot - away}l-3.5 ${7 * away}h7z` });
        chip(node, (from + to) / 2, top + 4, signed(arc.label, arc.mark));
      }
    });
    return svg;
  }

  return { MARKS, tree, relations };
})();
