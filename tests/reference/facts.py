"""What was known about a security or company on a date: class, share count, reports, rates."""

from bisect import bisect_right
from datetime import date, timedelta

from .days import add_months
from .inputs import Row, grouped
from .market import steady

DAYS_IN = {"Q": 91.3125, "A": 365.25}


def known_date(available_date, period_end):
    if available_date and available_date > period_end:
        return available_date
    return period_end + timedelta(90)


def is_valid(row, when):
    return (row.valid_from or date.min) <= when < (row.valid_to or date.max)


def apart(a, b):
    return steady(max(a / b, b / a))


def counted_back(reports, period_type, when, lag_months=lambda report: 0):
    """{0: the latest report, 1: the one before...}, for two years after the latest's lag ends."""
    reports = [report for report in reports if report.period_type == period_type]
    if not reports or add_months(reports[-1].period_end, lag_months(reports[-1]) + 24) <= when:
        return {}
    latest = reports[-1].period_end
    return {round((latest - r.period_end).days / DAYS_IN[period_type]): r for r in reports}


def total(periods, item, first, count):
    """An item's sum over consecutive periods, or None unless all of them have it."""
    values = [periods[k].get(item) if k in periods else None for k in range(first, first + count)]
    return None if None in values else sum(values)


def balance(newest_first, item, when, years_ago):
    if not newest_first or newest_first[0].period_end <= add_months(when, -24):
        return None
    if not years_ago:
        return newest_first[0][item]
    end = newest_first[0].period_end - timedelta(365 * (years_ago - 1))
    return next((r[item] for r in newest_first if 320 <= (end - r.period_end).days <= 560), None)


def ratio(numerator, denominator):
    if numerator is None or denominator is None or denominator <= 0:
        return None
    return numerator / denominator


def first_of(*values):
    return next((value for value in values if value is not None), None)


class DailyRate:
    def __init__(self, rows, column):
        self.dates, self.values = zip(*sorted((r.rate_date, r[column]) for r in rows), strict=True)

    def on(self, when):
        position = bisect_right(self.dates, when)
        assert position, f"no rate on or before {when}"
        return self.values[position - 1]


class Facts:
    def __init__(self, inputs, market):
        self.market = market
        self.securities = grouped(inputs.rows("securities"), "security_id")
        self.members = grouped(inputs.rows("universe_members"), "universe_id")
        self.rates = grouped(inputs.rows("rates"), "rate_id")
        self.fx_rates = grouped(inputs.rows("fx_rates"), "currency")
        forecasts = inputs.rows("security_metrics", where="metric like 'forward%'")
        self.metrics = grouped(forecasts, "security_id")
        shares = grouped(inputs.rows("shares"), "security_id")
        self.share_counts = {security: self._accepted(rows) for security, rows in shares.items()}

        reports = inputs.rows("fundamentals")
        interest = [report.interest_expense for report in reports if report.interest_expense]
        cost_sign = -1 if 2 * sum(amount < 0 for amount in interest) > len(interest) else 1
        for report in reports:
            report["known"] = known_date(report.available_date, report.period_end)
            if report.net_income is not None:
                report["cash_flow"] = report.net_income + (report.depreciation or 0)
            if report.interest_expense is not None:
                report["interest_expense"] *= cost_sign
        reports.sort(key=lambda report: (report.period_end, report.period_type, report.known))
        self.reports = grouped(reports, "company_id")

    def _accepted(self, counts):
        """The share counts that can be true, by as-of date."""
        for count in counts:
            count["known"] = known_date(count.available_date, count.as_of_date)
            splits = self.market.split_factor(count.security_id, date.min, count.as_of_date)
            count["unsplit"] = count.shares_outstanding / splits
        accepted, before = [], None
        for count in sorted(counts, key=lambda count: (count.known, count.as_of_date)):
            jump = apart(count.unsplit, accepted[-1].unsplit) if accepted else 1
            if jump < 10 or (jump < 100 and apart(count.unsplit, before.unsplit) < 10):
                accepted.append(count)
            before = count
        return sorted(accepted, key=lambda count: count.as_of_date)

    def profile(self, security, when):
        rows = self.securities.get(security, ())
        row = next((row for row in rows if is_valid(row, when)), Row())
        return Row(
            row,
            security_id=security,
            company_id=row.company_id or security,
            security_type=row.security_type or "common",
            domicile="US" if row.domicile == "United States" else row.domicile,
        )

    def styles(self, universe, when):
        return {row.security_id: row.style for row in self.members[universe] if is_valid(row, when)}

    def share_count(self, security, when, no_later_than=date.max):
        """The latest known count, in the shares of `when`, and its float factor."""
        for count in reversed(self.share_counts.get(security, ())):
            if count.known <= when and count.as_of_date <= no_later_than:
                splits = self.market.split_factor(security, count.as_of_date, when)
                return count.shares_outstanding * splits, first_of(count.float_factor, 1)
        return None, 1

    def known_reports(self, company, when, as_first_reported=False):
        """One version of each period, oldest period first."""
        versions = {}
        for report in self.reports.get(company, ()):
            period = report.period_end, report.period_type
            if report.known <= when and not (as_first_reported and period in versions):
                versions[period] = report
        return list(versions.values())

    def trailing(self, company, when, flows, balances, years_ago=0):
        reports, figures = self.known_reports(company, when), Row()
        quarters, years = counted_back(reports, "Q", when), counted_back(reports, "A", when)
        parts = [quarters[k] for k in range(4 * years_ago, 4 * years_ago + 4) if k in quarters]
        restated = {}
        for year in (y for y in years.values() if parts and y.period_end == parts[0].period_end):
            is_first = any(year is each for each in self.known_reports(company, when, True))
            if not is_first and year.known > max(part.known for part in parts):
                restated = year
        for flow in flows:
            if total(quarters, flow, 0, 4) is None:
                figures[flow] = total(years, flow, years_ago, 1)
            elif (summed := total(quarters, flow, 4 * years_ago, 4)) is None:
                figures[flow] = None
            else:
                figures[flow] = first_of(restated.get(flow), summed)
        for item in balances:
            newest_first = [report for report in reversed(reports) if report.get(item) is not None]
            figures[item] = balance(newest_first, item, when, years_ago)
        return figures

    def metric(self, security, name, when, per_share=False):
        oldest = add_months(when, -12)
        rows = self.metrics.get(security, ())
        rows = [row for row in rows if row.metric == name and oldest < row.as_of_date <= when]
        if not rows:
            return None
        latest = max(rows, key=lambda row: row.as_of_date)
        splits = self.market.split_factor(security, latest.as_of_date, when) if per_share else 1
        return latest.value / splits
