-- Each input has one row per key, its required values, known words and possible numbers.
-- The loader checks files for the same, so the command skips this test.

{{ config(tags=['input', 'loader_checked']) }}

{% set inputs = [
    'prices', 'securities', 'corporate_actions', 'shares', 'fundamentals', 'security_metrics',
    'universe_members', 'rates', 'fx_rates', 'model_scores', 'committee_decisions', 'baskets',
    'basket_settings', 'strategy_overrides', 'classifications', 'index_definitions',
    'trading_days', 'withholding_rates', 'fixed_reviews',
] %}

{% for name in inputs %}
{{ input_faults(name) }}
{{ 'union all' if not loop.last }}
{% endfor %}
