-- One row per corporate action, up to the last close, that does not count as it was given.
-- It is rejected, ignored, reported as suspicious, or read as another type.

{{ config(materialized='ephemeral') }}

with horizon as (
    select * from {{ ref('int_horizon') }}
)

select
    'corporate_actions' as input_table,
    walked.security_id,
    walked.ex_date as issue_date,
    case walked.outcome
        when 'whole_price' then 'distribution_of_whole_price'
        when 'false_dividend' then 'false_special_dividend'
        when 'doubted' then 'probable_false_dividend'
        when 'unpriced' then 'spin_off_without_value'
        when 'worthless' then 'rights_without_value'
        else 'dividend_read_as_special'
    end as issue,
    round(coalesce(walked.payout, walked.amount), 6)::string as value,
    {{ facts(
        action="replace(replace(walked.action_type, 'spin_', 'spin-'), '_', ' ')",
        amount=figure('coalesce(walked.payout, walked.amount)'),
        before=figure('walked.price_before'),
        after=figure('steps.close'),
        share=rough_percentage('walked.amount / walked.price_before'),
        gain=rough_percentage('steps.close / nullif(walked.price_before - walked.amount, 0) - 1'),
        child="coalesce(walked.other_security_id, 'the new company')",
    ) }} as facts,
    case walked.outcome
        when 'applied' then 'used'
        when 'doubted' then 'used'
        when 'worthless' then 'ignored'
        else 'set_aside'
    end as action_taken,
    walked.source_file,
    walked.source_row
from {{ ref('int_walked_actions') }} as walked
inner join {{ ref('int_action_steps') }} as steps on walked.moment = steps.moment
inner join horizon on walked.day_number <= horizon.last_day
where
    walked.outcome not in ('applied', 'regular')
    or (walked.action_type = 'dividend' and walked.outcome = 'applied')
union all
select
    'corporate_actions' as input_table,
    actions.security_id,
    actions.ex_date as issue_date,
    'action_before_first_price' as issue,
    round(coalesce(actions.amount, actions.ratio), 6)::string as value,
    {{ facts(
        action="replace(replace(actions.action_type, 'spin_', 'spin-'), '_', ' ')",
        prices="coalesce('its closes start on ' || days.trade_date::string, 'it has no closes')",
    ) }} as facts,
    'ignored' as action_taken,
    actions.source_file,
    actions.source_row
from {{ ref('stg_corporate_actions') }} as actions
inner join horizon on actions.ex_date <= horizon.last_date
left join {{ ref('int_listings') }} as listings on actions.security_id = listings.security_id
left join {{ ref('int_trading_days') }} as days on listings.first_day = days.day_number
where days.trade_date is null or actions.ex_date <= days.trade_date
