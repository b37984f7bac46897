-- One row per family.
-- A family is skipped when it is not asked for, or when an input that it needs has no rows.
-- The rulebooks need the NYSE's calendar and US dollars too.

with inputs as (
    {% for input in [
        'securities', 'shares', 'fundamentals', 'corporate_actions', 'rates', 'baskets',
        'index_definitions',
    ] %}
    select
        '{{ input }}' as input_table,
        count(*) as row_count
    from {{ ref('stg_' ~ input) }}
    {{ 'union all' if not loop.last }}
    {% endfor %}
),

market as (
    select
        calendar = 'XNYS' and currency = 'USD'
        and not exists (select 1 from {{ ref('stg_trading_days') }}) as is_american
    from {{ ref('int_market_settings') }}
)

select
    families.family,
    families.allows_decisions,
    {{ is_requested('families.family') }} as is_requested,
    case
        when families.family not in ('rules', 'baskets') and not max(market.is_american)
            then 'Its rulebook needs the calendar XNYS and the currency USD.'
        else 'The input table ' || max(absent.input_table) || ' is absent or empty.'
    end as obstacle
from {{ ref('families') }} as families
cross join market
left join inputs as absent
    on absent.row_count = 0
    and contains(' ' || families.required_inputs || ' ', ' ' || absent.input_table || ' ')
group by families.family, families.allows_decisions
