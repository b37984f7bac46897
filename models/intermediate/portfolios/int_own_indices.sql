-- One row per series of a basket, or of a definition that holds securities.
-- Each has price and total return, net total return if tax is withheld, and those in each of its
-- other currencies.

{{ config(materialized='ephemeral') }}

with owners as (
    select
        *,
        upper({{ letters_of("coalesce(currencies, '')") }}) as codes
    from {{ ref('int_own_strategies') }}
),

numbered as (
    select
        *,
        {{ each_integer(0, whole_quotient('length(codes)', 3)) }} as place
    from owners
),

converted as (
    select
        *,
        nullif(substr(codes, 3 * place + 1, 3), '') as other_currency
    from numbered
)

select distinct
    concat_ws('_', strategy_id, series.id_suffix, other_currency) as index_id,
    concat_ws(' ', name, series.name_suffix, other_currency) as name,
    description,
    benchmark_id,
    family,
    strategy_id,
    series.return_type,
    coalesce(other_currency, market.currency) as currency
from converted
cross join {{ ref('int_market_settings') }} as market
cross join (
    values
    ('PR', 'Price Return', 'price'),
    ('TR', 'Total Return', 'total'),
    ('NTR', 'Net Total Return', 'net')
) as series (id_suffix, name_suffix, return_type)
where
    series.return_type <> 'net' or withholding_rate is not null
    or exists (select 1 from {{ ref('stg_withholding_rates') }})
