-- One row per strategy, selection step and span of effective dates in which it reads one way.
-- The shared steps come before each family's own, and cite no section of a rulebook that is silent
-- on them. A definition adds its screens and measures.

{% set columns = {
    'step_number': 'int', 'rule': 'string', 'rule_section': 'string', 'description': 'string',
    'reason': 'string',
} %}

{% set always = "date '1900-01-01' as rules_from, date '9999-12-31' as rules_to" %}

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
    own_rules.{{ columns | join(', own_rules.') }},
    {{ always }}
from strategies
inner join own_rules on strategies.family = own_rules.family
union all
select
    strategies.strategy_id,
    shared_rules.step_number,
    shared_rules.rule,
    if(
        contains(shared_rules.our_reading_in, strategies.family),
        'Our reading', shared_rules.rule_section
    ) as rule_section,
    shared_rules.description,
    shared_rules.reason,
    {{ always }}
from strategies
cross join {{ ref('shared_rules') }} as shared_rules
union all
select
    versions.strategy_id,
    wording.{{ columns | join(', wording.') }},
    versions.rules_from,
    versions.rules_to
from {{ if_built('rules', 'int_rules_wording', dict(rules_id='string', **columns)) }} as wording
inner join {{ if_built('rules', 'int_definitions', {
    'rules_id': 'string', 'strategy_id': 'string', 'rules_from': 'date', 'rules_to': 'date',
}) }} as versions on wording.rules_id = versions.rules_id
