{# The columns of each group's model. The seed factor_definitions describes them. #}
{% macro factor_groups() -%}
    {{ return({
        'cash_flow': [
            'capex_to_assets', 'fcf_to_assets', 'dividend_growth', 'dividend_yield',
            'incremental_fcf_margin', 'capex_to_sales', 'capex_to_depreciation', 'accruals',
        ],
        'credit': [
            'debt_cover', 'credit_rating', 'debt_to_capital', 'cds_spread', 'cost_of_debt',
            'interest_cover', 'credit_change',
        ],
        'balance_sheet': [
            'asset_turnover', 'incremental_asset_turnover', 'working_capital_to_sales',
            'net_current_asset_yield', 'cash_to_market_cap', 'current_assets_to_sales',
            'return_on_assets', 'return_on_equity', 'return_on_capital', 'gross_profitability',
            'asset_growth',
        ],
        'income_statement': [
            'sales_growth', 'sales_history', 'sales_volatility', 'earnings_growth',
            'earnings_history', 'earnings_volatility', 'margin_growth', 'margin_history',
            'margin_volatility', 'sales_per_employee', 'income_per_employee',
            'market_cap_per_employee', 'net_margin',
        ],
        'valuation': [
            'share_issuance', 'book_yield', 'sales_yield', 'earnings_yield', 'fcf_yield',
            'ebitda_to_ev', 'sales_to_ev', 'forward_earnings_yield', 'size',
        ],
        'sentiment': [
            'analyst_rating', 'short_interest_days', 'short_interest_to_float', 'rating_change',
            'target_upside', 'target_revision', 'eps_revision', 'cash_flow_revision',
        ],
        'momentum': [
            'price_return_12m', 'excess_momentum', 'return_1w', 'return_1m', 'momentum_6_1',
            'momentum_12_1', 'risk_adjusted_momentum',
        ],
        'laggards': [
            'range_position', 'price_to_midrange', 'range_position_change',
        ],
        'risk': [
            'beta', 'volatility', 'idiosyncratic_volatility',
        ],
    }) }}
{%- endmacro %}


{# After a relation with every factor: a row for each that is not null, as `factor` and `value`. #}
{% macro unpivot_factors() -%}
    {%- set factors = indexhouse.factor_groups().values() | sum(start=[]) -%}
    unpivot (value for factor in ({{ factors | join(', ') }}))
{%- endmacro %}


{# The select list that ends a group's model: its key, and its factors rounded. #}
{% macro factor_columns(group) -%}
    reference_date,
    security_id
    {%- for factor in indexhouse.factor_groups()[group] %},
    {{ indexhouse.steady(factor) }} as {{ factor }}
    {%- endfor %}
{%- endmacro %}


{# The value if it is above zero, else missing. #}
{% macro if_positive(value) -%}
    nullif(greatest({{ value }}, 0), 0)
{%- endmacro %}


{# For a figure that may be zero but cannot be less: a negative one is a vendor's error. #}
{% macro unless_negative(value) -%}
    (case when {{ value }} >= 0 then {{ value }} end)
{%- endmacro %}


{# The change over the mean size of both values. It lies in -2 to 2 and keeps its sign through
   losses, where the plain ratio explodes or flips. #}
{% macro symmetric_growth(later, earlier) -%}
    (2 * ({{ later }} - {{ earlier }}) / nullif(abs({{ later }}) + abs({{ earlier }}), 0))
{%- endmacro %}


{# The size of a change, if it is at least 1%: a smaller one is no use as a divisor. #}
{% macro material_change(later, earlier) -%}
    {%- set change = 'abs(' ~ indexhouse.unless_negative(later) ~ ' - ' ~ earlier ~ ')' -%}
    (case
        when {{ indexhouse.steady(change ~ ' / ' ~ indexhouse.if_positive(earlier)) }} >= 1e-2
            then {{ change }}
    end)
{%- endmacro %}


{# Orders profitable companies as earnings / claim does, but lies in -1 to 1 and exists for a
   company that owes nothing. #}
{% macro bounded_cover(earnings, claim) -%}
    ({{ earnings }} / nullif(abs({{ earnings }}) + {{ indexhouse.unless_negative(claim) }}, 0))
{%- endmacro %}


{# The population deviation of three values of one row. #}
{% macro deviation_of_three(a, b, c) -%}
    (sqrt(power({{ a }} - {{ b }}, 2) + power({{ b }} - {{ c }}, 2) + power({{ c }} - {{ a }}, 2)) / 3)
{%- endmacro %}


{# The mean of those values of one row that are not missing. #}
{% macro mean_of_available(values) -%}
    (
        (coalesce({{ values | join(', 0e0) + coalesce(') }}, 0e0))
        / nullif(({{ values | join(' is not null)::int + (') }} is not null)::int, 0)
    )
{%- endmacro %}


{# Consecutive months have consecutive numbers. #}
{% macro month_number(day) -%}
    (12 * year({{ day }}) + month({{ day }}))::int
{%- endmacro %}
