"""Formats with a signature, each read by its specification."""
