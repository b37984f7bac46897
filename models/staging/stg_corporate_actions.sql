-- One row per action as filed.
-- Action types are spelled one way; the terms are as given.

{{ input_table('corporate_actions') }}
