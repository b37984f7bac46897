-- One row per index, published date and source of return that is no security.
-- Those are the cash and the currency, and for an overlay or a blend what is under it and each of
-- its costs.

{{ config(materialized='ephemeral') }}

with levels as (
    select * from {{ ref('int_index_levels') }}
),

bills as (
    select
        index_id,
        day_number,
        level_at_reset * (bill_return - case
            when lag(reset_date) over by_day = reset_date then lag(bill_return) over by_day else 0
        end) as points
    from {{ ref('int_combined_levels') }}
    window by_day as (partition by index_id order by day_number)
),

overlaid as (
    select
        index_id,
        trade_date,
        sum(exposure * underlying_return) as of_underlying,
        max(borrowing) as borrowing,
        max(share_left) as share_left,
        max(decrement + decrement_points) > 0 as has_decrement
    from {{ if_built('rules', 'int_overlay_levels', overlay_terms()) }}
    group by index_id, trade_date
),

others as (
    select
        levels.index_id,
        levels.trade_date,
        'cash' as source,
        levels.interest + coalesce(bills.points / levels.previous_dollar_level, 0) as contribution
    from levels
    left join bills on levels.index_id = bills.index_id and levels.day_number = bills.day_number
    union all
    select
        index_id,
        trade_date,
        'currency' as source,
        (1 + daily_return) * (1 - 1 / fx_growth) as contribution
    from levels
    {% set of_trading = '(1 + levels.daily_return) * (1 - 1 / nullif(terms.share_left, 0))' %}
    {% for source, contribution in {
        'underlying': 'terms.of_underlying',
        'borrowing': '-terms.borrowing',
        'trading_cost': of_trading,
        'decrement': 'case when terms.has_decrement then levels.daily_return - terms.of_underlying
                - levels.interest + terms.borrowing - ' ~ of_trading ~ ' end',
    }.items() %}
    union all
    select
        levels.index_id,
        levels.trade_date,
        '{{ source }}' as source,
        {{ contribution }} as contribution
    from levels
    inner join overlaid as terms
        on levels.index_id = terms.index_id and levels.trade_date = terms.trade_date
    {% endfor %}
)

select * from others
where contribution <> 0
