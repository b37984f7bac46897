{# One pass: walks the securities that take part in a spin-off, and reads each child's price.
   Each pass is a table, since Spark would work out all earlier ones again at every step. #}
{% macro child_price_pass(earlier_pass) -%}
with recursive steps as (
    {{ indexhouse.steps_to_walk(earlier_pass) }}
    where actions.security_id in (
        select spin_offs.other_security_id from {{ ref('int_action_steps') }} as spin_offs
        where spin_offs.action_type = 'spin_off'
        union distinct
        select spin_offs.security_id from {{ ref('int_action_steps') }} as spin_offs
        where spin_offs.action_type = 'spin_off'
    )
),

{{ indexhouse.walk_actions('walk', 'steps') }}

{{ indexhouse.child_prices(ref('int_action_steps'), 'walk') }}
{%- endmacro %}


{# The price of a spin-off's child at that moment, where `walk` has moved it since its last close.
   A child that has not traded yet has the price at which it was first spun off. #}
{% macro child_prices(steps, walk) -%}
    select
        spin_off.moment,
        coalesce(
            max_by(earlier.price_after, earlier.moment)
            filter (where earlier.security_id = spin_off.other_security_id),
            min_by(earlier.payout / earlier.ratio / earlier.child_rate, earlier.moment)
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
            coalesce(source.child_rate, 1e0) as child_rate,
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
{%- endmacro %}
