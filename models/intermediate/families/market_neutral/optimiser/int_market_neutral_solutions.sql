-- One row per review and ranked stock (`ranked`), and one per review and stock held (`settled`).
-- Steps 2 and 3 of the rulebook's constituent selection. SQL has no solver, so this model repeats a
-- pass, whose parts are in `macros/families/market_neutral/`. It starts from the two ends of the
-- ranking at equal weights. Each pass shifts weight out of any industry, sector or beta excess, and
-- keeps each stock between a quarter of the equal weight and the cap. If shifting has stalled after
-- 20 passes, the stock that adds most to the excesses is swapped for the one that reduces them
-- most. A review is settled at the first pass that meets every limit, or at its best pass if 60
-- more bring no gain. A leg with no stock left to swap in holds fewer stocks, and the build warns
-- if it still breaks a limit. A review with a halted stock first waits for the review that may have
-- bought it.

{# The swaps are greedy, so they can replace more stocks than necessary. With one set of scores that
   were not neutral, the real market's reviews held 131 of the 150 plain picks on average and at
   least 121, where a linear programme could hold 135. tests/python/support/linear_programme.py
   makes that comparison for any warehouse. -#}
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
