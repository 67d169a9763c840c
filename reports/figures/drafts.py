"""Drawing a problem's figure once for each shape that it takes, and lettering it with each student's numbers.

A draft has a blank in place of each given's text. It serves any scene that agrees on every value that was read for it.
"""

import re
from collections.abc import Callable, Iterator, Mapping

from reports.figures.drawing import Drawing
from reports.figures.scene import Scene

_BLANK = re.compile(r"\x00(\w+)\x00")
_MOST_DRAFTS = 1024


class Drafts:
    """The drafts of one problem's figure. Its scenes must differ only in their numbers."""

    def __init__(self, figure: Callable[[Scene], Drawing]) -> None:
        self._figure = figure
        self._read: tuple[str, ...] = ()
        """The names of all the values that the figure has read so far."""
        self._drafts: dict[tuple[tuple[str, ...], tuple[float, ...]], Drawing] = {}

    def __call__(self, scene: Scene) -> Drawing:
        def lettered(text: str) -> str:
            return _BLANK.sub(lambda blank: scene.texts.get(blank[1], ""), text) if "\0" in text else text

        return (self._drafts.get(_key(self._read, scene)) or self._draft(scene)).reworded(lettered)

    def _draft(self, scene: Scene) -> Drawing:
        values = _Watched(scene.values)
        draft = self._figure(Scene(values, {name: f"\0{name}\0" for name in scene.texts}, scene.symbols))
        if len(self._drafts) >= _MOST_DRAFTS:
            self._drafts.clear()
        self._read = read = tuple(sorted(values.read.union(self._read)))
        self._drafts[_key(read, scene)] = draft
        return draft


def _key(names: tuple[str, ...], scene: Scene) -> tuple[tuple[str, ...], tuple[float, ...]]:
    return names, tuple([scene.values[name] for name in names])


class _Watched(Mapping[str, float]):
    """Values that note which of them are read."""

    def __init__(self, values: Mapping[str, float]) -> None:
        self._values, self.read = values, set[str]()

    def __getitem__(self, name: str) -> float:
        value = self._values[name]
        self.read.add(name)
        return value

    def __contains__(self, name: object) -> bool:
        return name in self._values

    def __iter__(self) -> Iterator[str]:
        return iter(self._values)

    def __len__(self) -> int:
        return len(self._values)
