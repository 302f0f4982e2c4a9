"""The public functions and their results: the only way in. They print nothing, and never exit."""
