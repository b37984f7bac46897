-- One row per trained review and signal.
-- The second learner is a ridge regression on all the signals at once, so that overlapping signals
-- share their weight. Gauss-Jordan elimination solves it exactly, and the penalty keeps every pivot
-- above 0.

{% set signal_count = 18 %}

with pass_0 as (
    select * from {{ ref('int_market_neutral_ridge_equations') }}
),

{% for pivot in range(1, signal_count + 1) %}
pass_{{ pivot }} as (
    {{ eliminate('pass_' ~ (pivot - 1), pivot) }}
){{ ',' if not loop.last }}
{% endfor %}

select
    review_id,
    row_index as signal_number,
    cell as weight
from pass_{{ signal_count }}
where column_index = 0
