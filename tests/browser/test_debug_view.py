import json

from IPython.core.formatters import DisplayFormatter
from playwright.sync_api import expect

from schubert_viz import Permutation, RCGraph, Tower, algorithms, read_trace, schubert
from schubert_viz.notation.files import pack

IMG = "<img src=x onerror=alert(1)>"


def write(app, code):
    app["editor"].locator(".cm-content").click()
    app.page.keyboard.press("Control+a")
    app.page.keyboard.insert_text(code)
    return app


def upload(app, data):
    app["file"].last.set_input_files({"name": "log.txt", "mimeType": "text/plain", "buffer": data})


def test_finding_the_off_by_one(app):
    app.open("#debug")
    app.choose("examples", "A correct ladder move").click("run")
    assert "hold at all" in app.text("holds")
    assert "all 120 cases agree" in app.click("hunt-go").text("hunt-result")
    app.choose("examples", "A ladder move with an off-by-one").click("run")
    assert app.text("step-count").startswith("3 /")
    assert app["violation"].first.text_content().startswith("Step 3 breaks")
    assert app.shapes(".-removed.-heavy").count() > 0
    assert "climbs to" in app["editor"].locator(".step-line").text_content()
    assert app["editor"].locator(".tok-keyword").count() > 5
    app.click("check-reduced").click("check-permutation")
    assert "only one of (2, 1) and (2, 2) is a crossing" in app.text("violation")
    assert (
        "The bottom graph" in app.click("step-first")["editor"].locator(".step-line").text_content()
    )


def test_hunting_the_conjecture(app):
    app.open("#debug").choose("examples", "Amato’s conjecture at k = 5").click("hunt-go")
    assert (
        app.text("hunt-result")
        == "The smallest counterexample is w = 1243. Your result lacks 𝔖₁₃₅₄₂."
    )
    assert app.text("step-caption") == "The term 13542 is missing."
    assert (
        app["step-item"].filter(has_text="13542 by (2, 4), (3, 5), (4, 5): discarded").count() == 1
    )
    write(app, "def rule(u, v):\n    return multiply(u, v)")
    app["field-n"].fill("7")
    app["hunt-go"].click()
    expect(app["working"]).to_contain_text("of 25,401,600 cases")
    assert "cases" in app.click("stop").text("stopped")


def test_comparing_with_a_built_in_trace(app):
    app.open("#debug").choose("examples", "Sliding, to compare").click("run")
    assert app.text("step-count") == "5 / 5"
    assert "first that differs" in app.text("comparison")
    assert "a deletion" in app.text("comparison")


def test_stopping_an_endless_loop_loses_nothing(app):
    code = f"def steps(w):\n    print('begun')\n    yield w, {IMG!r}\n    while True: pass"
    write(app.open("#debug?w=21"), code)["run"].click()
    expect(app["output"]).to_have_text("line 2begun")
    expect(app["working"]).to_contain_text("1 step")
    app.click("stop")
    assert (app.text("step-caption"), app.text("stopped")) == (IMG, "Stopped, after 1 step.")
    write(app, "def steps():\n    yield schubert([1, 3, 2])\n    yield 1 / 0").click("run")
    assert (app.text("polynomial"), app.text("problem")) == (
        "x₁ + x₂",
        "Line 3: ZeroDivisionError: division by zero",
    )
    assert "1 / 0" in app["editor"].locator(".wrong-line").text_content()
    assert write(app, "\ndef (").click("run").text("problem").startswith("Line 2: SyntaxError")


def test_code_survives_a_reload_and_never_runs_by_itself(visit):
    app = visit(f"#debug?code={pack('print(1)')}&run=1")
    write(app, "def steps(w):")
    app.page.keyboard.press("Enter")
    app.page.keyboard.type("yield w")
    app.expect_link(pack("def steps(w):\n    yield w"))
    assert len(app.page.workers) == 1
    app.click("run").page.reload()
    expect(app.ready()["editor"]).to_contain_text("    yield w")
    assert (len(app.page.workers), app["step-count"].count()) == (1, 0)


def test_a_trace_written_without_this_package(app):
    lines = [{"permutation": w, "caption": IMG, "rule": "<b>"} for w in ([1], [2, 1], [3, 2, 1])]
    text = "".join(json.dumps(line) + "\r\n" for line in lines)
    upload(app.open("#debug?mode=file&check=length"), ("A title\r\n" + text).encode("utf-16"))
    expect(app["violation"]).to_contain_text("The length went from 1 to 3")
    assert (app.text("step-caption"), app.page.locator(".app img").count()) == (IMG, 0)
    app["field-trace"].fill(text + '{"permutation": [1, 1]}\n')
    app.click("paste-go").expect_error("Line 4: 1 appears twice")
    assert app.text("step-count") == "2 / 2"
    app["field-trace"].fill(text[:-20])
    assert "breaks off in line 3" in app.click("paste-go").text("truncated")


def test_a_long_trace_shows_no_more_than_a_short_one(app):
    def elements(count):
        lines = (f'{{"tower": [{k % 3}, 1], "caption": "step {k} {k**5}"}}\n' for k in range(count))
        upload(app, "".join(lines).encode())
        expect(app["step-count"]).to_have_text(f"0 / {count - 1:,}")
        app["scrubber"].fill(str(count - 3))
        expect(app["step-caption"]).to_contain_text(f"step {count - 3} ")
        # The mark for offline use appears after the first pause, whenever that comes.
        return app.idle().page.locator(".app :not(.offline *)").count(), len(app.page.url)

    app.open("#debug?mode=file")
    short, long = elements(31), elements(10_000)
    assert long[0] <= short[0]
    assert long[1] < 200


def test_running_to_a_rule_and_saving_the_trace(app):
    app.open("#towers?w=1&mode=slide").click("rule", "zigzag")
    assert app.text("step-count") == "19 / 21"
    with app.page.expect_download() as download:
        app.click("save-trace")
    assert read_trace(download.value.path().read_text("utf-8")).trace.result == Tower([1, 0, 2])


def test_notebook_output(visit):
    def shown(value):
        return DisplayFormatter().format(value)[0]

    for value in (Permutation([2, 1]), RCGraph([(1, 2)]), Tower([1])):
        assert shown(value)["image/svg+xml"].startswith("<svg")
    assert shown(schubert([3, 1, 2]))["text/latex"] == "$x_{1}^{2}$"
    app = visit(wait=False)
    app.page.set_content(shown(algorithms.slide_word([4, 3, 4, 1, 3]))["text/html"])
    frame = app.page.frame_locator("iframe")
    frame.get_by_test_id("step-next").click()
    expect(frame.get_by_test_id("step-caption")).to_contain_text("Letter 1 of the word is 4")
    frame.locator('[data-testid=rule][data-value="zigzag"]').click()
    expect(frame.get_by_test_id("step-count")).to_have_text("19 / 21")
    expect(frame.get_by_test_id("polynomial")).to_be_visible()
