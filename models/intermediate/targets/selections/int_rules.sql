-- One row per family and selection step.
-- The shared steps come before each family's own.

with own_rules as (
    {{ union_families('{}_rules', {
        'step_number': 'int', 'rule': 'string', 'rule_section': 'string',
        'description': 'string', 'reason': 'string',
    }) }}
)

select * from own_rules
union all
select
    families.family,
    shared_rules.*
from {{ ref('families') }} as families
cross join {{ ref('shared_rules') }} as shared_rules
