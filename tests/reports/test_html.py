"""The staff report, in headless Chromium."""

import os
import shutil

import pytest
from selenium import webdriver
from selenium.webdriver import ActionChains, Keys
from selenium.webdriver.support.wait import WebDriverWait

from lampgrade.reports import archive
from lampgrade.reports.finding import Finding
from lampgrade.reports.html import report
from lampgrade.reports.record import Adjustment, Mark, Person, Student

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

    def open(self, results):
        self.path.write_text(report(iter(results)), encoding="utf-8")
        self.browser.get(self.path.as_uri())

    def find(self, selector):
        return self.browser.find_element("css selector", selector)

    def texts(self, selector):
        script = "return [...document.querySelectorAll(arguments[0])].map(node => node.textContent.trim())"
        return self.browser.execute_script(script, selector)

    def wait(self, selector):
        return WebDriverWait(self.browser, 30, 0.02).until(lambda _: self.texts(selector))

    def students(self):
        return self.texts("#students tbody tr:not([hidden]) button")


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
    assert page.texts(".histogram b") == list("00100000011")
    assert page.texts(".figures dd") == ["4", "90%", "71.67%", "1", "1"]
    assert page.texts("#hardest tbody :is(th, .number)") == ["basics/b [eval]", "2 of 3", "basics/a [eval]", "1 of 3"]
    assert page.texts("#bugs :is(b, .count, button)") == ["add-subtracts", "2 students", "bo", "di"]
    assert page.texts("#attention tbody tr > *") == ["cy", "internal", "disk full"]
    assert page.texts(".protections") == ["Sandbox protections: network"]
    assert page.texts("#cut") == []


def test_scores_sort_as_numbers_with_no_grade_last(page):
    page.open(small_class())
    score = page.find("#students th:nth-child(3) button")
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
    page.find("#students [data-student='3']").send_keys(Keys.ENTER)
    assert page.texts("#drill summary") == ["crash basics/a [eval]", "wrong basics/b [eval]"]
    ActionChains(page.browser).send_keys(Keys.TAB, Keys.TAB, Keys.ENTER).perform()
    assert page.wait("#drill details:nth-child(2) pre") == ["1 + 2", "3", "5", "by Add"]
    ActionChains(page.browser).send_keys(Keys.ESCAPE).perform()
    assert page.browser.switch_to.active_element.text == "di"


def test_a_hard_case_opens_on_those_who_failed_it(page):
    page.open(small_class())
    page.find("#hardest button").click()
    assert page.texts("#drill summary") == ["wrong bo", "wrong di"]
    assert page.wait("#drill details pre") == ["4", "trace"]


def test_hostile_text_stays_text(page):
    page.open([hostile()])
    page.find("#students tbody button").send_keys(Keys.ENTER)
    shown = page.wait("#drill details pre")
    assert len(shown) == 9 and all("</script><img src=x" in text and "{{ 7 * 7 }} &amp;" in text for text in shown)
    assert page.texts("img") == [] and len(page.texts("script")) == 2 and page.browser.title != "owned"


def test_a_test_run_shows_its_tables_and_failures(page):
    page.open([every_verdict()])
    assert page.texts("tbody th") == ["basics", "Add"] and page.texts("#students") == []
    assert len(page.texts("#run summary")) == 9
    assert page.wait("#run pre") == ["Add", "1 + 2", "3", "4"]


def test_a_noisy_class_is_cut_and_the_page_says_where(page, monkeypatch):
    monkeypatch.setattr(archive, "_POOL_BYTES", 500_000)
    page.open(noisy_class(students=30, cases=100, size=400))
    source = page.path.read_text(encoding="utf-8")
    assert len(source) < 200_000 and source.count("program_99_") == 1
    assert "30 submissions" in page.texts("#cut")[0]
    page.find("#students [data-student='29']").click()
    assert len(page.texts("#drill summary")) == 100
    assert page.wait("#drill details:first-child pre")[-1].startswith("29 0 éé")
    page.find("#drill details:last-child summary").click()
    assert page.wait("#drill details:last-child .cut")[0].startswith("Left out")


def test_a_suspect_case_comes_first_and_shows_what_was_sent(page):
    failing = case("b", "wrong", sent="Plus (Const 1, Const 2)")
    page.open([graded(name, 5, case("a"), failing, left_out=3) for name in ("ann", "bo")])
    assert page.texts("main > :first-child tbody tr > *") == ["basics/b [eval]", "", "1 + 2", "2 of 2"]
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
    assert page.texts("#students tbody tr:nth-child(2) td")[:4] == ["graded excused", "", "1", "10"]
    assert page.texts("#students .tag.late") == ["lateness unknown"]
    assert page.texts(".figures dd")[:3] == ["3", "90%", "90%"] and page.texts("img") == []
    page.find("#filter").send_keys("login-bo")
    assert page.students() == ["bo"]
    page.find("#adjusted button").click()
    assert page.texts("#drill pre") == ["Added (+2). Reason: <img src=x>"]


def test_students_with_one_bug_share_its_shortest_program(page):
    def crash(program, points):
        return (Finding("Let", f"{program} crashes", program=program, mode="eval", points=points, kind="crash"),)

    page.open([graded("ann", 6, staff_findings=crash("1 + 22", 4)), graded("bo", 8, staff_findings=crash("1 + 2", 2))])
    shown = page.texts("#bugs :is(.count, .message, code, small)")
    assert shown == ["2 students", "Crashes at the rule Let.", "1 + 2", "costs 3 points on average"]


def test_unwritten_parts_are_not_titled_by_one_students_mode(page):
    page.open(
        [graded("ann", 6, staff_findings=(Finding("", "Not written", program="0", mode="eval", kind="unwritten"),))]
    )
    assert page.texts("#bugs summary b") == ["unwritten"]
