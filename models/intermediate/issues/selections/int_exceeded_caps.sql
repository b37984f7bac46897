-- One row per review whose weights break a cap as they take effect, with the worst breach. The
-- families cap what they select. Then the user may fix a review, and the weight of a member that is
-- dropped goes to the others. A halted member is frozen, not dropped.

{{ config(materialized='ephemeral') }}

{% set stock = {'strategy_id': 'string', 'effective_date': 'date', 'security_id': 'string'} %}
{% set grouped = dict(stock, group_value='string', group_cap='double') %}

with altered as (
    select period_id from {{ ref('int_member_changes') }}
    where dropped_for <> 'halt'
    union distinct
    select periods.period_id from {{ ref('int_periods') }} as periods
    inner join {{ ref('int_fixed_reviews') }} as fixed using (portfolio_id, effective_date)
    where not fixed.is_kept
),

members as (
    select
        periods.portfolio_id,
        periods.strategy_id,
        periods.effective_date,
        members.security_id,
        members.weight / sum(members.weight) over (partition by period_id) as weight
    from altered
    inner join {{ ref('int_periods') }} as periods using (period_id)
    inner join {{ ref('int_review_shares') }} as members using (period_id)
    where coalesce(members.dropped_for, 'halt') = 'halt'
),

stock_caps as (
    select
        strategy_id,
        effective_date,
        value::double as stock_cap
    from {{ ref('int_review_parameters') }}
    where parameter = 'stock_cap'
),

limited as (
    select
        members.portfolio_id,
        effective_date,
        coalesce(defined.unit_id, security_id) as unit_id,
        coalesce(defined.field_number, 1) as field_number,
        members.weight,
        sum(members.weight) over (
            partition by
                members.portfolio_id, effective_date, defined.field_number,
                coalesce(defined.unit_id, security_id)
        ) as unit_weight,
        coalesce(defined.stock_cap, stock_caps.stock_cap) as stock_cap,
        coalesce(defined.group_value, sectors.group_value) as group_value,
        coalesce(defined.group_cap, sectors.group_cap) as group_cap,
        defined.large_above,
        defined.large_total
    from members
    left join stock_caps using (strategy_id, effective_date)
    left join {{ if_built('quality_momentum', 'int_quality_momentum_caps', grouped) }} as sectors
        using (strategy_id, effective_date, security_id)
    left join {{ if_built('rules', 'int_rules_limits', dict(
        grouped, unit_id='string', field_number='int', stock_cap='double',
        large_above='double', large_total='double'
    )) }} as defined using (strategy_id, effective_date, security_id)
),

counted as (
    select
        *,
        max(field_number) over (partition by portfolio_id) as field_count
    from limited
),

totals as (
    {% for subject, cap, condition in [
        ('unit_id', 'stock_cap', 'true'),
        ("coalesce(group_value, 'the stocks of no group')", 'group_cap', 'group_cap is not null'),
        ("'the large stocks'", 'large_total', is_over_cap('unit_weight', 'large_above')),
    ] %}
    select
        portfolio_id,
        effective_date,
        field_number,
        field_count,
        {{ subject }} as subject,
        sum(weight) as total,
        max({{ cap }}) as cap
    from counted
    where {{ condition }}
    group by all
    {{ 'union all' if not loop.last }}
    {% endfor %}
)

select
    'index_definitions' as input_table,
    null::string as security_id,
    effective_date as issue_date,
    'cap_exceeded' as issue,
    portfolio_id || ', ' || subject || ' at ' || {{ percentage('total') }} || ' against a cap of '
    || {{ percentage('cap') }} as value,
    {{ facts(
        portfolio='portfolio_id',
        subject='subject',
        weight=percentage('total'),
        cap=percentage('cap'),
    ) }} as facts,
    'used' as action_taken,
    portfolio_id as owner_id
from totals
where total > cap + greatest(1e-9, {{ cap_tolerance('field_count') }})
qualify row_number() over (
        partition by portfolio_id, effective_date
        order by {{ steady('total - cap') }} desc, subject asc
    ) = 1
