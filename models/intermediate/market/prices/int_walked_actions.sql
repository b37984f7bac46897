-- One row per filed action, with the price before and after it and whether it applied.
-- A spin-off's value may rest on its child's price, which the child's own actions move. Each pass
-- takes those prices from the pass before; a test fails the build if they have not settled.

{% set passes = 4 %}

with recursive steps as (
    select
        actions.*,
        settings.special_dividend_threshold,
        settings.false_dividend_return
    from {{ ref('int_action_steps') }} as actions
    cross join {{ ref('int_market_settings') }} as settings
),

-- Only the last pass needs securities that take no part in a spin-off.
spin_off_steps as (
    select * from steps
    where security_id in (
        select spin_offs.other_security_id from steps as spin_offs
        where spin_offs.action_type = 'spin_off'
        union distinct
        select spin_offs.security_id from steps as spin_offs
        where spin_offs.action_type = 'spin_off'
    )
),

steps_1 as (
    select
        *,
        child_previous_close as child_price
    from spin_off_steps
),

{% for pass in range(1, passes) %}
{{ walk_actions('walk_' ~ pass, 'steps_' ~ pass) }},

steps_{{ pass + 1 }} as (
    {{ with_child_prices('steps' if loop.last else 'spin_off_steps', 'walk_' ~ pass) }}
),
{% endfor %}

{{ walk_actions('walk', 'steps_' ~ passes) }}

select
    steps.security_id,
    steps.day_number,
    steps.moment,
    steps.previous_day,
    steps.ex_date,
    steps.action_type,
    steps.amount,
    steps.ratio,
    steps.other_security_id,
    steps.source_file,
    steps.source_row,
    walk.outcome,
    walk.payout,
    walk.child_price,
    walk.price_before,
    walk.price_after
from steps
inner join walk on steps.moment = walk.moment
