{# One row per row of `weights`, which are int_return_weights', and security held: what it added to
   the index's return by its price, its dividend and its currency, and its weight at the open. #}
{% macro holding_gains(weights) -%}
    select
        {{ weights }}.index_id,
        {{ weights }}.trade_date,
        holdings.security_id,
        {{ weights }}.per_dollar_held * holdings.shares
        * (holdings.price - holdings.open_price - holdings.currency_gain) as price,
        {{ weights }}.per_dollar_held * holdings.shares * holdings.dividend
        * {{ indexhouse.dividend_share(weights, 'taxes') }} as dividend,
        {{ weights }}.per_dollar_held * holdings.shares * holdings.currency_gain as currency,
        {{ weights }}.per_dollar_held * holdings.shares * holdings.open_price as opening_weight
    from {{ weights }}
    inner join {{ ref('int_daily_holdings') }} as holdings
        on {{ weights }}.period_id = holdings.period_id
        and {{ weights }}.day_number = holdings.day_number
    {{ indexhouse.join_dividend_tax('taxes', 'holdings.security_id', 'holdings.day_number') }}
{%- endmacro %}


{# The same columns for each leaver's premium. #}
{% macro premium_gains(weights) -%}
    select
        weights.index_id, weights.trade_date, events.security_id,
        weights.per_dollar_of_premium * events.premium as price, 0e0 as dividend, 0e0 as currency,
        0e0 as opening_weight
    from {{ weights }} as weights
    inner join {{ ref('int_holding_events') }} as events
        on weights.period_id = events.period_id and weights.day_number = events.day_number
    where events.is_exit
{%- endmacro %}
