"""The results record and its renderers."""
