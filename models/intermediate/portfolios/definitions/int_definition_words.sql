-- One row per name that a definition may use, by its type.
-- A name counts wherever the inputs have it, even after the last day to be calculated.

{{ config(materialized='ephemeral') }}

select
    'measure' as type,
    measure as word
from {{ ref('measure_definitions') }}
union distinct
select
    'measure' as type,
    factor as word
from {{ ref('factor_definitions') }}
{% for field in security_fields() %}
union all
select
    'field' as type,
    '{{ field }}' as word
{% endfor %}
{% for type, column, input in [
    ('measure', 'metric', 'security_metrics'), ('field', 'scheme', 'classifications'),
    ('universe', 'universe_id', 'universe_members'), ('rate', 'rate_id', 'rates'),
    ('security', 'security_id', 'securities'), ('security', 'security_id', 'prices'),
] %}
union distinct
select distinct
    '{{ type }}' as type,
    {{ column }} as word
from ({{ input_table(input) }}) as given
{% endfor %}
