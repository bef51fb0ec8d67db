// Sorting, filtering and drill-downs. archive.py describes the data. Users' text enters the page only as text nodes.
"use strict";

const byId = (id) => document.getElementById(id);
const data = JSON.parse(byId("data").textContent);
const CUT = -1;
const FEW_CASES = 12; // a student who lost no more than these has them all in view at once

function element(tag, className, ...children) {
  const node = document.createElement(tag);
  node.className = className;
  node.append(...children);
  return node;
}

// Drill-downs

const text = (number) => (number === CUT ? CUT : data.texts[number]);
const verdictOf = (submission, kase) => data.verdicts[submission.verdicts[kase.id]];
const lost = (submission, kase) => ![undefined, "pass"].includes(verdictOf(submission, kase));

const leftOut = () => element("span", "muted cut", "Left out to keep this page small. The results file has it.");
const preformatted = (value, className = "") => (value === CUT ? leftOut() : element("pre", className, value));
const points = (hundredths) => String(Math.abs(hundredths) / 100);
const signed = (hundredths) => (hundredths > 0 ? "+" : hundredths < 0 ? "−" : "") + points(hundredths);

// What keeps a case from the student. A feedback file has only the visible ones.
const UNSEEN = { hidden: "hidden", after_due_date: "hidden until due", after_published: "hidden until published" };

function facts(entries) {
  const list = element("dl", "facts");
  for (const [name, value] of Object.entries(entries)) {
    if (value) list.append(element("dt", "", name), element("dd", "", preformatted(value)));
  }
  return list;
}

function question(kase) {
  return { program: kase.program, sent: kase.sent, expected: kase.expected };
}

function background(kase) {
  return { derivation: kase.derivation, rules: kase.rules, at: kase.place };
}

function answer(submission, kase) {
  const [actual, detail, printed] = (submission.failures[kase.id] ?? [CUT, 0, 0]).map(text);
  return { actual, detail, printed };
}

// A line whose body is built when it is first opened.
function disclosure(className, summary, body) {
  const node = element("details", className, element("summary", "", ...summary));
  node.addEventListener("toggle", () => node.append(...body()), { once: true });
  return node;
}

function box(nodes) {
  const node = element("div", "");
  for (const child of nodes) node.append(child);
  return node;
}

function firstOpen(nodes) {
  if (nodes.length) nodes[0].open = true;
  return box(nodes);
}

function verdictTag(submission, kase) {
  const verdict = verdictOf(submission, kase);
  const bad = data.failures.includes(verdict) || ["xpass", "internal"].includes(verdict);
  return element("span", bad ? "tag failed" : "tag", verdict);
}

// What went wrong, in one line.
function gist(submission, kase) {
  const { actual, detail } = answer(submission, kase);
  const code = (value) => element("code", "", value.length > 70 ? `${value.slice(0, 70)}…` : value);
  if (verdictOf(submission, kase) === "wrong" && kase.program && kase.expected && actual && actual !== CUT) {
    return element("small", "gist", code(kase.program), " gives ", code(actual), ", and not ", code(kase.expected));
  }
  return element("small", "gist", detail && detail !== CUT ? detail.slice(0, 200) : "");
}

function row(what, amount) {
  return element("span", "row", element("span", "what", ...what), element("span", "amount", amount));
}

function lostCase(submission, kase, cost) {
  const what = [verdictTag(submission, kase), " ", kase.key];
  if (kase.visibility in UNSEEN) what.push(" ", element("span", "tag unseen", UNSEEN[kase.visibility]));
  const summary = row([...what, gist(submission, kase)], cost === undefined ? "" : signed(-cost));
  return disclosure("case", [summary], () => [
    facts({ ...question(kase), ...answer(submission, kase), ...background(kase) }),
  ]);
}

function entryRow(entry, ...tags) {
  const below = entry.amount < 0 ? "−" : "";
  const amount = entry.amount === null ? "" : entry.total ? below + points(entry.amount) : signed(entry.amount);
  return row([entry.what, " ", element("small", "", entry.note ?? ""), ...tags], amount);
}

// From full marks to the score. A group opens on its cases, whose points add up to the group's.
function breakdown(submission, cases) {
  const costs = new Map(cases.map((kase, at) => [kase, submission.costs[at]]));
  const lines = submission.entries.map((entry) => {
    const own = entry.group ? cases.filter((kase) => kase.group === entry.what) : [];
    const parts = (entry.parts ?? []).map((part) => element("div", "part", entryRow(part)));
    if (!own.length && !parts.length) return element("div", entry.total ? "entry total" : "entry", entryRow(entry));
    const unseen = own.filter((kase) => kase.visibility in UNSEEN).length;
    const tags = own.length ? [" ", element("span", "tag failed", `${own.length} ${own.length === 1 ? "case" : "cases"}`)] : [];
    if (unseen) tags.push(" ", element("span", "tag unseen", `${unseen} hidden from the student`));
    const node = disclosure("entry", [entryRow(entry, ...tags)], () => [
      box([...parts, ...own.map((kase) => lostCase(submission, kase, costs.get(kase)))]),
    ]);
    node.open = own.length > 0 && cases.length <= FEW_CASES;
    return node;
  });
  return element("div", "breakdown", ...lines);
}

