"""The staff report, in headless Chromium."""

import os
import shutil
from decimal import Decimal

import pytest
from commands import ROOT
from selenium import webdriver
from selenium.webdriver import ActionChains, Keys
from selenium.webdriver.support.wait import WebDriverWait

from lampgrade.harness.ledger.folder import read_result
from lampgrade.reports import archive
from lampgrade.reports.finding import Finding
from lampgrade.reports.html import report
from lampgrade.reports.record import Adjustment, GroupResult, Hold, Mark, Person, Student

from .samples import case, every_verdict, graded, hostile, noisy_class

pytestmark = pytest.mark.slow

FLAGS = (
    "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking "
    "--disable-component-update --disable-sync --disable-dev-shm-usage --window-size=1280,1400"
)


@pytest.fixture(scope="module")
def browser(tmp_path_factory):
    chromium, driver = shutil.which("chromium"), shutil.which("chromedriver")
    assert chromium and driver, "these tests need chromium and chromedriver on PATH"
    options = webdriver.ChromeOptions()
    options.binary_location = chromium
    for flag in [*FLAGS.split(), f"--user-data-dir={tmp_path_factory.mktemp('profile')}"]:
        options.add_argument(flag)
    if os.geteuid() == 0:
        options.add_argument("--no-sandbox")
    with webdriver.Chrome(options, webdriver.ChromeService(driver)) as session:
        yield session


class Page:
    def __init__(self, browser, path):
        self.browser, self.path = browser, path

    def open(self, results, fragment=""):
        self.path.write_text(report(iter(results)), encoding="utf-8")
        self.browser.get(self.path.as_uri() + fragment)

    def find(self, selector):
        return self.browser.find_element("css selector", selector)

    def texts(self, selector):
        script = "return [...document.querySelectorAll(arguments[0])].map(node => node.textContent.trim())"
        return self.browser.execute_script(script, selector)

    def wait(self, selector):
        return WebDriverWait(self.browser, 30, 0.02).until(lambda _: self.texts(selector))

    def students(self):
        return self.texts("#students tbody tr:not([hidden]) a")

    def student(self, name):
        """Opens their view, by keyboard."""
        self.find(f"#students a[href='#student={name}']").send_keys(Keys.ENTER)
        self.wait("#drill[open]")


@pytest.fixture
def page(browser, tmp_path):
    yield Page(browser, tmp_path / "report.html")
    assert [entry for entry in browser.get_log("browser") if entry["level"] == "SEVERE"] == []


def small_class():
    bug = (Finding("Add", "It subtracts.", "add-subtracts"),)
    bo = Student("bo", (Person("Bo Li", "bl@x.edu"),), late=True)
    return [
        graded("ann", 10, case("a"), case("b"), protections=("network",)),
        graded(bo, 9, case("a"), case("b", "wrong", output="trace"), staff_findings=bug, protections=("network",)),
        graded("cy", 0, status="internal", problem="disk full"),
        graded(
            "di",
            2.5,
            case("a", "crash"),
            case("b", "wrong", actual="5", derivation="by Add"),
            staff_findings=bug,
            protections=("network",),
        ),
    ]


def test_the_overview(page):
    page.open(small_class())
    assert page.texts(".histogram b") == list("100100000011")
    assert page.texts(".figures dd") == ["4", "90%", "71.67%", "1", "1"]
    assert page.texts("#hardest tbody :is(button, .number)") == [
        "basics/b [eval]",
        "2 of 3",
        "basics/a [eval]",
        "1 of 3",
    ]
    assert page.texts("#bugs :is(b, .count, a)") == ["2 students", "It subtracts.", "bo", "di"]
    assert page.texts("#attention li > *") == ["cy", "internal", "disk full"]
    assert page.texts("footer .protections") == ["Sandbox protections: network"]
    assert page.texts("#cut") == []


def test_scores_sort_as_numbers_with_no_grade_last(page):
    page.open(small_class())
    score = page.find("#students th:nth-child(2) button")
    score.click()
    assert page.students() == ["di", "bo", "ann", "cy"]
    score.send_keys(Keys.ENTER)
    assert page.students() == ["ann", "bo", "di", "cy"]
    assert page.texts("[aria-sort=descending]") == ["score"]


def test_filtering(page):
    page.open(small_class())
    page.find("#filter").send_keys("LATE bl@")
    assert page.students() == ["bo"] and page.texts("#shown") == ["1 of 4"]


def test_a_drill_down_by_keyboard(page):
    page.open(small_class())
    assert page.texts("pre") == []
    page.student("di")
    assert page.texts("#drill .case :is(.tag, .gist)") == ["crash", "", "wrong", "1 + 2 gives 5, and not 3"]
    ActionChains(page.browser).send_keys(Keys.TAB * 3, Keys.ENTER).perform()
    assert page.wait("#drill .case:nth-child(2) pre") == ["1 + 2", "3", "5", "by Add"]
    ActionChains(page.browser).send_keys(Keys.ESCAPE).perform()
    assert page.browser.switch_to.active_element.text == "di"
    WebDriverWait(page.browser, 30, 0.02).until(lambda browser: "#" not in browser.current_url)


