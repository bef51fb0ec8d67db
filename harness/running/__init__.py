"""The protocols by which an implementation is asked, and the runner."""
