"""The way back to the LMS: whose each grade is, what lateness and the staff change in it, and the files to upload."""
