"""The YAML files that users write, in and out."""
