-- One row per strategy and selection step.
-- The shared steps come before each family's own. A definition adds its screens and measures.

{% set columns = {
    'step_number': 'int', 'rule': 'string', 'rule_section': 'string', 'description': 'string',
    'reason': 'string',
} %}

with strategies as (
    select distinct
        strategy_id,
        family
    from {{ ref('int_reviews') }}
),

own_rules as (
    {{ union_families('{}_rules', columns) }}
)

select
    strategies.strategy_id,
    own_rules.{{ columns | join(', own_rules.') }}
from strategies
inner join own_rules on strategies.family = own_rules.family
union all
select
    strategies.strategy_id,
    shared_rules.{{ columns | join(', shared_rules.') }}
from strategies
cross join {{ ref('shared_rules') }} as shared_rules
union all
select * from {{ if_built('rules', 'int_rules_wording', dict(strategy_id='string', **columns)) }}
