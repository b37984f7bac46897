-- One row per security, date and metric.
-- A row with no value is a gap.

with typed as (
    {{ input_table('security_metrics', with_origin=false) }}
)

select * from typed
where value is not null
