"""What is known of each LMS: how it names a download's files, and what it takes back."""
