import io
import json
import re
import shutil
import threading

import pytest
from hosts import answers, halved
from PIL import Image
from playwright.sync_api import expect

from schubert_viz.site import archives
from schubert_viz.site.build import build
from schubert_viz.site.serve import open_server

# Nearly every test here loads the site afresh.
pytestmark = pytest.mark.slow


@pytest.fixture
def host(site, tmp_path):
    """A copy of the site under a sub-path, on a server that a test may stop."""
    folder = shutil.copytree(site, tmp_path / "viz")
    server = open_server(tmp_path, 0)
    threading.Thread(target=server.serve_forever, daemon=True).start()
    yield folder, server, f"http://127.0.0.1:{server.server_port}/viz/"
    server.shutdown()
    server.server_close()


def test_after_one_visit_everything_works_with_no_network(host, visit):
    _, server, base = host
    app = visit("#rc?w=1432", base=base, service_workers="allow").saved()
    server.shutdown()
    server.server_close()
    session = app.page.context.new_cdp_session(app.page)
    session.send("Network.clearBrowserCache")
    assert app.open("#polynomials?w=231&mode=algebra&do=factor").text("value") == "x₁x₂"
    app.open("#rc?w=1432").page.reload()
    assert app.ready().saved().click("move").text("found-count") == "2 of 5 found"
    assert app.click("view-towers").text("heights") == "(0, 2, 1)"
    assert app.click("view-products").text("product-count") == "3 terms"
    assert app.click("view-polynomials").choose("mode", "differences").plot_points()
    assert app.open("#polynomials?w=321&mode=algebra&do=factor").text("value") == "x₁²x₂"
    app.click("view-debug").choose("examples", "A correct ladder move").click("run")
    assert "hold at all" in app.text("holds")
    expect(app["editor"].locator(".step-line")).to_be_visible()


def test_a_new_release_replaces_the_old_one_whole_and_only_when_asked(host, visit, monkeypatch):
    def release(app):
        return json.loads(app.page.locator("#manifest").text_content())["folder"]

    def look_for_a_release():
        app.page.evaluate(
            "navigator.serviceWorker.getRegistration().then((r) => r.update()).then(() => null)"
        )

    folder, _, base = host
    app = visit("#rc?w=1432", base=base, service_workers="allow").saved().click("move")
    old, files = release(app), archives.app_files()
    views = "schubert_viz/ui/views/__init__.py"
    monkeypatch.setattr(
        archives,
        "app_files",
        lambda: {**files, views: files[views].replace(b'"Towers"', b'"Spires"')},
    )
    build(folder, report=lambda line: None)

    # While one file of the new release is wrong, none of it is taken.
    (archive,) = folder.glob("assets-*/app.pack.bin")
    whole = archive.read_bytes()
    archive.write_bytes(whole[:-1])
    look_for_a_release()
    app.page.wait_for_function(
        "navigator.serviceWorker.getRegistration().then((r) => !r.installing)"
    )
    app.page.wait_for_timeout(3000)
    app.saved().problems.clear()

    archive.write_bytes(whole)
    look_for_a_release()
    expect(app["update"]).to_be_visible(timeout=60_000)
    app.page.reload()
    assert (release(app.ready()), app.text("view-towers")) == (old, "Towers")
    with app.page.expect_navigation():
        app["update"].click()
    assert (release(app.ready()) != old, app.text("view-towers")) == (True, "Spires")
    assert app.text("found-count") == "2 of 5 found"
    assert len(app.saved().page.evaluate("caches.keys()")) == 1


def test_a_later_visit_starts_from_a_snapshot_unless_it_is_damaged(host, visit):
    def at_random():
        app.page.reload()
        return app.ready().open("#rc?w=1,2,3,4,5,6,7,8,10,9").click("random").page.url

    def snapshot_is_kept():
        return app.page.evaluate("caches.match(schubertHost.assets + 'snapshot').then(Boolean)")

    app = visit("#rc?w=1432", base=host[2], service_workers="allow")
    app.page.wait_for_selector("html[data-snapshot=saved]", timeout=60_000)
    # Only a start that fails forgets the snapshot, and no new one is made while this is refused.
    app.page.add_init_script("navigator.serviceWorker.register = () => Promise.reject()")
    assert at_random() != at_random()
    assert snapshot_is_kept()
    assert app.open("#rc?w=1432&mode=poset").plot_points()

    app.page.evaluate(
        """async () => (await caches.open((await caches.keys())[0]))
            .put(schubertHost.assets + "snapshot", new Response("damaged!"))"""
    )
    app.open("#rc?w=1432").page.reload()
    assert app.ready().click("move").text("found-count") == "2 of 5 found"
    assert not snapshot_is_kept()


