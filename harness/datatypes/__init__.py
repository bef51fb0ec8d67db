"""Reads the data types that a starter declares, without building it. What cannot be read is passed over."""
