"""Conversions between representations: trees to GRs, and GRs to FAME."""
