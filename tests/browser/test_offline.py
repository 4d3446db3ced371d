import json
import shutil
import threading

import pytest
from playwright.sync_api import expect

from schubert_viz.site import archives
from schubert_viz.site.build import build
from schubert_viz.site.serve import open_server


@pytest.fixture
def host(site, tmp_path):
    """A copy of the site under a sub-path, on a server that a test may stop."""
    folder = shutil.copytree(site, tmp_path / "viz")
    server = open_server(tmp_path, 0)
    threading.Thread(target=server.serve_forever, daemon=True).start()
    yield folder, server, f"http://127.0.0.1:{server.server_port}/viz/"
    server.shutdown()
    server.server_close()


def saved(app):
    expect(app["offline"]).to_have_text("✓ Ready offline", timeout=60_000)
    return app


def test_after_one_visit_everything_works_with_no_network(host, visit):
    _, server, base = host
    app = saved(visit("#rc?w=1432", base=base, service_workers="allow"))
    server.shutdown()
    server.server_close()
    session = app.page.context.new_cdp_session(app.page)
    session.send("Network.clearBrowserCache")
    assert app.open("#polynomials?w=231&mode=algebra&do=factor").text("value") == "x₁x₂"
    app.open("#rc?w=1432").page.reload()
    assert saved(app.ready()).click("move").text("found-count") == "2 of 5 found"
    assert app.click("view-towers").text("heights") == "(0, 2, 1)"
    assert app.click("view-products").text("product-count") == "3 terms"
    assert app.click("view-polynomials").plot_points()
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
    app = saved(visit("#rc?w=1432", base=base, service_workers="allow")).click("move")
    old, files = release(app), archives.app_files()
    views = "schubert_viz/ui/views.py"
    monkeypatch.setattr(
        archives,
        "app_files",
        lambda: {**files, views: files[views].replace(b'"Towers"', b'"Spires"')},
    )
    build(folder, report=lambda line: None)

    # While one file of the new release is wrong, none of it is taken.
    (archive,) = folder.glob("assets-*/app.pack")
    whole = archive.read_bytes()
    archive.write_bytes(whole[:-1])
    look_for_a_release()
    app.page.wait_for_function(
        "navigator.serviceWorker.getRegistration().then((r) => !r.installing)"
    )
    app.page.wait_for_timeout(3000)
    saved(app).problems.clear()

    archive.write_bytes(whole)
    look_for_a_release()
    expect(app["update"]).to_be_visible(timeout=60_000)
    app.page.reload()
    assert (release(app.ready()), app.text("view-towers")) == (old, "Towers")
    with app.page.expect_navigation():
        app["update"].click()
    assert (release(app.ready()) != old, app.text("view-towers")) == (True, "Spires")
    assert app.text("found-count") == "2 of 5 found"
    assert len(saved(app).page.evaluate("caches.keys()")) == 1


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
