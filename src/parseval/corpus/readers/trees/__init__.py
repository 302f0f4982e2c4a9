"""The formats of phrase-structure trees."""
