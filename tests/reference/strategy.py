"""What sets a variant apart here: its committee's decisions and the span of its reviews."""

from dataclasses import dataclass
from datetime import date


@dataclass(frozen=True)
class Strategy:
    decisions: tuple = ()
    first_review: date = date.min
    last_review: date = date.max

    def has_review(self, effective_date):
        return self.first_review <= effective_date <= self.last_review

    def excluded(self, effective_date):
        """The securities that the committee keeps out of a review."""
        return {
            row.security_id
            for row in self.decisions
            if row.decision == "exclude"
            and row.effective_date <= effective_date < (row.valid_to or date.max)
        }


SHIPPED = Strategy()
