-- One row per review that the user fixes and whose weights are rescaled, or that is not yet known,
-- and per member that had left the market by its weight date.

{{ config(materialized='ephemeral') }}

with given as (
    select
        portfolio_id,
        effective_date,
        sum(weight) as total,
        min(source_file) as source_file,
        min(source_row) as source_row
    from {{ ref('stg_fixed_reviews') }}
    group by portfolio_id, effective_date
),

judged as (
    select
        given.*,
        given.effective_date > horizon.last_date and not exists (
            select 1 from {{ ref('int_fixed_reviews') }} as fixed
            where
                fixed.portfolio_id = given.portfolio_id
                and fixed.effective_date = given.effective_date
        ) as is_waiting
    from given
    cross join {{ ref('int_horizon') }} as horizon
)

select
    'fixed_reviews' as input_table,
    null::string as security_id,
    effective_date as issue_date,
    case when is_waiting then 'fixed_review_not_due' else 'weights_rescaled' end as issue,
    portfolio_id || case when is_waiting then '' else ' sums to ' || round(total, 6)::string end
        as value,
    {{ facts(portfolio='portfolio_id', total=figure('total')) }} as facts,
    case when is_waiting then 'ignored' else 'used' end as action_taken,
    source_file,
    source_row,
    portfolio_id as owner_id
from judged
where is_waiting or (abs(total - 1) > 1e-3 and abs(total - 100) > 1e-1)
union all
select
    'fixed_reviews' as input_table,
    security_id,
    effective_date as issue_date,
    'fixed_member_has_left' as issue,
    portfolio_id as value,
    {{ facts(portfolio='portfolio_id', weight=figure('members.weight')) }} as facts,
    'set_aside' as action_taken,
    members.source_file,
    members.source_row,
    portfolio_id as owner_id
from {{ ref('stg_fixed_reviews') }} as members
inner join {{ ref('int_fixed_reviews') }} as fixed using (portfolio_id, effective_date, security_id)
inner join {{ ref('int_departures') }} as departures using (security_id)
where fixed.weight_day >= departures.day_number and fixed.weight_day < departures.quoted_again_day
