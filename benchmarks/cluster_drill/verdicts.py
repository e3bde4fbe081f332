"""What visitors saw during an event, and what was claimed of it."""

from typing import NamedTuple

from benchmarks.cluster_drill.visitors import Seen


class Verdict(NamedTuple):
    event: str
    seen: Seen
    claims: dict[str, bool]

    @property
    def broken(self) -> list[str]:
        return [claim for claim, holds in self.claims.items() if not holds]

    @property
    def row(self) -> tuple[str, ...]:
        seen = ", ".join(f"{name} × {count:,}" for name, count in self.seen.outcomes.items())
        result = f"FAILED: {'; '.join(self.broken)}" if self.broken else "passed"
        return self.event, seen, f"{self.seen.slowest:.1f} s", result
