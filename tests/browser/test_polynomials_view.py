from oracle import lr_schubert, perm
from playwright.sync_api import expect

S1432 = str(lr_schubert(perm("1432")))


def test_divided_differences(app):
    app.open("#polynomials?w=1432").enter("field-word", "4321234")
    moments = app.play_through(
        lambda app: app.text("term-count"), lambda app: app["cancelled"].count()
    )
    assert [int(moment[2].split()[0]) for moment in moments] == [1, 1, 2, 5, 14, 9, 7, 5]
    assert ([moment[3] > 0 for moment in moments].index(True), moments[-1][1]) == (5, S1432)
    heights = sorted(point["y"] for point in app.plot_points() if point["x"] == 4)
    assert (heights[0], heights[-1]) == (1, 14)
    app.enter("field-word", "11").expect_error("no descent there")


def test_building_a_word_by_clicking(app):
    app.open("#polynomials?w=132").click("descent", "2")
    assert (app["field-word"].input_value(), app.text("polynomial")) == ("21", "x₁²")
    app.click("step-first").click("descent", "1")
    assert (app["permutation"].input_value(), app.text("polynomial")) == ("231", "x₁x₂")
    app.open("#polynomials?w=2143").click("order-bruhat")
    assert app["node"].count() == 24
    assert app.click("node", "1432").text("polynomial") == S1432


def test_the_stairs(app):
    app.open("#polynomials?w=41253&mode=stairs").press("End")
    assert app["stair"].last.locator("td").all_text_contents() == [
        "∂₂",
        "30010",
        "41253",
        "x₁³x₂ + x₁³x₃ + x₁³x₄",
    ]
    app.enter("permutation", "132").click("stair-down").click("double").click("step-last")
    assert app.text("polynomial") == "x₁ + x₂ − y₁ − y₂"


def test_the_bruhat_recursion(app):
    moments = app.open("#polynomials?w=1432&mode=bruhat").play_through(
        lambda app: app.text("reuses")
    )
    assert moments[-1][1:] == (S1432, "So far, 4 results used again.")


def test_codes_operators_sets_and_conjugates(app):
    app.open("#polynomials?w=3417625&mode=codes").click("which-K")
    assert [app.text(f"code-of-{name}") for name in "LHKG"] == [
        "2203200",
        "2400210",
        "2410200",
        "3202200",
    ]
    app["entry"].nth(1).hover()
    assert app.shapes(".revealed circle").count() == 4
    assert app.enter("permutation", "41532").text("phi-prime") == "2 3 4 · 2 3 · 1"
    assert (
        app.open("#polynomials?w=41253&mode=operators").click("e-left").press("End").text("strip")
        == "Result32010"
    )
    app.open("#polynomials?w=413276958&mode=sets")["row"].nth(5).click()
    assert (app.idle().text("before"), app.text("after")) == ("{1, 3, 4}", "{7, 9}")
    assert (
        app.choose("mode", "conjugate").enter("field-shape", "4 1").text("conjugate-shape")
        == "(2, 1, 1, 1)"
    )


def test_properties(app):
    app.open("#polynomials?w=13524&mode=properties")
    assert "s₂,₁(x₁, x₂, x₃)" in app.text("grassmannian")
    app.enter("permutation", "2143")
    assert (app.text("vexillary")[:2], app.text("symmetric-part")) == ("No", "x₁²")


def test_sympy_loads_on_first_use_and_can_be_cancelled(visit):
    app, asked = visit(wait=False), []
    app.page.context.on("request", lambda request: asked.append(request.url))
    app.load("#polynomials?w=31524&mode=determinant")
    assert not any("sympy" in url for url in asked)
    app["evaluate"].click()
    expect(app["working"]).to_contain_text("SymPy")
    assert "equals" in app.idle().text("verdict")
    assert any("sympy.pack" in url for url in asked)
    app.open("#polynomials?w=321&mode=algebra").click("double").click("do-factor")
    assert app.text("value") == "(x₁ − y₁)(x₁ − y₂)(x₂ − y₁)"
    app.click("do-substitute").enter("field-values", "x1 = 1/2, x2 = 3, y1 = 0, y2 = y1")
    assert app.text("value") == "(−6y₁ + 3) / 4"
    app["field-values"].fill("x1 = (x1+x2+x3+x4+x5)^9, x2 = (x1+x2+x3+x4+y1)^9")
    app["field-p"].fill("(x1 + x2)^90")
    app["field-p"].press("Enter")
    app["cancel"].click()
    assert "cancelled" in app.idle().text("figure")
    assert app.open("#polynomials?w=231&mode=algebra&do=factor").text("value") == "x₁x₂"
