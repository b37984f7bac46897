{# One row per period and row of `levels` in it, from the last on or before its start. `levels` has
   index_id, trade_date and next_date. Each of `returns` is null on that first row. #}
{% macro levels_by_period(levels, columns, returns) -%}
    select
        periods.*,
        levels.trade_date,
        levels.{{ columns | join(', levels.') }}
        {%- for name in returns %},
        case when levels.trade_date > periods.from_date then levels.{{ name }} end as {{ name }}
        {%- endfor %}
    from ({{ indexhouse.performance_periods(levels) }}) as periods
    inner join {{ levels }} as levels
        on periods.index_id = levels.index_id
        and periods.from_date < levels.next_date
        and periods.to_date >= levels.trade_date
{%- endmacro %}


{# One row per index and period: each calendar year and trailing period, whether or not `levels`
   span it. #}
{% macro performance_periods(levels) -%}
    select
        spans.index_id,
        'trailing' as period_type,
        lengths.period,
        lengths.period_order,
        case lengths.period
            when 'YTD' then make_date(year(spans.last_date) - 1, 12, 31)
            when 'All' then spans.first_date
            else {{ indexhouse.add_months('spans.last_date', '-lengths.months') }}
        end as from_date,
        spans.last_date as to_date
    from (
        select index_id, min(trade_date) as first_date, max(trade_date) as last_date
        from {{ levels }}
        group by index_id
    ) as spans
    cross join (
        values
        (1, '1M', 1), (2, '3M', 3), (3, 'YTD', 0), (4, '1Y', 12),
        (5, '3Y', 36), (6, '5Y', 60), (7, '10Y', 120), (8, 'All', 0)
    ) as lengths (period_order, period, months)
    union all
    select
        index_id,
        'year' as period_type,
        calendar_year::string as period,
        calendar_year as period_order,
        greatest(min(first_date) over (partition by index_id), make_date(calendar_year - 1, 12, 31))
            as from_date,
        make_date(calendar_year, 12, 31) as to_date
    from (
        select index_id, year(trade_date)::int as calendar_year, min(trade_date) as first_date
        from {{ levels }}
        group by index_id, year(trade_date)
    ) as years
{%- endmacro %}
