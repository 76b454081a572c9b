"""The MkDocs hooks. They import ``calcs`` late, so that ``mkdocs serve`` can reload it."""

import gc
import logging
import os
import sys
from logging.handlers import BufferingHandler
from pathlib import Path

from mkdocs.config.defaults import MkDocsConfig
from mkdocs.exceptions import PluginError
from mkdocs.structure.files import File, Files
from mkdocs.structure.pages import Page

# markdown-exec only warns of a crash, and a quiet or lenient build would publish it.
_crashes = BufferingHandler(capacity=sys.maxsize)
_crashes.setLevel(logging.WARNING)


def on_startup(command: str, dirty: bool) -> None:
    # Figures make many short-lived objects; collecting them less often shortens the build.
    gc.set_threshold(100_000)
    if command != "serve":  # a reloaded package would forget which fluids it has yet to load
        from calcs.properties.backend import start_quickly

        start_quickly()


def on_config(config: MkDocsConfig) -> None:
    from calcs.render.report import versions
    from calcs.sheet import _

    lang = config.theme["language"]
    config.copyright = versions().text(lang)
    config.mdx_configs.setdefault("toc", {})["permalink_title"] = _("Permanent link").text(lang)
    # The selector fetches ../versions.json, which only mike writes, beside the English edition.
    if os.environ.get("MIKE_DOCS_VERSION") and lang == "en":
        config.extra["version"] = {"provider": "mike", "alias": True}


def on_pre_build(config: MkDocsConfig) -> None:
    logger = logging.getLogger("mkdocs.plugins.markdown_exec")
    logger.setLevel(logging.WARNING)
    logger.addHandler(_crashes)
    _crashes.flush()


def on_files(files: Files, config: MkDocsConfig) -> None:
    from calcs.render.html import FONT, FONT_LICENCE, font_file, stylesheet

    files.append(File.generated(config, "assets/sheet.css", content=stylesheet()))
    for name in (FONT, FONT_LICENCE):
        files.append(File.generated(config, f"assets/fonts/{name}", content=font_file(name)))


def on_page_markdown(markdown: str, page: Page, config: MkDocsConfig, files: Files) -> str:
    from calcs.handbook import context, prose

    lang = config.theme["language"]
    path, nav = page.file.src_uri, config.nav or []
    context.open_page(context.Page(path, lang, nav, config.site_name, page.canonical_url))
    if _is_notebook(page):
        return markdown
    try:
        return prose.expand(markdown)
    except ValueError as error:
        raise PluginError(str(error)) from error


def on_page_content(html: str, page: Page, config: MkDocsConfig, files: Files) -> str:
    from calcs.handbook import context

    if _is_notebook(page):
        from calcs.handbook.notebooks import restyled

        return restyled(html, Path(page.file.src_uri).name, context.current().lang, page.toc)
    if _crashes.buffer:
        raise PluginError(f"{page.file.src_uri}: a code block raised an exception")
    if left := context.current().sections_left:
        raise PluginError(f"{page.file.src_uri} does not show the sections {left}")
    folder = Path(page.file.abs_dest_path).parent
    for name, content in context.current().downloads.items():
        folder.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content())
    return html


def _is_notebook(page: Page) -> bool:
    return page.file.src_uri.endswith(".ipynb")
