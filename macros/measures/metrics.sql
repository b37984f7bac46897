{# The metrics that the rulebooks read, each with the earlier months at which a factor needs it too.
   Their values expire. Any other metric is the user's own, and serves until its next value. #}
{% macro known_metrics() -%}
    {{ return({
        'forward_eps': [3], 'forward_operating_cash_flow': [3], 'analyst_rating': [3],
        'target_price': [3], 'short_interest_shares': [], 'borrow_cost_pct': [],
        'credit_rating': [12], 'cds_spread_bp': [3, 12],
    }) }}
{%- endmacro %}


{# What turns a metric of the day of `factors` into the units of its security's first price. #}
{% macro metric_factor(metric, factors) -%}
    case
        when {{ metric }} in ('forward_eps', 'target_price') then {{ factors }}.amount_factor
        when {{ metric }} = 'short_interest_shares' then 1 / {{ factors }}.split_factor
        else 1e0
    end
{%- endmacro %}
