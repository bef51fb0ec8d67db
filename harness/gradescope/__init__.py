"""The autograder's zip, and the part of it that runs on Gradescope."""
