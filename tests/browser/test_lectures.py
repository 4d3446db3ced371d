"""Building a lecture by clicking."""

from playwright.sync_api import expect

from schubert_viz.ui.lessons.library import checked_lesson


def write(app, **boxes):
    for name, text in boxes.items():
        app[f"slide-{name}"].fill(text)
    return app.idle()


def saved(app, testid):
    with app.page.expect_download() as download:
        app.click(testid)
    return download.value.path().read_text("utf-8")


def test_building_reloading_sharing_and_presenting(visit):
    app = visit("#rc?w=2413").click("lessons").click("add-screen")
    app.page.keyboard.type("What is <b>its</b> polynomial?")
    app.choose("task", "task ask polynomial")["lecture-title"].fill("Week 3")
    assert app.idle().text("slide-solution") == "Answer: x₁²x₂ + x₁x₂²"
    app.click("lecture-more").click("view-towers").click("to-hooks").click("add-screen")
    write(app, text="Run it.").choose("task", "task goal end").click("lecture-more")
    app.click("view-products").click("add-screen")
    write(app, text="A product.").click("lecture-earlier").click("lecture-delete")
    app.click("lecture-undo").page.reload()

    app.ready().click("open-lecture")
    assert app["slide"].evaluate_all("(all) => all.map((s) => s.lastChild.textContent)") == [
        "1 What is <b>its</b> polynomial?",
        "2 A product.",
        "3 Run it.",
    ]
    expect(app["slide"].last.locator("svg")).to_be_visible()
    assert checked_lesson(saved(app, "lecture-file")).title == "Week 3"
    assert saved(app, "lecture-beamer").count("\\begin{frame}") == 3
    sheet = app.page.context.new_page()
    sheet.set_content(saved(app, "lecture-worksheet"))
    assert (sheet.locator("svg").count(), sheet.locator("b").count()) == (3, 0)
    assert sheet.pdf().count(b"/Type /Page\n") == 2
    expect(app.click("lecture-preview")["lesson-text"]).to_have_text(
        "What is <b>its</b> polynomial?"
    )
    link = app.click("lesson-edit").click("lecture-link")["link"].input_value()

    room = visit(link[link.index("#") :]).press("p")
    expect(room["veiled"]).to_be_in_viewport()
    assert room.press("PageDown").text("polynomial") == "x₁²x₂ + x₁x₂²"
    assert room.press("PageDown").text("lesson-text") == "A product."
    assert room.press("PageDown").text("lesson-text") == "Run it."
    while room.text("lesson-verdict") != "✓ Right.":
        room.press("PageDown")
    expect(room.press("PageDown")["lesson-text"]).to_have_count(0)


def test_a_second_tab_does_not_overwrite_the_draft_silently(visit):
    first = visit("#rc").click("lessons").click("add-screen")
    write(first, text="From the first")
    second = first.page.context.new_page()
    second.goto(first.base)
    second.get_by_test_id("open-lecture").click(timeout=90_000)
    second.get_by_test_id("slide-text").fill("From the second")
    expect(first["slide-text"]).to_have_value("From the second")
    expect(first["lecture-notice"].last).to_contain_text("Another tab")
    first.click("lecture-undo")
    expect(second.get_by_test_id("slide-text")).to_have_value("From the first")
    second.close()
    # A tab that was asleep hears of no change. It must find out before it writes.
    first.page.evaluate(
        """() => {
            const key = Object.keys(localStorage).find((name) => name.endsWith(":lecture"))
            localStorage[key] = localStorage[key].replace("From the first", "Unheard")
        }"""
    )
    first["slide-text"].fill("Typed over it")
    expect(first["slide-text"]).to_have_value("Unheard")
    expect(first.click("lecture-undo")["slide-text"]).to_have_value("Typed over it")


def test_a_browser_that_keeps_nothing_says_so(app):
    app.open("#rc").page.evaluate(
        "() => { Storage.prototype.setItem = () => { throw new Error('full') } }"
    )
    app.click("lessons").click("add-screen")
    expect(app["lecture-notice"].last).to_contain_text("will not keep the draft")
