"""The built site, served under a sub-path, and a browser that can reach nothing else."""

import contextlib
import functools
import http.server
import os
import shutil
import subprocess
import sys
import threading
from pathlib import Path

import pytest
from filelock import FileLock

ROOT = Path(__file__).parents[2]
SUB_PATH = "some/handbook"


def mkdocs_build(*arguments):
    command = [sys.executable, "-m", "mkdocs", "build", *map(str, arguments)]
    return subprocess.run(command, cwd=ROOT, capture_output=True, text=True, encoding="utf-8")


@pytest.fixture(scope="session")
def site(tmp_path_factory, worker_id):
    """Built once for all workers. Its tests form two groups, so that only two run a browser."""
    own = tmp_path_factory.getbasetemp()
    shared = own if worker_id == "master" else own.parent
    folder, faults = shared / "host" / SUB_PATH, shared / "build-faults"
    with FileLock(shared / "site.lock"):
        if not faults.exists():
            build = mkdocs_build("--site-dir", folder)
            faults.write_text(f"Failed: {build.stderr}" if build.returncode else "", "utf-8")
    assert not faults.read_text("utf-8")
    return folder


class QuietHandler(http.server.SimpleHTTPRequestHandler):
    def log_message(self, *arguments):
        pass


@pytest.fixture(scope="session")
def site_url(site):
    handler = functools.partial(QuietHandler, directory=site.parents[1])
    with http.server.ThreadingHTTPServer(("127.0.0.1", 0), handler) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}/{SUB_PATH}/"
        server.shutdown()


@pytest.fixture(scope="session")
def browser():
    from playwright.sync_api import sync_playwright

    names = (os.environ.get("CHROMIUM", "chromium"), "chromium-browser", "google-chrome")
    path = next(filter(None, map(shutil.which, names)), None)
    if path is None:
        stop = pytest.fail if os.environ.get("CI") else pytest.skip
        stop("Chromium is not installed; put it on PATH or name it in CHROMIUM")
    quiet = ["--disable-background-networking", "--disable-component-update", "--disable-sync"]
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path, args=[*quiet, "--disable-quic"])


@pytest.fixture
def phone(browser, site_url):
    with phone_context(browser, site_url) as context:
        yield context.new_page()


@contextlib.contextmanager
def phone_context(browser, site_url, **options):
    """Phone-sized tabs. A request that leaves the site, or that fails, fails the test."""
    options.setdefault("service_workers", "block")  # or every note's page fetches the calculator
    context = browser.new_context(viewport={"width": 360, "height": 740}, **options)
    stray = []

    def block(route):
        stray.append(route.request.url)
        route.abort()

    context.route(lambda url: not url.startswith(site_url), block)
    context.on("response", lambda reply: reply.status < 400 or stray.append(reply.url))
    yield context
    context.close()
    assert not stray
