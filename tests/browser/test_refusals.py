"""Browsers that lack a feature, or refuse it, and frames that forbid one."""

import pytest
from browsing import LAPTOP, PHONE
from hosts import answers
from playwright.sync_api import expect

# Nearly every test here loads the site afresh.
pytestmark = pytest.mark.slow

REFUSE = """const refuse = () => { throw new DOMException("refused", "SecurityError") }
    const forbid = (owner, name) => Object.defineProperty(owner, name, {get: refuse});"""


def test_it_needs_nothing_newer_than_the_stated_browsers(visit):
    app = visit(wait=False)
    app.page.add_init_script(
        """delete Promise.withResolvers; delete Promise.try; delete Object.groupBy
        delete Map.groupBy; delete Array.fromAsync; delete URL.canParse; delete Set.prototype.union
        delete HTMLElement.prototype.showPopover; delete window.requestIdleCallback"""
    )
    assert app.load("#rc?w=1432&mode=poset").plot_points()


@pytest.mark.parametrize(
    ("script", "words"),
    [
        ("delete window.WebAssembly", "lacks a recent WebAssembly"),
        ("delete window.DecompressionStream", "lacks DecompressionStream"),
        ("window.Worker = class { terminate() {} }", "lacks module workers"),
        ("CSS.supports = () => false", "lacks color-mix()"),
    ],
)
def test_an_older_browser_is_told_before_anything_is_fetched(script, words, hosting, visit):
    host = hosting()
    app = visit(base=host.base, wait=False)
    app.page.add_init_script(script)
    app.page.goto(app.base)
    assert words in app.text("status")
    assert "Chrome or Edge 112, Firefox 114 or Safari 16.4" in app.text("status")
    assert not [path for path in host.asked if path.endswith((".js", ".pack.bin"))]


def test_no_optional_feature_can_stop_a_frame(visit):
    app = visit(wait=False, service_workers="allow")
    app.page.add_init_script(
        REFUSE
        + """history.replaceState = history.pushState = refuse
        Element.prototype.requestFullscreen = refuse
        for (const name of ["localStorage", "sessionStorage", "caches"]) forbid(window, name)
        for (const name of ["clipboard", "locks", "storage"]) forbid(navigator, name)
        forbid(navigator, "serviceWorker")
        """
    )
    app.load("#towers?w=1432&mode=slide").click("step-next").expect_link("step=1")
    app["step-play"].click()
    app.expect_link("step=3")  # Our own change of address is not taken for the user's.
    app.click("view-rc").click("move").expect_link("found=")
    app.page.go_back()
    expect(app["found-count"]).to_have_text("1 of 5 found")
    paper = "(app) => getComputedStyle(app).backgroundColor"
    light = app.page.locator(".app").evaluate(paper)
    assert app.press("t").page.locator(".app").evaluate(paper) != light
    expect(app.press("p").page.locator(".app.presenting")).to_be_visible()
    app.press("Escape").click("share").page.locator("[data-copy]").first.click()
    expect(app.page.locator("[data-copy]").first).to_have_text("Copied")
    expect(app["offline"]).to_have_text("Not saved for offline use")


def test_a_fault_in_one_part_of_a_frame_leaves_the_rest(visit):
    app = visit("#rc?w=1432")
    app.page.evaluate(REFUSE + "void (CSS.escape = refuse)")
    app.enter("permutation", "1 1 1")
    assert "refused" in app.problems.pop()
    assert app.enter("permutation", "132").text("polynomial") == "x₁ + x₂"


@pytest.mark.parametrize("system", [pytest.param("light", marks=pytest.mark.slow), "dark"])
def test_the_theme_follows_the_system_until_it_is_chosen(system, visit):
    def is_dark():
        colours = "(e) => [e, document.documentElement].map((e) => getComputedStyle(e).background)"
        inner, outer = app.page.locator(".app").evaluate(colours)
        assert inner == outer
        return int(inner.removeprefix("rgb(").split(",")[0]) < 128

    app = visit(color_scheme=system)
    assert is_dark() == (system == "dark")
    app.click("theme").page.reload()
    app.ready()
    assert is_dark() == (system == "light")


def framed(hosting, visit, sandbox, link=""):
    page = f'<iframe sandbox="{sandbox}" src="./{link}" width="1300" height="700"></iframe>'
    host = hosting(answers("notes.html", 200, page.encode()), answers("favicon.ico", 204))
    app = visit(base=host.base.removesuffix("viz/"), wait=False)
    app.page.goto(host.base + "notes.html")
    return app, app.page.frame_locator("iframe")


def test_fields_work_in_a_sandbox_with_no_forms(hosting, visit):
    app, frame = framed(hosting, visit, "allow-scripts allow-same-origin", "#towers?mode=monk")
    frame.get_by_test_id("permutation").fill("132", timeout=90_000)
    frame.get_by_test_id("permutation").press("Enter")
    expect(frame.get_by_test_id("reading")).to_contain_text("132")
    for k, send in (("1", "Enter"), ("2", None)):
        frame.get_by_test_id("field-k").fill(k)
        if send:
            frame.get_by_test_id("field-k").press(send)
        else:
            frame.get_by_test_id("fields-go").click()
        app.page.wait_for_function(f"frames[0].location.hash.includes('k={k}')")
    frame.get_by_test_id("export").click()
    frame.locator("dialog [data-act=export]").first.click()
    expect(frame.get_by_test_id("sheet-warning")).to_contain_text("add allow-downloads")
    app.problems[:] = [text for text in app.problems if "sandbox" not in text]


@pytest.mark.parametrize(
    ("sandbox", "words"),
    [("allow-scripts", "lacks allow-same-origin"), ("", 'needs sandbox="allow-scripts')],
)
def test_a_stricter_sandbox_says_what_it_lacks(sandbox, words, hosting, visit):
    app, frame = framed(hosting, visit, sandbox)
    expect(frame.get_by_test_id("status")).to_contain_text(words)
    expect(frame.get_by_test_id("status")).to_be_in_viewport(ratio=1)
    app.page.close()
    app.problems.clear()


@pytest.mark.parametrize("size", [PHONE, pytest.param(LAPTOP, marks=pytest.mark.slow)])
def test_no_field_is_so_small_that_ios_would_zoom(size, visit):
    fields = "input:not([type=range], [type=file]), select, textarea, [contenteditable]"
    sizes = "(all) => all.map((field) => parseFloat(getComputedStyle(field).fontSize))"
    app = visit(viewport=size, has_touch=True, is_mobile=True)
    for link in "#towers?mode=monk", "#rc?edit=1", "#debug?mode=file", "#debug":
        app.open(link)["share"].dispatch_event("click")
        expect(app["link"]).to_be_visible()
        expect(app.page.locator(".editor:empty")).to_have_count(0)
        assert min(app.page.locator(fields).evaluate_all(sizes)) >= 16, link
        app.click("close")
