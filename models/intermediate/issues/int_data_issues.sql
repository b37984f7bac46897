-- One row per input row that was set aside, looks wrong or needed a fallback, and owner.
-- An owner is the strategy, portfolio, series or currency to which an issue belongs, if it is not
-- the whole market's. Each has the file and row behind it where the loader knew them. An issue that
-- lasts beyond its own date has a `last_date`. Its `facts` fill in the message of its kind.

{% set told = {
    'input_table': 'string', 'security_id': 'string', 'issue_date': 'date', 'issue': 'string',
    'value': 'string', 'facts': 'string', 'action_taken': 'string',
} %}
{% set located = dict(told, source_file='string', source_row='bigint') %}
{% set owned = dict(told, owner_id='string') %}
{% set traced = dict(located, owner_id='string') %}
{% set lasting = dict(owned, last_date='date') %}
{% set columns = dict(traced, last_date='date') %}

with days as (
    select
        *,
        'prices' as input_table
    from {{ ref('int_day_issues') }}
)

{% for relation, given in [
    (ref('int_market_issues'), located),
    ('days', owned),
    (ref('int_repeated_closes'), lasting),
    (ref('int_payment_issues'), traced),
    (ref('int_portfolio_issues'), traced),
    (ref('int_fixed_review_issues'), traced),
    (ref('int_setting_issues'), traced),
    (ref('int_benchmark_issues'), columns),
    (ref('int_lost_levels'), lasting),
    (ref('int_ended_series'), owned),
    (ref('int_market_changes'), owned),
    (ref('int_currency_issues'), owned),
    (ref('int_stale_rates'), lasting),
    (ref('int_rate_jumps'), located),
    (ref('int_untaxed_countries'), owned),
    (if_built('selection', 'int_report_issues', located), located),
    (if_built('selection', 'int_selection_issues', lasting), lasting),
    (if_built('payments', 'int_one_off_issues', located), located),
    (if_built('rules', 'int_definition_issues', traced), traced),
    (if_built('rules', 'int_overlay_issues', owned), owned),
] %}
select
{% for name, type in columns.items() %}
    {{ (name if name in given else 'null::' ~ type ~ ' as ' ~ name) ~ (',' if not loop.last) }}
{% endfor %}
from {{ relation }}
{{ 'union all' if not loop.last }}
{% endfor %}
