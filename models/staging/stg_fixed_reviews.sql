-- One row per portfolio, review and member that the user fixes.

{{ input_table('fixed_reviews') }}
