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


{# A query for `steps` with the price of each spin-off's child, read from an earlier walk. A child
   that has not traded yet has the price at which it was first spun off. #}
{% macro with_child_prices(steps, walk) -%}
    select
        step.*,
        coalesce(latest.price, step.child_previous_close) as child_price
    from {{ steps }} as step
    left join (
        select
            spin_off.moment,
            coalesce(
                max_by(earlier.price_after, earlier.moment)
                filter (where earlier.security_id = spin_off.other_security_id),
                min_by(earlier.payout / earlier.ratio, earlier.moment)
                filter (where earlier.security_id <> spin_off.other_security_id)
            ) as price
        from {{ steps }} as spin_off
        inner join (
            select
                walked.security_id,
                walked.moment,
                walked.payout,
                walked.price_after,
                source.ratio,
                case when roles.is_child then source.other_security_id else source.security_id end
                    as priced_security_id,
                case when roles.is_child then source.child_previous_day else source.previous_day end
                    as priced_after_day
            from {{ walk }} as walked
            inner join {{ steps }} as source on walked.moment = source.moment
            cross join (select false as is_child union all select true) as roles
            where not roles.is_child or (
                source.action_type = 'spin_off' and walked.outcome = 'applied'
                and source.ratio is not null and source.child_previous_day = 0
            )
        ) as earlier
            on spin_off.other_security_id = earlier.priced_security_id
            and spin_off.child_previous_day = earlier.priced_after_day
            and spin_off.moment > earlier.moment
        where spin_off.action_type = 'spin_off'
        group by spin_off.moment
    ) as latest on step.moment = latest.moment
{%- endmacro %}
