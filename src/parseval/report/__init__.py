"""Results as documents: one table model, and one renderer per format."""
