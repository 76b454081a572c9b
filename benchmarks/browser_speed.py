"""How long a reader waits for a recalculation: ``python benchmarks/browser_speed.py [SITE]``.

It serves a built site on this machine and edits some notes in Chromium, each with an empty cache.
A time runs from the keystroke or the press to the frame after the one that shows its result.
The size is that of the calculator as sent by a server that compresses nothing.
"""

import functools
import http.server
import os
import shutil
import statistics
import sys
import threading
from pathlib import Path
from typing import Any

from playwright.sync_api import Browser, sync_playwright

# No value may be the default: that leaves the address bare, and the address is what is watched.
EDITS: dict[str, tuple[str, list[float]]] = {
    "heat-exchangers/air-cooler": ("ambient_temperature", [29, 28, 27, 26, 25, 24]),
    "boiler-and-burner/boiler": ("excess_air_ratio", [1.11, 1.12, 1.13, 1.14, 1.16, 1.17]),
    "boiler-and-burner/burner-retrofit": ("gas_price", [0.5, 0.6, 0.7, 0.8, 0.9, 1.1]),
    "laboratory/lab-cabinet": ("heater_power", [41, 42, 43, 44, 46, 47]),
    "plants/refrigeration-plant": ("cooling_load", [200, 250, 300, 350, 400, 450]),
    "plants/heat-pump-plant": ("heating_load", [100, 150, 250, 300, 350, 400]),
    "plants/boiler-plant": ("heat_output", [23000, 22800, 22600, 22400, 22300, 22200]),
}
EDIT = """([key, text]) => new Promise((resolve) => {
  const field = document.querySelector(`[name=${key}]`), start = performance.now();
  let last = start, pause = 0;
  field.focus();
  field.value = text;
  field.dispatchEvent(new Event("input", { bubbles: true }));
  (function watch(shown) {
    const now = performance.now();
    [pause, last] = [Math.max(pause, now - last), now];
    if (shown) return resolve([(now - start) / 1000, pause / 1000]);
    if (now - start > 120000) return resolve(null);
    requestAnimationFrame(() => watch(location.search === `?${key}=${text}`));
  })();
})"""

# The input that is changed before the button is pressed.
DESIGNS = {
    "heat-exchangers/air-cooler": ("condenser_duty", 750),
    "heat-exchangers/ammonia-condenser": ("condenser_duty", 750),
    "heat-exchangers/heat-pump-condenser": ("heating_load", 150),
    "heat-exchangers/flooded-evaporator": ("cooling_load", 400),
}
PRESS = """() => new Promise((resolve) => {
  const section = document.querySelector("[data-part=section-design]"), start = performance.now();
  let last = start, pause = 0;
  document.querySelector("[data-action=design]").click();
  (function watch(shown) {
    const now = performance.now();
    [pause, last] = [Math.max(pause, now - last), now];
    if (shown) return resolve([(now - start) / 1000, pause / 1000]);
    if (now - start > 120000) return resolve(null);
    requestAnimationFrame(() => watch(section.hasChildNodes()));
  })();
})"""


class Server(http.server.SimpleHTTPRequestHandler):
    sent = 0

    def copyfile(self, source: Any, outputfile: Any) -> None:
        if "/assets/runtime/" in self.path:
            Server.sent += os.fstat(source.fileno()).st_size
        super().copyfile(source, outputfile)

    def log_message(self, *arguments: object) -> None:
        pass


def measure(browser: Browser, address: str, key: str, values: list[float]) -> str:
    with browser.new_context() as context:
        tab = context.new_page()
        Server.sent = 0
        tab.goto(address, wait_until="networkidle")
        tab.wait_for_selector("article[data-state]")  # the network may rest before the script runs
        (first, _pause), *later = (tab.evaluate(EDIT, [key, str(value)]) for value in values)
    waits, pauses = zip(*later, strict=True)
    return (
        f"first {first:.1f} s, {Server.sent / 1e6:.1f} MB; then {statistics.median(waits):.2f} s "
        f"(at most {max(waits):.2f} s); longest frame {max(pauses):.2f} s"
    )


def measure_design(browser: Browser, address: str, key: str, value: float) -> str:
    with browser.new_context() as context:
        tab = context.new_page()
        tab.goto(address, wait_until="networkidle")
        tab.wait_for_selector("article[data-state]")  # the network may rest before the script runs
        first, _pause = tab.evaluate(EDIT, [key, str(value)])
        wait, pause = tab.evaluate(PRESS)
    return f"first {first:.1f} s; design {wait:.1f} s; longest frame {pause:.2f} s"


def main() -> None:
    site = Path(sys.argv[1] if sys.argv[1:] else "site")
    handler = functools.partial(Server, directory=site)
    chromium = shutil.which(os.environ.get("CHROMIUM", "chromium"))
    with http.server.ThreadingHTTPServer(("127.0.0.1", 0), handler) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        with sync_playwright() as playwright:
            quiet = ["--disable-background-networking", "--disable-component-update"]
            browser = playwright.chromium.launch(executable_path=chromium, args=quiet)
            print(f"Chromium {browser.version}, {os.cpu_count()} cores")
            for edition in ("", "uk/"):
                for page, (key, values) in EDITS.items():
                    if (site / edition / page).is_dir():
                        address = f"http://127.0.0.1:{server.server_port}/{edition}{page}/"
                        print(f"{edition}{page}: {measure(browser, address, key, values)}")
            for page, (key, value) in DESIGNS.items():
                if (site / page).is_dir():
                    address = f"http://127.0.0.1:{server.server_port}/{page}/"
                    print(f"{page}: {measure_design(browser, address, key, value)}")
        server.shutdown()


if __name__ == "__main__":
    main()
