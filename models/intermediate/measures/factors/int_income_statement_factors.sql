-- One row per reference date of the library and security that trades on it.
-- Income statement: the latest change in sales, earnings and margin, its record and steadiness.

{% set years = ['', '_1y', '_2y', '_3y'] %}

with margins as (
    select
        {% for year in years %}
        {{ if_positive('sales' ~ year) }} as revenue{{ year }},
        net_income{{ year }} as income{{ year }},
        net_income{{ year }} / {{ if_positive('sales' ~ year) }} as net_margin{{ year }},
        {% endfor %}
        *
    from {{ ref('int_factor_inputs') }}
),

changes as (
    select
        {% for year in years[:-1] %}
        {% set before = years[loop.index] %}
        {{ symmetric_growth('revenue' ~ year, 'revenue' ~ before) }} as sales_growth{{ year }},
        {{ symmetric_growth('income' ~ year, 'income' ~ before) }} as earnings_growth{{ year }},
        net_margin{{ year }} - net_margin{{ before }} as margin_growth{{ year }},
        {% endfor %}
        *
    from margins
),

factors as (
    select
        *,
        (sales_growth + sales_growth_1y + sales_growth_2y) / 3 as sales_history,
        (earnings_growth + earnings_growth_1y + earnings_growth_2y) / 3 as earnings_history,
        (margin_growth + margin_growth_1y + margin_growth_2y) / 3 as margin_history,
        {{ deviation_of_three('sales_growth', 'sales_growth_1y', 'sales_growth_2y') }}
            as sales_volatility,
        {{ deviation_of_three('earnings_growth', 'earnings_growth_1y', 'earnings_growth_2y') }}
            as earnings_volatility,
        {{ deviation_of_three('margin_growth', 'margin_growth_1y', 'margin_growth_2y') }}
            as margin_volatility,
        {{ unless_negative('sales') }} / 1e6 / {{ if_positive('employees') }} as sales_per_employee,
        net_income / 1e6 / {{ if_positive('employees') }} as income_per_employee,
        company_market_cap / 1e6 / {{ if_positive('employees') }} as market_cap_per_employee
    from changes
)

select {{ factor_columns('income_statement') }} from factors
