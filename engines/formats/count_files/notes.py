"""What the reader has to say about a file."""

from __future__ import annotations

from dataclasses import dataclass, field


@dataclass
class Notes:
    facts: list[str] = field(default_factory=list)  #: how it was understood
    doubts: list[str] = field(default_factory=list)  #: what was assumed, and how to say otherwise
    contradiction: str = ""  #: the first of the file's own totals that disagrees with the reading
    #: By the place of a doubt: the label and the class that may settle it. They are still untried.
    hints: dict[int, tuple[str, str]] = field(default_factory=dict)
    _topics: set[str] = field(default_factory=set)

    def tell(self, text: str) -> None:
        if text not in self.facts:
            self.facts.append(text)

    def doubt(self, topic: str, text: str, hint: tuple[str, str] | None = None) -> None:
        """The first doubt on a topic stands for them all."""
        if topic not in self._topics:
            self._topics.add(topic)
            self.hints.update({len(self.doubts): hint} if hint else {})
            self.doubts.append(text)
