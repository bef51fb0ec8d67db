// Sorting, filtering and drill-downs. archive.py describes the data. Users' text enters the page only as text nodes.
"use strict";

const byId = (id) => document.getElementById(id);
const data = JSON.parse(byId("data").textContent);
const CUT = -1;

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

function facts(entries) {
  const list = element("dl", "facts");
  for (const [name, value] of Object.entries(entries)) {
    if (!value) continue;
    const shown =
      value === CUT
        ? element("span", "muted cut", "Left out to keep this page small. The results file has it.")
        : element("pre", "", value);
    list.append(element("dt", "", name), element("dd", "", shown));
  }
  return list;
}

function question(kase) {
  const group = kase.group && (kase.visibility === "visible" ? kase.group : `${kase.group} (${kase.visibility})`);
  return { at: kase.place, group, rules: kase.rules, program: kase.program, sent: kase.sent, expected: kase.expected };
}

function answer(submission, kase) {
  const [actual, detail, printed] = (submission.failures[kase.id] ?? [CUT, 0, 0]).map(text);
  return { actual, detail, printed };
}

// One line, whose body is built when it is first opened.
function disclosure(submission, kase, title, entries) {
  const verdict = verdictOf(submission, kase);
  const bad = data.failures.includes(verdict) || ["xpass", "internal"].includes(verdict);
  const summary = element("summary", "", element("span", bad ? "tag failed" : "tag", verdict), " ", title);
  const node = element("details", "", summary);
  node.addEventListener("toggle", () => node.append(facts(entries())), { once: true });
  return node;
}

function list(nodes) {
  const box = element("div", "");
  for (const node of nodes) box.append(node);
  if (nodes.length) nodes[0].open = true;
  return box;
}

function studentView(submission) {
  const cases = data.cases.filter((kase) => lost(submission, kase));
  const ran = data.cases.filter((kase) => verdictOf(submission, kase)).length;
  const entries = (kase) => ({ ...question(kase), ...answer(submission, kase), derivation: kase.derivation });
  return [
    facts({
      problem: text(submission.problem),
      adjusted: text(submission.adjustments),
      findings: text(submission.findings),
    }),
    element("p", "muted", ran ? `${ran - cases.length} of ${ran} cases passed with credit.` : "No case was run."),
    list(cases.map((kase) => disclosure(submission, kase, kase.key, () => entries(kase)))),
  ];
}

function caseView(kase) {
  const submissions = data.submissions.filter((submission) => lost(submission, kase));
  return [
    facts({ ...question(kase), derivation: kase.derivation }),
    element("p", "muted", `${kase.failed} of ${kase.judged} failed.`),
    list(submissions.map((one) => disclosure(one, kase, one.name, () => answer(one, kase)))),
  ];
}

function drill(title, view) {
  byId("drill-title").textContent = title;
  byId("drill-body").replaceChildren(...view);
  byId("drill").showModal();
  byId("drill").scrollTop = 0;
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
    const about = `${row.cells[0].textContent} ${row.cells[1].textContent} ${row.dataset.ids}`.toLowerCase();
    row.hidden = !words.every((word) => about.includes(word));
  }
  byId("shown").value = `${rows.filter((row) => !row.hidden).length} of ${rows.length}`;
}

document.addEventListener("click", (event) => {
  const button = event.target.closest("button");
  if (button?.dataset.student) {
    const submission = data.submissions[button.dataset.student];
    drill(submission.name, studentView(submission));
  } else if (button?.dataset.case) {
    const kase = data.cases[button.dataset.case];
    drill(kase.key, caseView(kase));
  } else if (button?.closest(".sortable thead")) {
    sort(button.closest("th"));
  }
});
byId("filter")?.addEventListener("input", (event) => filter(event.target.value));
byId("run")?.append(...studentView(data.submissions[0]));
