"""Putting into a page just those rules of the stylesheet that it can use."""

import re
from functools import cache, lru_cache
from pathlib import Path

STYLESHEET = Path(__file__).parent / "templates" / "slipmark.css"

_STYLE_TAG = "<style>"
_CLASSES = re.compile(r'class="([^"]*)"')
_RULE = re.compile(r"([^{}]+)(\{[^{}]*\})")
"""Selectors and their declarations. Inside `@media`, it matches each inner rule."""
_EMPTY_GROUP = re.compile(r"@media[^{}]*\{\}")


def styled(page: str) -> str:
    """Fill the page's first `<style>` element."""
    return page.replace(_STYLE_TAG, _STYLE_TAG + _rules_for(frozenset(_CLASSES.findall(page))), 1)


@lru_cache(maxsize=256)
def _rules_for(class_lists: frozenset[str]) -> str:
    classes = {name for each in class_lists for name in each.split()}

    def kept(rule: re.Match[str]) -> str:
        # The commas and classes in brackets, as in `:not(.a, .b)`, do not mean what they do outside.
        if re.search(r"[(\[][^)\]]*[.,]", rule[1]):
            return rule[0]
        selectors = [each for each in rule[1].split(",") if classes.issuperset(re.findall(r"\.([\w-]+)", each))]
        return ",".join(selectors) + rule[2] if selectors else ""

    return _EMPTY_GROUP.sub("", _RULE.sub(kept, _compact_sheet()))


@cache
def _compact_sheet() -> str:
    words = re.sub(r"/\*.*?\*/", "", STYLESHEET.read_text(encoding="utf-8"), flags=re.DOTALL).split()
    return re.sub(r" ?([{};,]) ?|(:) ", r"\1\2", " ".join(words)).replace(";}", "}")
