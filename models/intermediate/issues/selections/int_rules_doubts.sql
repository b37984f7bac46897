-- One row per review of a definition, stock and doubt that only a definition can raise.

{{ config(tags='rules') }}

select
    *,
    null::string as measure,
    null::string as detail,
    'selected_by_id' as issue
from {{ ref('int_tied_places') }}
union all
select
    *,
    'stale_metric' as issue
from {{ ref('int_stale_metrics') }}
union all
select
    strategy_id,
    effective_date,
    null::string as security_id,
    null::string as measure,
    printf('%.1e', max(abs(exact_merit))) as detail,
    'score_rounded_away' as issue
from {{ ref('int_rules_ranks') }}
group by strategy_id, effective_date
-- Below the lesser bound, it is only the trace that floating point leaves of zero.
having max(abs(exact_merit)) between 1e-14 and 1e-7
union all
select
    requests.strategy_id,
    requests.effective_date,
    null::string as security_id,
    requests.versus as measure,
    count(days.other_return)::string || ' of the ' || count(*)::string as detail,
    'sparse_beta_series' as issue
from {{ ref('int_measure_requests') }} as requests
inner join {{ ref('int_window_days') }} as days on requests.request_id = days.request_id
inner join {{ ref('int_horizon') }} as horizon on requests.start_day >= horizon.first_day
where requests.versus is not null
group by requests.strategy_id, requests.effective_date, requests.versus, requests.request_id
having 10 * count(days.other_return) < 9 * count(*)
