-- One row per share count that is set aside.
-- A count far from the last accepted one waits for a second report; a far greater jump never
-- counts.

with recursive reports as (
    select
        reports.*,
        settings.share_jump_factor,
        settings.share_error_factor,
        {{ times_apart(
            'reports.unit_shares',
            'lag(reports.unit_shares, 1, reports.unit_shares) over by_report'
        ) }} >= settings.share_jump_factor as is_jump,
        lag(reports.unit_shares) over by_report as previous_shares
    from {{ ref('int_share_reports') }} as reports
    cross join {{ ref('int_market_settings') }} as settings
    window by_report as (partition by reports.security_id order by reports.report_number)
),

-- After an accepted count, every count is accepted up to the next jump, so the walk skips to it.
linked as (
    select
        *,
        min(case when is_jump then report_number end) over (
            partition by security_id
            order by report_number rows between 1 following and unbounded following
        ) as next_jump
    from reports
),

walk as (
    select
        security_id,
        report_number,
        next_jump,
        unit_shares as accepted_shares,
        true as is_accepted
    from linked
    where report_number = 1

    union all

    select
        linked.security_id,
        linked.report_number,
        linked.next_jump,
        case when walk.is_accepted then linked.previous_shares else walk.accepted_shares end
            as accepted_shares,
        not walk.is_accepted and {{ times_apart('linked.unit_shares', 'walk.accepted_shares') }}
        < case when linked.is_jump then linked.share_jump_factor else linked.share_error_factor end
            as is_accepted
    from walk
    inner join linked
        on walk.security_id = linked.security_id
        and linked.report_number
        = case when walk.is_accepted then walk.next_jump else walk.report_number + 1 end
)

select
    linked.security_id,
    linked.as_of_date,
    linked.report_number,
    linked.shares_outstanding,
    walk.accepted_shares * linked.shares_outstanding / linked.unit_shares as accepted_shares
from walk
inner join linked
    on walk.security_id = linked.security_id and walk.report_number = linked.report_number
where not walk.is_accepted
