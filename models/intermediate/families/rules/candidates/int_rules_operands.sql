-- One row per review and operand of an operation, or named formula, with the request that gives it.
-- Reviews are worked out in batches. An operation is due as many passes after its batch's first as
-- it is deep. A named formula only receives its value, and is never due.

{{ config(tags='formulas') }}

with requests as (
    select * from {{ ref('int_measure_requests') }}
    where section in ('operations', 'measures')
),

stocks as (
    select
        strategy_id,
        effective_date,
        count(*) as stock_count
    from {{ ref('int_rules_universe') }}
    group by strategy_id, effective_date
),

sizes as (
    select
        strategy_id,
        effective_date,
        sum(stocks.stock_count) as row_count,
        max(requests.depth) as depth
    from requests
    inner join stocks using (strategy_id, effective_date)
    group by strategy_id, effective_date
),

batches as (
    select
        strategy_id,
        effective_date,
        floor(
            (sum(row_count) over (order by effective_date, strategy_id) - row_count)
            / {{ rows_at_once() }}
        )::int * greatest(1, max(depth) over ()) as first_pass
    from sizes
),

slots as (
    select
        strategy_id,
        effective_date,
        request_id,
        batches.first_pass,
        coalesce(batches.first_pass + depth, 0) as due,
        split(operands, ' ') as items,
        {{ each_integer(1, item_count("split(operands, ' ')")) }} as slot
    from requests
    inner join batches using (strategy_id, effective_date)
    where operands is not null
)

select
    slots.strategy_id,
    slots.effective_date,
    slots.request_id,
    slots.first_pass,
    slots.due,
    slots.slot,
    definitions.universe_share_classes = 'all' as counts_all_classes,
    operands.request_id as operand_id,
    operands.depth = 0 as is_leaf,
    operands.constant,
    operands.field,
    operands.listed
from slots
inner join {{ ref('int_review_rules') }} as definitions
    on slots.strategy_id = definitions.strategy_id
    and slots.effective_date = definitions.effective_date
inner join requests as operands
    on slots.strategy_id = operands.strategy_id
    and slots.effective_date = operands.effective_date
    and {{ item_at('slots.items', 'slots.slot') }}::int = operands.item
    and operands.section = 'operations'
