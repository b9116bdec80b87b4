"""A real JupyterLab, started by `fourstep lab`, and a real Chromium that can reach nothing else."""

import json
import os
import re
import shutil
import signal
import subprocess
import time
from pathlib import Path
from urllib.parse import urlparse

import nbformat
import pytest
from playwright.sync_api import expect, sync_playwright

ROOT = Path(__file__).parents[4]
SCREENSHOTS = ROOT / "cli" / "target" / "screenshots"
FOURSTEP = [os.environ.get("FOURSTEP_JAVA", "java"), "-jar", str(ROOT / "cli" / "target" / "fourstep.jar")]
QUIET = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"]
PANEL = "jupyterapp.shell.currentWidget"
expect.set_options(timeout=60_000)


class Lab:
    def __init__(self, home):
        self.course = home / "my course é"
        self.settings = home / "settings"
        self.env = os.environ | {
            "JUPYTER_CONFIG_DIR": str(home / "config"),
            "JUPYTER_DATA_DIR": str(home / "data"),
            "JUPYTERLAB_SETTINGS_DIR": str(self.settings),
        }
        # Every cell is drawn, not only those in view.
        self.set("notebook-extension/tracker", windowingMode="none")
        log = home / "lab.log"
        options = ["--no-browser", "--dir", str(self.course), "--", "--LabApp.expose_app_in_browser=True"]
        with log.open("w") as out:
            self.process = subprocess.Popen([*FOURSTEP, "lab", *options], env=self.env, stdout=out, stderr=out)
        deadline = time.monotonic() + 900
        while not (found := re.search(r"(http://127\.0\.0\.1:\d+)/\S*\?token=(\w+)", log.read_text())):
            assert self.process.poll() is None and time.monotonic() < deadline, log.read_text()
            time.sleep(0.2)
        self.url, self.token = found.groups()

    def set(self, plugin, **values):
        file = self.settings / "@jupyterlab" / f"{plugin}.jupyterlab-settings"
        file.parent.mkdir(parents=True, exist_ok=True)
        file.write_text(json.dumps(values))

    def write(self, name, *cells):
        notebook = nbformat.v4.new_notebook(cells=[nbformat.v4.new_code_cell(cell) for cell in cells])
        notebook.metadata.kernelspec = {"name": "fourstep", "display_name": "Fourstep", "language": "java"}
        nbformat.write(notebook, self.course / name)
        return name

    def run(self, name):
        """Runs a notebook outside the browser, which leaves it unsigned and so untrusted."""
        out = self.course / f"ran-{name}"
        subprocess.run([*FOURSTEP, "run", self.course / name, "--out", out], env=self.env, check=True)
        return out.name


class Notebook:
    def __init__(self, page):
        self.page = page
        self.outputs = page.locator(".jp-NotebookPanel:visible .jp-OutputArea-output")

    def command(self, name):
        return self.page.evaluate(f"jupyterapp.commands.execute('{name}').then(() => true)")

    def wait_for_kernel(self, status):
        self.page.wait_for_function(f"{PANEL}?.sessionContext?.session?.kernel?.status === '{status}'")

    def run_all(self):
        self.wait_for_kernel("idle")
        self.command("notebook:run-all-cells")

    def is_trusted(self):
        return self.page.evaluate(f"[...{PANEL}.model.cells].every(cell => cell.type !== 'code' || cell.trusted)")

    def photograph(self, name):
        """Saves the whole notebook, a screenful at a time."""
        SCREENSHOTS.mkdir(parents=True, exist_ok=True)
        scroller = self.page.locator(".jp-NotebookPanel:visible .jp-WindowedPanel-outer")
        height = self.page.locator(".jp-NotebookPanel:visible .jp-WindowedPanel-viewport").bounding_box()["height"]
        for number, top in enumerate(range(0, int(height), int(scroller.bounding_box()["height"]) - 40)):
            scroller.evaluate(f"node => node.scrollTo(0, {top})")
            scroller.screenshot(path=SCREENSHOTS / f"{name}-{number:02}.png")


@pytest.fixture(scope="session")
def lab(tmp_path_factory):
    started = Lab(tmp_path_factory.mktemp("lab"))
    yield started
    started.process.send_signal(signal.SIGTERM)
    started.process.wait(60)


@pytest.fixture(scope="session")
def browser():
    names = [os.environ.get("CHROMIUM", "chromium"), "chromium-browser", "google-chrome"]
    path = next(filter(None, map(shutil.which, names)), None)
    if path is None:
        (pytest.fail if os.environ.get("CI") else pytest.skip)("Chromium is not on the PATH, and CHROMIUM is not set")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path, args=QUIET)


@pytest.fixture
def open_notebook(lab, browser):
    context = browser.new_context(viewport={"width": 1150, "height": 1900})
    context.set_default_timeout(60_000)
    outside = []

    def refuse(route):
        outside.append(route.request.url)
        route.abort()

    context.route(lambda url: urlparse(url).hostname not in ("127.0.0.1", None), refuse)
    opened = []

    def opener(name, theme="Light"):
        lab.set("apputils-extension/themes", theme=f"JupyterLab {theme}")
        page = context.new_page()
        page.goto(f"{lab.url}/lab/tree/{name}?token={lab.token}&reset")
        page.wait_for_function(f"window.jupyterapp && {PANEL}?.context?.path === {json.dumps(name)}")
        page.wait_for_selector(f"body[data-jp-theme-name='JupyterLab {theme}']", state="attached")
        page.wait_for_selector("#jupyterlab-splash", state="detached")
        page.evaluate("jupyterapp.shell.collapseLeft()")
        opened.append(Notebook(page))
        return opened[-1]

    yield opener
    for notebook in opened:
        notebook.page.evaluate("jupyterapp.serviceManager.sessions.shutdownAll()")
    context.close()
    assert outside == []
