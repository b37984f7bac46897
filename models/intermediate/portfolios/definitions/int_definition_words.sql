-- One row per name that a definition may use, by its type.
-- A name counts wherever the inputs have it, even after the last day to be calculated.

with securities as (
    select security_id from ({{ input_table('securities') }}) as given
    union distinct
    select distinct security_id from ({{ input_table('prices') }}) as given
)

select
    'measure' as type,
    measure as word
from {{ ref('int_measure_names') }}
{% for field in security_fields() %}
union all
select
    'field' as type,
    '{{ field }}' as word
{% endfor %}
{% for type, column, input in [
    ('field', 'scheme', 'classifications'), ('series', 'index_id', 'official_levels'),
    ('universe', 'universe_id', 'universe_members'), ('rate', 'rate_id', 'rates'),
] %}
union distinct
select distinct
    '{{ type }}' as type,
    {{ column }} as word
from ({{ input_table(input) }}) as given
{% endfor %}
union distinct
select
    types.type,
    securities.security_id as word
from securities
cross join (values ('security'), ('series')) as types (type)
