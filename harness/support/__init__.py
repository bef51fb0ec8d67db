"""What is not about cases at all: files, YAML, temporary folders, progress and workers."""