function titled(title, value, className) {
  return value ? [element("h3", "", title), preformatted(value, className)] : [];
}

function studentView(submission) {
  const cases = data.cases.filter((kase) => lost(submission, kase));
  const ran = data.cases.filter((kase) => verdictOf(submission, kase)).length;
  const groups = submission.entries.filter((entry) => entry.group).map((entry) => entry.what);
  const passed = ran ? `${ran - cases.length} of ${ran} cases passed with credit.` : "No case was run.";
  const forStaff = text(submission.staff_findings);
  return [
    ...submission.holds.map(([reason, line]) =>
      element("div", "hold", `Held, and not uploaded: ${reason}`, line && element("pre", "settle", line)),
    ),
    ...submission.notes.map((note) => element("p", "", note)),
    ...titled("The problem", text(submission.problem), "lines"),
    element("p", "unseen", `${passed} ${submission.unseen}`.trim()),
    breakdown(submission, cases),
    ...titled(groups.length ? "What to fix, as the student is told" : "What to fix", text(submission.findings)),
    ...titled("What to fix, from all the cases (the student does not see this)", forStaff),
    firstOpen(cases.filter((kase) => !groups.includes(kase.group)).map((kase) => lostCase(submission, kase))),
  ];
}

function caseView(kase) {
  const group = kase.group && (kase.visibility in UNSEEN ? `${kase.group} (${UNSEEN[kase.visibility]})` : kase.group);
  const line = (one) => disclosure("", [verdictTag(one, kase), " ", one.name], () => [facts(answer(one, kase))]);
  return [
    facts({ ...question(kase), group, ...background(kase) }),
    element("p", "muted", `${kase.failed} of ${kase.judged} failed.`),
    firstOpen(data.submissions.filter((submission) => lost(submission, kase)).map(line)),
  ];
}

function drill(title, score, view) {
  byId("drill-title").replaceChildren(...title);
  byId("drill-score").textContent = score;
  byId("drill-body").replaceChildren(...view);
  if (!byId("drill").open) byId("drill").showModal();
  byId("drill").scrollTop = 0;
}

// A student's view is open just when the address ends in #student=NAME.
function followAddress() {
  const name = new URLSearchParams(location.hash.slice(1)).get("student");
  if (name === null) return byId("drill").close();
  const submission = data.submissions.find((one) => one.name === name);
  if (!submission) return drill([name], "", [element("p", "", "This report has nobody of that name.")]);
  const link = element("a", "", name);
  link.href = location.hash;
  drill([link, " ", element("small", "", submission.about)], submission.score, studentView(submission));
}

// Tables

const collator = new Intl.Collator(undefined, { numeric: true });

// A blank score, which is no grade, sorts last either way.
function sort(heading) {
  const body = heading.closest("table").tBodies[0];
  const sign = heading.getAttribute("aria-sort") === "ascending" ? -1 : 1;
  for (const other of heading.parentNode.cells) other.removeAttribute("aria-sort");
  heading.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
  const compare = heading.classList.contains("number") ? (a, b) => parseFloat(a) - parseFloat(b) : collator.compare;
  const rows = [...body.rows].map((row) => ({ row, key: row.cells[heading.cellIndex].textContent.trim() }));
  rows.sort((a, b) => (a.key && b.key ? sign * compare(a.key, b.key) : !a.key - !b.key));
  body.replaceChildren(...rows.map(({ row }) => row));
}

function filter(query) {
  const words = query.toLowerCase().split(/\s+/);
  const rows = [...byId("students").tBodies[0].rows];
  for (const row of rows) {
    const about = `${row.cells[0].textContent} ${row.querySelector(".status").textContent} ${row.dataset.ids}`.toLowerCase();
    row.hidden = !words.every((word) => about.includes(word));
  }
  byId("shown").value = `${rows.filter((row) => !row.hidden).length} of ${rows.length}`;
}

document.addEventListener("click", (event) => {
  const button = event.target.closest("button");
  if (button?.dataset.case) {
    const kase = data.cases[button.dataset.case];
    drill([kase.key], "", caseView(kase));
  } else if (button?.closest(".sortable thead")) {
    sort(button.closest("th"));
  }
});
byId("filter")?.addEventListener("input", (event) => filter(event.target.value));
byId("run")?.append(...studentView(data.submissions[0]));
byId("drill").addEventListener("close", () => {
  if (location.hash && !byId("drill").open) history.replaceState(null, "", location.href.split("#")[0]);
});
window.addEventListener("hashchange", followAddress);
followAddress();
