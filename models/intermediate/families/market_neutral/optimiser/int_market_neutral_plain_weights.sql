-- One row per case whose plain picks can keep the limits, and pick.
-- Constituent Selection, step 3: the weights of the first pass that keeps them all.

with rooms as (
    select
        *,
        1 - sum(weight) over by_leg as missing_weight,
        case
            when sum(weight) over by_leg < 1 then weight_cap - weight else weight - weight_floor
        end as room
    from {{ ref('int_market_neutral_plain_passes') }}
    window by_leg as (partition by case_id, pass, side_sign)
),

-- A pass can leave a leg a little off 1. Sharing that by room closes it within the floor and cap.
filled as (
    select
        *,
        weight + case
            when abs(missing_weight) < 1e-13 then 0e0
            else missing_weight * room
                / nullif(sum(room) over (partition by case_id, pass, side_sign), 0)
        end as full_weight
    from rooms
),

judged as (
    select
        *,
        coalesce(full_weight - weight_cap, 1) < 1e-12
        and abs(sum(side_sign * full_weight) over by_pass) < 1e-12
        and abs(sum(beta_loading * full_weight) over by_pass) - beta_limit < 1e-12
        {% for kind in ['industry', 'sector'] %}
        and abs(sum(side_sign * full_weight) over (partition by case_id, pass, {{ kind }}))
        - {{ kind }}_limit < 1e-12
        {% endfor %}
            as keeps_limits
    from filled
    window by_pass as (partition by case_id, pass)
),

sound_passes as (
    select * from judged
    qualify min(keeps_limits) over (partition by case_id, pass)
)

select
    case_id,
    rank,
    side_sign * full_weight as net_weight
from sound_passes
qualify pass = min(pass) over (partition by case_id)
