-- Each input has one row per key, its required values, known words and possible numbers.
-- The loader checks files for the same, so the command skips this test.

{{ config(tags=['input', 'loader_checked']) }}

{% set inputs = [
    'prices', 'securities', 'corporate_actions', 'shares', 'fundamentals', 'security_metrics',
    'universe_members', 'rates', 'fx_rates', 'model_scores', 'committee_decisions', 'baskets',
    'basket_settings', 'strategy_overrides', 'official_levels', 'classifications',
] %}

with intervals as (
    select
        security_id,
        valid_from,
        lag(valid_to) over (partition by security_id order by valid_from) as previous_valid_to
    from {{ ref('stg_securities') }}
)

select
    'securities (' || security_id || ', ' || valid_from::string
    || '): the previous interval has not ended. Set its valid_to to this date.' as message
from intervals
where valid_from < previous_valid_to
{% for name in inputs %}
union all
{{ input_faults(name) }}
{% endfor %}
