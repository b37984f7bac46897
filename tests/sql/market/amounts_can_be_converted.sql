-- An action in two currencies has a rate for each, and a company reports in one currency.

{{ config(tags=['input', 'currencies']) }}

select
    {{ place_in_input('corporate_actions') }} || 'the ' || actions.action_type || ' of '
    || actions.security_id || ' on ' || actions.ex_date::string
    || ' involves a currency other than '
    || rates.own_currency || case
        when actions.action_type = 'bankruptcy' then '. Give its amount in that currency.'
        else ', and fx_rates cannot convert it by then. Add the rates.'
    end as message
from {{ ref('int_filed_actions') }} as actions
inner join {{ ref('int_action_rates') }} as rates on actions.moment = rates.moment
where
    rates.amount_rate * rates.child_rate * rates.child_close_rate * rates.as_opened is null
    or (actions.action_type = 'bankruptcy' and rates.amount_rate <> 1)
union all
select
    'fundamentals: ' || reports.company_id || ' reports in both '
    || min(coalesce(reports.currency, settings.currency)) || ' and '
    || max(coalesce(reports.currency, settings.currency))
    || '. Give all its reports in one currency.' as message
from {{ ref('stg_fundamentals') }} as reports
cross join {{ ref('int_market_settings') }} as settings
group by reports.company_id
having count(distinct coalesce(reports.currency, settings.currency)) > 1
