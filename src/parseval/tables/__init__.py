"""The model of tables and charts that every format is rendered from."""
