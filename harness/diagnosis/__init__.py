"""What is wrong with an implementation."""
