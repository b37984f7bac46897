{# A recursive CTE called `name` that applies each run of actions with no close between them, one
   action after another. `steps` has the columns of int_action_steps, the market settings, and
   `child_price`, the price of a spin-off's child at that moment if it has one. #}
{% macro walk_actions(name, steps) -%}
{{ name }} as (
    select
        security_id,
        previous_day,
        0::bigint as step_number,
        null::bigint as moment,
        null::double as child_price,
        previous_close as price_before,
        previous_close as price_after_splits,
        null::double as payout,
        null::string as outcome,
        previous_close as price_after
    from {{ steps }}
    where step_number = 1

    union all

    select
        security_id,
        previous_day,
        step_number,
        moment,
        child_price,
        price,
        split_price,
        value_paid,
        verdict,
        case
            when verdict <> 'applied' then price
            when action_type = 'split' then price / ratio
            when action_type = 'bonus' then price / (1 + ratio)
            when action_type = 'rights' then (price + ratio * amount) / (1 + ratio)
            else price - coalesce(value_paid, 0)
        end
    from (
        select
            *,
            case
                when value_paid >= price then 'whole_price'
                when action_type = 'dividend'
                    and {{ indexhouse.steady('amount / split_price') }} <= special_dividend_threshold
                    then 'regular'
                when action_type in ('dividend', 'special_dividend')
                    and {{ indexhouse.steady('close / nullif(price - amount, 0) - 1') }}
                    > greatest(false_dividend_return, abs(close / price - 1))
                    then 'false_dividend'
                when action_type = 'dividend'
                    and {{ indexhouse.steady('(price - close) / nullif(amount, 0)') }} < 5e-1
                    then 'doubted'
                when action_type = 'spin_off' and value_paid is null then 'unpriced'
                when action_type = 'rights' and amount >= price then 'worthless'
                else 'applied'
            end as verdict
        from (
            select
                step.*,
                walked.price_after as price,
                case
                    when step.is_first_distribution then walked.price_after
                    else walked.price_after_splits
                end as split_price,
                case
                    when step.action_type in ('dividend', 'special_dividend') then step.amount
                    when step.action_type = 'spin_off' then coalesce(
                        step.amount, step.ratio * step.child_price, step.ratio * step.child_close
                    )
                end as value_paid
            from {{ name }} as walked
            inner join {{ steps }} as step
                on walked.security_id = step.security_id
                and walked.previous_day = step.previous_day
                and walked.step_number + 1 = step.step_number
        ) as valued
    ) as judged
)
{%- endmacro %}


{# The action steps with all that walk_actions needs. `child_prices` is an earlier pass, or none. #}
{% macro steps_to_walk(child_prices) -%}
    select
        actions.*,
        settings.special_dividend_threshold,
        settings.false_dividend_return,
        coalesce({{ 'children.price' if child_prices else 'null' }}, actions.child_previous_close)
        * coalesce(actions.child_rate, 1e0) as child_price
    from {{ ref('int_action_steps') }} as actions
    cross join {{ ref('int_market_settings') }} as settings
    {%- if child_prices %}
    left join {{ child_prices }} as children on actions.moment = children.moment
    {%- endif %}
{%- endmacro %}