def test_a_students_link_opens_on_points_that_add_up(page):
    groups = (
        GroupResult("Open", 1.25, 5),
        GroupResult("Secret", 0, 5, "hidden", all_or_nothing=True),
        GroupResult("Bonus", 1, 2, extra_credit=True),
    )
    cases = [
        *(case("a", group="Open"), case("b", "wrong", group="Open"), case("c", group="Open", earned=0)),
        case("d", "timeout", group="Open", not_run=True),
        *(case("e", "wrong", group="Secret"), case("f", group="Secret"), case("g", group="Secret")),
        *(case("h", "crash", group="Bonus"), case("i", group="Bonus")),
    ]
    late = (Adjustment("late", "1 day late", -0.45),)
    ann = graded("Ann & Bo #1+", 1.8, *cases, groups=groups, raw_score=2.25, adjustments=late)
    page.open([graded("cy", 0, *reversed(cases), groups=groups), ann], "#student=Ann%20%26%20Bo%20%231%2B")
    assert page.find("#students tr:nth-child(2) a").get_attribute("href") == page.browser.current_url
    assert page.texts("#drill-score") == ["1.8 / 10"]
    sums = page.texts("div.entry > .row > .amount, .entry > summary .amount")
    assert sums == ["10", "−3.75", "−5", "+1", "2.25", "−0.45", "1.8"]
    page.wait(".entry:nth-child(4) .case")
    parts = [page.texts(f".entry:nth-child({at}) > div .amount") for at in (2, 3, 4)]
    assert parts == [["−1.25"] * 3, ["−3.33", "−1.67"], ["+2", "−1"]]
    assert page.texts(".case .tag") == ["not run in full", "no credit", "wrong", "wrong", "hidden", "crash"]
    assert "cannot see 1 case below, which cost 5 points" in page.texts("p.unseen")[0]


@pytest.mark.parametrize("release", ["451fefa", "f63dee5"])
def test_every_view_of_an_earlier_release_adds_up(page, release):
    paths = sorted(ROOT.glob(f"tests/fixtures/release_{release}/results/results/*.json"))
    page.open(map(read_result, paths))
    for path in paths:
        page.student(path.stem)
        shown = page.texts("div.entry:not(.total) > .row > .amount, .entry > summary .amount")
        result = read_result(path)
        assert sum(Decimal(one.replace("−", "-")) for one in shown) == Decimal(f"{result.score - result.max_score:.2f}")
        page.find("#drill button").click()
        WebDriverWait(page.browser, 30, 0.02).until(lambda browser: "#" not in browser.current_url)


def test_held_grades_come_first_and_a_phone_shows_the_scores(page):
    error = "line 3:\n  let x = 1 + true" + " in a very long line" * 9 + "\n              ^^^^\nError: not an int"

    def unbuilt(name, *holds):
        marks = tuple(Mark(Person(), 0, "no", doubtful=True, held=hold) for hold in holds)
        return graded(name, 0, status="build-failed", problem=error, marks=marks)

    hold = Hold("build", "They fail with one error", "*,accept,build,Checked")
    suspects = [graded(name, 5, case("a"), case("b", "wrong")) for name in ("ann", "a" * 80)]
    absent = graded(Student("ed", source="roster"), 0, status="missing")
    page.open([*suspects, unbuilt("bo", hold), unbuilt("cy", hold), unbuilt("di"), absent])
    assert page.texts("main > :nth-child(-n+2) > h2") == [
        "2 grades held, and not uploaded",
        "Check these cases before you publish",
    ]
    assert page.texts("#held :is(a, pre)") == ["bo", "cy", error, "*,accept,build,Checked"]
    assert page.texts("#attention :is(a, pre)") == ["di", error, "ed"]
    assert page.texts(".figures dd")[:2] == ["5", "1"] and sum(map(int, page.texts(".histogram b"))) == 5

    def right_edge(selector):
        script = "return [...document.querySelectorAll(arguments[0])].map(node => node.getBoundingClientRect().right)"
        return max(page.browser.execute_script(script, selector))

    phone = {"width": 390, "height": 800, "deviceScaleFactor": 1, "mobile": True}
    page.browser.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", phone)
    try:
        assert right_edge("section, .settle, #students td:nth-child(-n+3)") <= 390
        page.student("bo")
        assert right_edge("#drill-score, .amount") <= 390
    finally:
        page.browser.execute_cdp_cmd("Emulation.clearDeviceMetricsOverride", {})


def test_a_hard_case_opens_on_those_who_failed_it(page):
    page.open(small_class())
    page.find("#hardest button").click()
    assert page.texts("#drill summary") == ["wrong bo", "wrong di"]
    assert page.wait("#drill details pre") == ["4", "trace"]


