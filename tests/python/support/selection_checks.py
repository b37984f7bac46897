"""Checks of a family's audit and steps that hold on any market."""

import pytest

from support import query

MARKETS = ["demo_warehouse", pytest.param("real_warehouse", marks=pytest.mark.real_data)]


def assert_one_audit_row_per_candidate(warehouse, strategy):
    """Each security with a close by the reference date has a row; the selected are those held."""
    [(candidates, rows, misfits)] = query(
        warehouse,
        """
        with listings as (select security_id, min(trade_date) as listed from staging.stg_prices
                          where close > 0 group by all),
        candidates as (
            select strategy_id, effective_date, security_id
            from marts.fct_reviews join listings on listed <= reference_date
            where strategy_id = $strategy
        ),
        audit as (from marts.fct_selection_audit where strategy_id = $strategy),
        held as (from intermediate.int_rulebook_weights)
        select
            (select count(*) from candidates),
            count(*),
            count(*) filter (
                where is_selected <> (weight is not null) or coalesce(reason, '') = ''
                or is_selected <> (rule is null)
            )
        from audit
        join candidates using (strategy_id, effective_date, security_id)
        left join held using (strategy_id, effective_date, security_id)
        """,
        {"strategy": strategy},
    )
    assert rows == candidates > 10_000
    assert misfits == 0


def assert_reason_is_the_first_step_failed(warehouse, strategy):
    """Judged from the values and thresholds shown, an excluded stock passes every step before its
    reason and does not pass that one."""
    [(excluded, misfits)] = query(
        warehouse,
        """
        with steps as (
            select *, case comparison
                when '>=' then value >= threshold when '>' then value > threshold
                when '<=' then value <= threshold when '<' then value < threshold
                when '=' then value = threshold
            end as passes
            from marts.fct_selection_steps where strategy_id = $strategy
        ),
        stocks as (
            select
                min(step_number) filter (where is_failed) as reason_step,
                min(step_number) filter (where not passes) as first_failed_step,
                bool_or(is_failed and passes) as passes_its_reason
            from steps
            join marts.fct_selection_audit as audit using (strategy_id, effective_date, security_id)
            where not is_selected and audit.rule <> 'no_recent_price'
            group by effective_date, security_id
        )
        select count(*), count(*) filter (
            where reason_step is null or first_failed_step < reason_step or passes_its_reason
        )
        from stocks
        """,
        {"strategy": strategy},
    )
    assert excluded > 10_000
    assert misfits == 0


def assert_every_quarter_from_2012(warehouse, effective_dates, history_months):
    """One review a quarter, from 2012 or the end of the needed history to the last full quarter."""
    [(first, last)] = query(
        warehouse,
        "select min(trade_date) + to_months(?), max(trade_date) from staging.stg_prices",
        [history_months],
    )
    start, end = max(quarter_of(first), 2012 * 4), quarter_of(last)
    assert end - start > 8
    assert set(range(start, end)) <= {quarter_of(day) for day in effective_dates}


def quarter_of(day):
    return day.year * 4 + (day.month - 1) // 3


def weights_of(warehouse, portfolio, effective_date):
    return dict(
        query(
            warehouse,
            "select security_id, weight from marts.fct_target_weights "
            "where portfolio_id = ? and effective_date = ?",
            [portfolio, effective_date],
        )
    )
