"""What is wrong with an implementation, or with a suite."""
