-- One row per series and owner whose issues are its own.
-- Those are itself, its strategy, its portfolios, the currencies that it converts, the securities
-- that it has chosen with their exchanges, all these of any series beneath it, and its benchmark.

{{ config(materialized='ephemeral') }}

with chosen as (
    select distinct
        components.index_id,
        targets.security_id
    from {{ ref('int_index_components') }} as components
    inner join {{ ref('int_target_weights') }} as targets
        on components.portfolio_id = targets.portfolio_id
),

own as (
    {% for owner, relation in [
        ('index_id', ref('int_indices')),
        ('strategy_id', ref('int_indices')),
        ("'currency ' || currency", ref('int_indices')),
        ('portfolio_id', ref('int_index_components')),
        ("'security ' || security_id", 'chosen'),
    ] %}
    select
        index_id,
        {{ owner }} as owner_id
    from {{ relation }}
    union distinct
    {% endfor %}
    select
        chosen.index_id,
        'currency ' || quoted.currency as owner_id
    from chosen
    inner join {{ ref('int_quoted_currencies') }} as quoted
        on chosen.security_id = quoted.security_id
    union distinct
    select
        chosen.index_id,
        'venue '
        || coalesce(securities.exchange, quoted.currency, securities.currency, market.currency)
            as owner_id
    from chosen
    cross join {{ ref('int_market_settings') }} as market
    left join {{ ref('stg_securities') }} as securities using (security_id)
    left join {{ ref('int_quoted_currencies') }} as quoted using (security_id)
)

select * from own
union distinct
select
    index_id,
    'benchmark of ' || strategy_id as owner_id
from {{ ref('int_indices') }}
union distinct
select
    chains.index_id,
    own.owner_id
from own
inner join {{ ref('int_overlay_chains') }} as chains on own.index_id = chains.underlying_id
