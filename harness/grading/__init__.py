"""An assignment, its proof by the solution, and one submission's job."""
