-- Every operand of a formula is an operation of a lesser depth, as the loader writes it.

{{ config(tags=['input', 'rules', 'formulas']) }}

with operations as (
    select * from {{ ref('int_definition_steps') }}
    where section = 'operations'
),

operands as (
    select
        rules_id,
        item,
        depth,
        {{ each_item("split(coalesce(operands, '0'), ' ')") }} as operand,
        (depth = 0) = (operands is null) as is_sound
    from operations
)

select distinct
    'index_definitions of ' || substr(operands.rules_id, 12) || ': operation '
    || operands.item::string
    || ' of a formula has a missing or misplaced operand. Regenerate the rows with `indexhouse'
    || ' definitions`.'
        as message
from operands
left join operations
    on operands.rules_id = operations.rules_id and operands.operand::int = operations.item
where not operands.is_sound
    or (operands.operand::int > 0 and coalesce(operations.depth >= operands.depth, true))
