-- As for the other inputs. This one is apart, as the levels can be built without it.

{{ config(tags=['input', 'loader_checked']) }}

{{ input_faults('official_levels') }}
