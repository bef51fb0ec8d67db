"""The staff's solution, as the source of the answers that the reference cannot give."""
