-- One row per review and ranked stock (`ranked`), and one per review and stock held (`settled`).
-- Constituent Selection, steps 2 and 3: hold the two ends of the ranking, at weights that keep the
-- limits. Each pass shifts the weights towards that, and swaps a stock where they have stalled.
-- A review with a halted stock waits for the review that may have bought it.

{% set columns = {
    'state': 'string', 'review_id': 'int', 'security_id': 'string', 'side': 'double',
    'rank': 'int', 'sector': 'string', 'industry': 'string', 'beta_gap': 'double',
    'strength': 'int', 'is_frozen': 'boolean', 'weight': 'double', 'last_weight': 'double',
    'best_weight': 'double', 'pass': 'int', 'excess': 'double', 'is_stalled': 'boolean',
    'best_pass': 'int', 'best_excess': 'double',
} %}
{% set reviews = ref('int_market_neutral_reviews') %}
{% set start %}
select {{ padded(columns, ['review_id'], state="'waiting'") }} from {{ reviews }}
where not is_warm_up
{% endset %}

with {% call(before, after) repeated_until_empty('passes', start) %}
open_stocks as (
    select * from {{ before }}
    where state = 'open'
),

progress as (
    select distinct review_id, pass, excess, best_pass, best_excess from open_stocks
),

{{ start_reviews(before) }},

{{ swap_a_stock('open_stocks') }},

{{ shift_weights('swapped', 'progress') }},

weighted as (
    select * from shifted
    union all
    select *, weight as last_weight, weight as best_weight from picks
),

{{ judge_weights('weighted', 'progress') }},

{{ after }} as (
    select {{ padded(columns, columns | reject('eq', 'rank') | list) }} from judged
    union all
    select {{ padded(columns, ['review_id', 'security_id', 'side', 'rank'], state="'ranked'") }}
    from ranking
    union all
    select {{ padded(columns, ['review_id'], state="'waiting'") }} from waiting
    union all
    select {{ padded(
        columns, ['review_id', 'security_id', 'side', 'is_frozen', 'best_weight'], state="'awaited'"
    ) }}
    from {{ before }}
    where state in ('settled', 'awaited') and review_id in (
        select halts.deciding_review_id from {{ ref('int_market_neutral_halts') }} as halts
        inner join waiting on halts.review_id = waiting.review_id
    )
)
{% endcall %}

select
    state,
    review_id,
    security_id,
    side,
    rank,
    is_frozen,
    best_weight as weight,
    best_pass
from passes
where state = 'ranked' or (state = 'settled' and best_weight > 0)