DELETE_CACHES = "async () => { for (const name of await caches.keys()) await caches.delete(name) }"
DELETE_SYMPY = """async () => (await caches.open((await caches.keys())[0]))
    .delete(schubertHost.assets + "sympy.pack.bin")"""
UNREGISTER = "navigator.serviceWorker.getRegistration().then((r) => r.unregister())"
HAS_SYMPY = "caches.match(schubertHost.assets + 'sympy.pack.bin').then(Boolean)"


def test_a_lost_copy_is_noticed_and_repaired(hosting, visit):
    def wait_for_repair():
        for _ in range(120):
            if app.page.evaluate(HAS_SYMPY):
                return app.saved()
            app.page.wait_for_timeout(250)
        pytest.fail("The copy was not repaired.")

    host = hosting()
    app = visit("#rc?w=132", base=host.base, service_workers="allow").saved()
    app.page.wait_for_selector("html[data-snapshot=saved]", timeout=60_000)

    # With no network it cannot be repaired, and the page stops claiming it.
    host.is_up = False
    app.page.evaluate(DELETE_SYMPY)
    expect(app["offline"]).to_have_text("Not saved for offline use")
    app["offline-why"].click()
    app.expect_error("sympy.pack.bin did not arrive. Check the connection.")
    host.is_up = True
    app.page.evaluate("dispatchEvent(new Event('online'))")
    wait_for_repair()

    app.page.evaluate(DELETE_CACHES)
    app.page.reload()
    assert app.ready().saved().page.evaluate(HAS_SYMPY)

    app.page.evaluate(UNREGISTER)
    app.page.evaluate(DELETE_CACHES)
    wait_for_repair()
    host.is_up = False
    app.page.reload()
    assert app.ready().click("move").text("found-sum") == "x₁ + x₂"
    app.problems.clear()


def test_a_damaged_saved_file_is_fetched_again(hosting, visit):
    app = visit("#rc?w=132", base=hosting().base, service_workers="allow").saved()
    app.page.evaluate(
        """async () => (await caches.open((await caches.keys())[0]))
            .put(schubertHost.assets + "app.pack.bin", new Response("damaged!"))"""
    )
    app.page.reload()
    assert app.ready().saved().click("move").text("found-sum") == "x₁ + x₂"


@pytest.mark.parametrize(
    ("habit", "words"),
    [
        (answers("sw.js", 404), "sw.js is not on the host"),
        (answers("sympy.*", body=halved), "sympy.pack.bin is damaged"),
    ],
)
def test_a_site_that_cannot_be_saved_says_why(habit, words, hosting, visit):
    host = hosting(habit)
    app = visit("#rc?w=132", base=host.base, service_workers="allow")
    expect(app["offline-why"]).to_have_attribute("title", re.compile(words), timeout=60_000)
    asked = len(host.asked)
    app.page.wait_for_timeout(2000)
    assert len(host.asked) - asked < 3  # It does not hammer the host.
    host.habits.clear()
    app["offline-why"].click()
    app.expect_error(words)
    app.saved().problems.clear()


def test_it_asks_for_lasting_storage_and_can_be_installed(hosting, visit):
    app = visit(base=hosting().base, service_workers="allow", wait=False)
    app.page.add_init_script("navigator.storage.persist = async () => (window.asked = true)")
    app.load().saved().page.wait_for_function("window.asked")
    tools = app.page.context.new_cdp_session(app.page)
    found = tools.send("Page.getAppManifest")
    assert (found["errors"], json.loads(found["data"])["display"]) == ([], "standalone")
    errors = tools.send("Page.getInstallabilityErrors")["installabilityErrors"]
    assert {error["errorId"] for error in errors} <= {"in-incognito"}
    for icon in json.loads(found["data"])["icons"]:
        image = Image.open(io.BytesIO(app.page.request.get(app.base + icon["src"]).body()))
        assert f"{image.width}x{image.height}" == icon["sizes"]