def test_hostile_text_stays_text(page):
    page.open([hostile()])
    page.find("#students tbody a").send_keys(Keys.ENTER)
    page.wait("#drill .case")
    page.find("#drill .case summary").click()
    shown = page.wait("#drill .case pre")
    assert len(shown) == 8 and all("</script><img src=x" in text and "{{ 7 * 7 }} &amp;" in text for text in shown)
    assert page.texts("img") == [] and len(page.texts("script")) == 2 and page.browser.title != "owned"


def test_a_test_run_shows_its_tables_and_failures(page):
    page.open([every_verdict()])
    assert page.texts("tbody th") == ["basics", "Add"] and page.texts("#students") == []
    assert len(page.texts("#run summary")) == 9
    assert page.wait("#run pre") == ["1 + 2", "3", "4", "Add"]


def test_a_noisy_class_is_cut_and_the_page_says_where(page, monkeypatch):
    monkeypatch.setattr(archive, "_POOL_BYTES", 500_000)
    page.open(noisy_class(students=30, cases=100, size=400))
    source = page.path.read_text(encoding="utf-8")
    assert len(source) < 200_000 and source.count("program_99_") == 1
    assert "30 submissions" in page.texts("#cut")[0]
    page.student("s29")
    assert len(page.texts("#drill .case")) == 100
    assert page.wait("#drill .case:first-child pre")[-1].startswith("29 0 éé")
    page.find("#drill .case:last-child summary").click()
    assert page.wait("#drill .case:last-child .cut")[0].startswith("Left out")


def test_a_suspect_case_comes_first_and_shows_what_was_sent(page):
    failing = case("b", "wrong", sent="Plus (Const 1, Const 2)")
    page.open([graded(name, 5, case("a"), failing, left_out=3) for name in ("ann", "bo")])
    assert page.texts("main > :first-child tbody tr > *") == [
        "basics/b [eval]",
        "",
        "1 + 2",
        "2 give 4, and not 3",
        "2 of 2",
    ]
    assert "3 cases" in page.texts("#left-out")[0]
    page.find("#suspects button").click()
    assert page.texts("#drill-body > .facts > *")[:4] == ["program", "1 + 2", "sent", "Plus (Const 1, Const 2)"]


def test_adjustments_stand_beside_the_raw_score(page):
    def adjusted(name, score, raw, step):
        mark = Mark(Person(login=f"login-{name}"), score, "unknown", (step,))
        return graded(name, score or raw, raw_score=raw, adjustments=(step,), marks=(mark,))

    added = adjusted("ann", 9, 7, Adjustment("add", "Added", 2, "<img src=x>"))
    excused = adjusted("bo", None, 1, Adjustment("excuse", "Excused", reason="ill"))
    unknown = adjusted("cy", 9, 9, Adjustment("late", "No time"))
    page.open([added, excused, unknown])
    assert page.texts("#adjusted tbody tr:first-child > *") == ["ann", "7", "9", "Added (+2). Reason: <img src=x>"]
    assert page.texts("#students tbody tr:nth-child(2) td")[:4] == ["", "10", "1", "graded excused"]
    assert page.texts("#students .tag.late") == ["lateness unknown"]
    assert page.texts(".figures dd")[:3] == ["3", "90%", "90%"] and page.texts("img") == []
    page.find("#filter").send_keys("login-bo")
    assert page.students() == ["bo"]
    page.find("#adjusted a").click()
    assert "Added Reason: <img src=x>+2" in page.wait("#drill .entry") and page.texts("img") == []


def test_a_common_bug_is_shown_by_its_smallest_program(page):
    def having(name, program, points, **fields):
        message = fields.pop("message", "Yours gives the wrong value.")
        answers = {"expected": "true", "actual": "false"} | fields
        return graded(name, 6, staff_findings=(Finding("App", message, program=program, points=points, **answers),))

    named = {
        "bug": "less",
        "message": "Your answers match an evaluator that takes `lambda x. x < 1` for `<=`. Mend it.",
    }
    page.open(
        [
            *(having("ann", "10 < 11", 4, **named), having("bo", "0 < 1", 2, **named)),
            having("flo", "h", 2.5, cause="occurs-check"),
            *(having("cy", "f <b>", 3), having("di", "g 1", 2, kind="crash"), having("ed", "0", 1, kind="unwritten")),
        ]
    )
    assert page.texts("#bugs summary b") == [
        "An evaluator that takes lambda x. x < 1 for <=",
        "f <b> gives false, but should give true",
        "The occurs check is missing",
        "g 1 crashes, but should give true",
        "Some parts are not written yet",
    ]
    assert page.texts("#bugs details:first-child :is(.count, .message, .example)") == [
        "2 students",
        "0 < 1 gives false, but should give true App",
        "The points that it costs, on average: up to 3.",
    ]
